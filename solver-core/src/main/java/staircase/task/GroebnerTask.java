package staircase.task;

import java.util.List;
import java.util.Optional;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.control.Refusal;
import staircase.explain.Steps;
import staircase.explain.Words;
import staircase.explain.steps.BasisSteps;
import staircase.explain.steps.PairSteps;
import staircase.expression.PlainText;
import staircase.groebner.LeadingIdeal;
import staircase.ideal.Ideal;
import staircase.ideal.ModularIdeal;
import staircase.modular.Unlucky;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.quotient.ConvertedBasis;
import staircase.report.Report;
import staircase.rur.Radical;
import staircase.rur.Representation;
import staircase.rur.Rur;
import staircase.task.run.Certainty;
import staircase.task.run.Run;
import staircase.variety.Decomposition;
import staircase.variety.RadicalIdeal;

/** The task {@code groebner}. */
final class GroebnerTask {
    private GroebnerTask() {}

    static Report answer(Run run) {
        PolynomialSystem system = run.readEquations();
        MonomialOrder order = run.options().order(MonomialOrder.GREVLEX);
        boolean radical = run.options().flag(Option.RADICAL);
        return run.report(system, IdealTask.always(run, system, (ideal, certainty) -> {
            List<Polynomial> basis = radical ? radicalBasis(ideal, order, certainty) : basis(ideal, order, certainty);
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
                    run.note("The monomial basis is not listed: it has more than the limit of 20,000 monomials.");
                }
            } else if (radical && !leading.isUnit()) {
                answer.text(
                        "summary",
                        "The reduced " + order + " basis of the radical has " + Words.count(basis.size(), "polynomial")
                                + ". Its solutions form a set of dimension "
                                + leading.freeVariables().size() + ".");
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

    static List<Polynomial> basis(ModularIdeal ideal, MonomialOrder order, Certainty certainty) {
        List<Polynomial> basis = ConvertedBasis.of(ideal, order);
        certainty.proveBasis(ideal, order, basis);
        return basis;
    }

    /** The reduced basis of the radical. */
    static List<Polynomial> radicalBasis(ModularIdeal ideal, MonomialOrder order, Certainty certainty) {
        if (ideal.leading().isUnit()) {
            return basis(ideal, order, certainty);
        }
        if (!ideal.leading().isFinite()) {
            return ofComponents(ideal, order, certainty);
        }
        if (ideal.isExact()) {
            return Radical.basis(ideal, order);
        }
        Representation rur = Rur.of(ideal, null);
        certainty.proveSolutions(ideal, rur);
        if (rur.distinct() == rur.degree()) {
            return basis(ideal, order, certainty);
        }
        List<Polynomial> basis = Radical.basis(rur, order, ideal.lifter());
        certainty.prove(budget -> {
            Unlucky.unless(Radical.isBasis(rur, basis, ideal.lifter(), budget), "the radical's basis is wrong");
            return "The basis vanishes on them, and its monomial basis has as many monomials as there are points.";
        });
        return basis;
    }

    private static List<Polynomial> ofComponents(ModularIdeal ideal, MonomialOrder order, Certainty certainty) {
        if (ideal.isExact() && ideal.generators().stream().anyMatch(f -> f.degree() > 1)) {
            throw Refusal.badInput(
                    "Over " + ideal.ring().field() + ", --radical needs finitely many solutions, and this "
                            + "system has infinitely many. Add equations, work over Q, or leave the option out.");
        }
        certainty.proveStaircase(ideal);
        Ideal radical = certainty
                .withIdeals(
                        Budget.UNLIMITED,
                        "The radical is the intersection of prime ideals that contain the equations and cover their solutions.",
                        ideals -> RadicalIdeal.of(Decomposition.of(ideals, ideal.ring(), ideal.generators(), List.of()))
                                .in(order))
                .orElseThrow();
        return radical.basis().stream().map(Polynomial::monic).toList();
    }
}
