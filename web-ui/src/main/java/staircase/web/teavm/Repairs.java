package staircase.web.teavm;

import java.math.BigInteger;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** A compiler plug-in that puts {@link BigIntegerHash} in the place of the library's method, and applies {@link Slimming}. */
public final class Repairs implements TeaVMPlugin {
    @Override
    public void install(TeaVMHost host) {
        host.add(Repairs::repair);
        host.add(new Slimming());
    }

    private static void repair(ClassHolder type, ClassHolderTransformerContext context) {
        if (type.getName().equals(BigInteger.class.getName())) {
            MethodHolder hashCode = type.getMethod(new MethodDescriptor("hashCode", int.class));
            ProgramEmitter body = ProgramEmitter.create(hashCode, context.getHierarchy());
            body.invoke(BigIntegerHash.class, "of", int.class, body.var(0, BigInteger.class))
                    .returnValue();
        }
    }
}
