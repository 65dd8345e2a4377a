package staircase.solve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import staircase.ideal.ModularIdeal;
import staircase.poly.Polynomial;
import staircase.result.Omission;
import staircase.result.QuotientAlgebra;
import staircase.rur.FiniteFieldSolutions;
import staircase.rur.Representation;
import staircase.rur.Rur;
import staircase.solve.proof.Prover;
import staircase.solve.proof.StepListener;
import staircase.solve.proof.Workspace;

/** Counts the solutions of a finite system and finds their RUR, over Q or GF(p). */
public final class RurSolver {
    private final Workspace work;
    private final ModularIdeal ideal;
    private final Prover prover;
    private final @Nullable Polynomial form;

    /** Refuses an ideal with too many solutions. */
    RurSolver(Workspace work, ModularIdeal ideal, Prover prover, Optional<Polynomial> form) {
        this.work = work;
        this.ideal = ideal;
        this.prover = prover;
        this.form = form.map(t -> t.into(ideal.ring())).orElse(null);
        ideal.leading().checkLimit();
    }

    /** The quotient of a finite ideal, with its RUR for a given form or one of our choice, and the proof. */
    public static QuotientAlgebra of(Workspace work, ModularIdeal ideal, Prover prover, Optional<Polynomial> form) {
        RurSolver solver = new RurSolver(work, ideal, prover, form);
        if (ideal.isExact()) {
            return solver.algebra(solver.overFiniteField(true));
        }
        Rur.Found found = solver.overRationals();
        work.steps().represented(ideal, Optional.of(found.representation()), found.method(), true);
        prover.proveChecked(ideal, found.representation());
        return solver.algebra(found.representation());
    }

    /** The RUR, checked modulo a fresh prime and not yet proved. */
    Rur.Found overRationals() {
        Rur.Found found = Rur.find(ideal, form);
        prover.earn(found.work());
        prover.checkSolutions(ideal, found.representation());
        return found;
    }

    /** @param essential as {@link StepListener#represented} takes it */
    FiniteFieldSolutions overFiniteField(boolean essential) {
        work.progress().begin("Solving");
        FiniteFieldSolutions solutions = new FiniteFieldSolutions(ideal, form);
        work.steps().represented(ideal, solutions.rur(), solutions.method(), essential);
        return solutions;
    }

    QuotientAlgebra algebra(Representation rur) {
        return new QuotientAlgebra(ideal.ring(), ideal.leading(), rur.distinct(), Optional.of(rur));
    }

    QuotientAlgebra algebra(FiniteFieldSolutions solutions) {
        if (solutions.rur().isEmpty()) {
            work.omit(
                    solutions.isSeparated()
                            ? Omission.RUR_WITH_VANISHING_DENOMINATOR
                            : Omission.RUR_WITHOUT_SEPARATING_FORM);
        }
        return new QuotientAlgebra(ideal.ring(), ideal.leading(), solutions.distinct(), solutions.rur());
    }
}
