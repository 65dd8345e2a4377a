package staircase.solve.proof;

import java.util.function.BiFunction;
import staircase.control.Refusal;
import staircase.ideal.ModularIdeal;
import staircase.poly.PolynomialSystem;
import staircase.rur.NotSeparating;

/** Works on the ideal of a system, and starts again with fresh primes and a clean record whenever they prove unlucky. */
public final class IdealStudy {
    private IdealStudy() {}

    /** The form that was given does not separate the solutions. The proof of that has been tried. */
    public static final class FormRefused extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final NotSeparating failure;
        private final boolean proved;

        private FormRefused(NotSeparating failure, boolean proved) {
            this.failure = failure;
            this.proved = proved;
        }

        public NotSeparating failure() {
            return failure;
        }

        /** The refusal that states this, qualified if it is not proved. */
        public Refusal as(Refusal refusal) {
            return qualified(refusal, proved);
        }
    }

    /**
     * Applies {@code part} to the ideal of the equations. It must prove the staircase, or something that implies it.
     *
     * @throws FormRefused if the part finds that a form does not separate
     */
    public static <T> T of(Workspace work, PolynomialSystem system, BiFunction<ModularIdeal, Prover, T> part) {
        if (system.ring().size() == 0) {
            throw Refusal.badInput("The input has no variable. Write an equation such as x^2 = 2.");
        }
        Runnable restart = work.checkpoint();
        return ModularIdeal.study(system.ring(), system.equations(), work.lifter(), ideal -> {
            restart.run();
            Prover prover = new Prover(work, system.ring().field());
            prover.earn(ideal.reference().work());
            return orRefusal(part, ideal, prover);
        });
    }

    /** The part, or else a refusal whose facts are proved as an answer's would be. */
    private static <T> T orRefusal(BiFunction<ModularIdeal, Prover, T> part, ModularIdeal ideal, Prover prover) {
        try {
            return part.apply(ideal, prover);
        } catch (NotSeparating failure) {
            prover.verify(budget -> failure.prove(ideal, budget));
            throw new FormRefused(failure, prover.hasProvedAll());
        } catch (Refusal refusal) {
            if (!ideal.leading().isFinite() || ideal.leading().isWithinLimit()) {
                throw refusal;
            }
            // The refusal for too many solutions gives their number.
            prover.proveStaircase(ideal);
            throw qualified(refusal, prover.hasProvedAll());
        }
    }

    private static Refusal qualified(Refusal refusal, boolean proved) {
        return proved ? refusal : refusal.followedBy(" This is probable, and --prove would prove it.");
    }
}
