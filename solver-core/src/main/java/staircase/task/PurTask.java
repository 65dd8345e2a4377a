package staircase.task;

import staircase.control.Option;
import staircase.control.Refusal;
import staircase.control.TaskName;
import staircase.explain.RepresentationKeys;
import staircase.explain.Words;
import staircase.explain.steps.BasisSteps;
import staircase.explain.steps.PurSteps;
import staircase.expression.PlainText;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.report.Report;
import staircase.rur.Pur;
import staircase.rur.Representation;
import staircase.task.run.Run;

/** The task {@code pur}. */
final class PurTask {

    private PurTask() {}

    static Report answer(Run run) {
        PolynomialSystem system = run.readEquations();
        Polynomial form = run.polynomial(Option.SEPARATING, system.ring()).orElse(null);
        return run.report(system, IdealKeys.whenFinite(run, system, (ideal, prover) -> {
            Pur method = Pur.of(ideal, form)
                    .orElseThrow(() -> Refusal.badInput(
                                    "No linear form over " + ideal.ring().field()
                                            + " was found that separates the solutions. Give one of higher degree with --separating, "
                                            + "or use ")
                            .followedBy(TaskName.SOLVE, ", which needs none."));
            Representation pur = method.representation();
            prover.proveSolutions(ideal, pur);
            run.progress().begin("Printing");

            if (run.wantsSteps()) {
                BasisSteps.add(run.steps(), ideal, MonomialOrder.GREVLEX);
                PurSteps.add(run.steps(), method, pur);
            }
            return Report.builder()
                    .text(
                            "summary",
                            Words.solutions(pur.distinct(), pur.degree())
                                    + ", with each variable a polynomial in "
                                    + RepresentationKeys.variable(pur.form().ring()) + " = "
                                    + PlainText.of(pur.form()) + ".")
                    .count("distinct", pur.distinct())
                    .part("pur", RepresentationKeys.pur(pur));
        }));
    }
}
