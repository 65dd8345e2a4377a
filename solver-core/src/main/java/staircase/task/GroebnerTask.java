package staircase.task;

import java.util.List;
import java.util.Optional;
import staircase.control.Option;
import staircase.explain.Steps;
import staircase.explain.Words;
import staircase.explain.steps.BasisSteps;
import staircase.explain.steps.PairSteps;
import staircase.expression.PlainText;
import staircase.groebner.LeadingIdeal;
import staircase.ideal.ModularIdeal;
import staircase.modular.Unlucky;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.report.Report;
import staircase.result.Omission;
import staircase.solve.proof.ProvedBases;
import staircase.task.run.Run;

/** The task {@code groebner}. */
final class GroebnerTask {
    private GroebnerTask() {}

    static Report answer(Run run) {
        PolynomialSystem system = run.readEquations();
        MonomialOrder order = run.options().order(MonomialOrder.GREVLEX);
        boolean radical = run.options().flag(Option.RADICAL);
        return run.report(system, IdealKeys.always(run, system, (ideal, prover) -> {
            List<Polynomial> basis =
                    radical ? ProvedBases.ofRadical(ideal, order, prover) : ProvedBases.of(ideal, order, prover);
            Ring ring = ideal.ring().withOrder(order);
            LeadingIdeal leading = LeadingIdeal.of(ring, basis);
            if (run.wantsSteps()) {
                addSteps(run, ideal, order, basis, radical);
            } else if (run.options().text(Option.PAIRS).isPresent()) {
                run.note("The chosen pairs change only the working, which was not asked for.");
            }
            run.progress().begin("Printing");
            Report.Builder answer = Report.builder()
                    .text("order", order.toString())
                    .texts("basis", PlainText.of(basis))
                    .texts("leadingMonomials", PlainText.of(leading.corners(), ring));
            if (leading.isFinite()) {
                answer.text(
                        "summary",
                        "The reduced " + order + " basis" + (radical ? " of the radical" : "") + " has "
                                + Words.count(basis.size(), "polynomial") + ", and the monomial basis has "
                                + Words.count(leading.degree(), "monomial") + ".");
                if (radical) {
                    answer.count("distinct", leading.degree());
                }
                if (leading.isWithinLimit()) {
                    answer.texts("monomialBasis", PlainText.of(leading.standardMonomials(order), ring));
                } else {
                    run.work().omit(Omission.MONOMIAL_BASIS_PAST_LIMIT);
                }
            } else if (radical && !leading.isUnit()) {
                answer.text(
                        "summary",
                        "The reduced " + order + " basis of the radical has " + Words.count(basis.size(), "polynomial")
                                + ". Its solutions form a set of dimension "
                                + leading.freeVariables(run.progress()).size() + ".");
            }
            return answer;
        }));
    }

    private static void addSteps(
            Run run, ModularIdeal ideal, MonomialOrder order, List<Polynomial> basis, boolean radical) {
        Optional<List<Polynomial>> worked = BasisSteps.add(
                run.steps(),
                ideal,
                order,
                run.options()
                        .text(Option.PAIRS)
                        .map(text -> Run.read(Option.PAIRS, text, PairSteps::pairs))
                        .orElse(List.of()));
        if (radical && !ideal.leading().isFinite() && !ideal.leading().isUnit()) {
            run.steps()
                    .add(Steps.step(
                            "The radical",
                            "The solutions were split into irreducible components. The radical is the intersection of their prime ideals, and each intersection of I and J is the part of w*I + (1 - w)*J that is free of w.",
                            PlainText.of(basis),
                            "Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, Sections 4.3 and 4.6"));
        } else if (radical) {
            run.steps()
                    .add(Steps.step(
                            "The radical",
                            "These are the relations among the coordinates of the distinct solutions: each monomial in turn is either independent of the earlier ones there, or leads a polynomial of the basis.",
                            PlainText.of(basis),
                            "Rouillier, Section 5.2"));
        } else {
            Unlucky.unless(worked.orElse(basis).equals(basis), "the textbook run gives another basis");
        }
    }
}
