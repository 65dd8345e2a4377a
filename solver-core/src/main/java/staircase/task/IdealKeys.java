package staircase.task;

import java.util.function.BiFunction;
import staircase.explain.StatusKeys;
import staircase.ideal.ModularIdeal;
import staircase.poly.PolynomialSystem;
import staircase.report.Report;
import staircase.solve.proof.IdealStudy;
import staircase.solve.proof.Prover;
import staircase.task.run.Run;

/** Puts the keys of a task on the ideal of a system behind those that all such tasks share: status, dimension and degree. */
final class IdealKeys {
    private IdealKeys() {}

    /** The answer of a task that has something to add only when there are finitely many solutions. */
    static Report.Builder whenFinite(
            Run run, PolynomialSystem system, BiFunction<ModularIdeal, Prover, Report.Builder> part) {
        return always(run, system, (ideal, prover) -> {
            if (ideal.leading().isFinite()) {
                return part.apply(ideal, prover);
            }
            prover.proveDimension(ideal);
            run.work().steps().notFinite(ideal);
            return Report.builder();
        });
    }

    /**
     * The answer of a task in any dimension.
     *
     * @param part the task's own keys, as {@link IdealStudy} takes a part. Its {@code summary} replaces the usual one
     */
    static Report.Builder always(
            Run run, PolynomialSystem system, BiFunction<ModularIdeal, Prover, Report.Builder> part) {
        return IdealStudy.of(
                run.work(),
                system,
                (ideal, prover) -> StatusKeys.of(ideal.leading(), system.ring(), run.progress())
                        .all(part.apply(ideal, prover).build()));
    }
}
