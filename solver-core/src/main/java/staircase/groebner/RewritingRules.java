package staircase.groebner;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.modular.PrimeField;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/** Members of an ideal modulo a prime, each a monomial less its normal form, and the way to them for other primes. */
public final class RewritingRules {
    private final BasisImage image;
    private final @Nullable Trace trace;

    RewritingRules(BasisImage image, @Nullable Trace trace) {
        this.image = image;
        this.trace = trace;
    }

    public BasisImage image() {
        return image;
    }

    /** The trace, which only a {@linkplain ModularBasis#learn learnt} basis has. */
    public Trace trace() {
        return Objects.requireNonNull(trace);
    }

    /**
     * Whether this reduced basis, replayed modulo another prime, reduces the generators to zero. A replay skips the rows
     * that once reduced to zero, so it yields members of the ideal, but need not yield enough of them.
     *
     * @param ring with an order that respects degree
     */
    public boolean generates(Ring ring, List<Polynomial> generators, PrimeField field, Progress progress) {
        List<int[]> values = trace().replay(field);
        if (values == null) {
            return false;
        }
        int degree = generators.stream().mapToInt(Polynomial::degree).max().orElse(0);
        int usable = (int) image.leadingMonomials().stream()
                .filter(corner -> corner.degree() <= degree)
                .count();
        List<Polynomial> basis =
                new BasisImage(image.supports().subList(0, usable), values).in(ring.withField(new Field(field.p())));
        return new BasisCheck(ring, basis, generators, progress).reducesMembers(field, Budget.unlimited(progress));
    }

    /** The same polynomials over Q. */
    public List<Polynomial> lift(Ring ring, Lifter lifter) {
        return image.lift(ring, lifter, trace().source(lifter));
    }
}
