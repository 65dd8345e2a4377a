package staircase.task;

import java.util.Optional;
import staircase.control.Option;
import staircase.explain.RepresentationKeys;
import staircase.explain.StatusKeys;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.report.Report;
import staircase.result.QuotientAlgebra;
import staircase.solve.RurSolver;
import staircase.task.run.Run;

/** The task {@code rur}. */
final class RurTask {
    private RurTask() {}

    static Report answer(Run run) {
        PolynomialSystem system = run.readEquations();
        Optional<Polynomial> form = run.polynomial(Option.SEPARATING, system.ring());
        return run.report(system, IdealKeys.whenFinite(run, system, (ideal, prover) -> {
            QuotientAlgebra algebra = RurSolver.of(run.work(), ideal, prover, form);
            Report.Builder answer = Report.builder()
                    .text(
                            "summary",
                            StatusKeys.counted(
                                            algebra.distinct(),
                                            algebra.degree(),
                                            ideal.ring().field()) + ".")
                    .count("distinct", algebra.distinct());
            algebra.rur().ifPresent(rur -> {
                if (run.options().flag(Option.SPLIT)) {
                    run.progress().begin("Factoring");
                    answer.parts(
                            "components",
                            rur.split(run.progress()).stream()
                                    .map(RepresentationKeys::component)
                                    .toList());
                }
                run.progress().begin("Printing");
                answer.part("rur", RepresentationKeys.rur(rur));
            });
            return answer.all(StatusKeys.staircase(ideal.leading(), ideal.ring()));
        }));
    }
}
