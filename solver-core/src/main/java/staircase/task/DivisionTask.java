package staircase.task;

import java.util.List;
import java.util.Optional;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.control.Refusal;
import staircase.explain.steps.DivisionSteps;
import staircase.explain.steps.PairSteps;
import staircase.expression.PlainText;
import staircase.groebner.Cofactors;
import staircase.groebner.LongDivision;
import staircase.ideal.Membership;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.report.Report;
import staircase.task.run.Certainty;
import staircase.task.run.Run;

/** The tasks {@code divide} and {@code member}, which set one polynomial against the equations. */
final class DivisionTask {
    /** The work allowed to cofactors without {@code --prove}: a few seconds. */
    private static final long COFACTOR_WORK = 2_000_000_000;

    private final Run run;
    private final PolynomialSystem system;
    private final Ring ring;
    private final Polynomial f;

    private DivisionTask(Run run) {
        this.run = run;
        system = run.readEquations();
        ring = system.ring().withOrder(run.options().order(MonomialOrder.GREVLEX));
        f = run.polynomial(Option.POLY, system.ring())
                .orElseThrow(() ->
                        Refusal.badInput("There is no polynomial to set against the equations. Give one with --poly."))
                .in(ring);
    }

    static Report divide(Run run) {
        return new DivisionTask(run).divide();
    }

    static Report member(Run run) {
        return new DivisionTask(run).member();
    }

    private List<Polynomial> ordered(List<Polynomial> polynomials) {
        return polynomials.stream().map(g -> g.in(ring)).toList();
    }

    private Report divide() {
        LongDivision division = LongDivision.of(f, ordered(system.equations()), Budget.UNLIMITED, run.progress());
        if (run.wantsSteps()) {
            DivisionSteps.add(run.steps(), division, 'f');
        }
        return report(proved(DivisionSteps.keys(division), "The division was made in exact arithmetic.")
                .texts("divisors", PlainText.of(division.divisors())));
    }

    private Report member() {
        Certainty certainty = new Certainty(run, ring.field());
        Membership membership = certainty
                .withIdeals(
                        Budget.UNLIMITED,
                        "The normal form is the remainder by an exact Gröbner basis, and Rabinowitsch's trick decides the radical.",
                        ideals -> Membership.of(f, ideals.of(system.ring(), system.equations())))
                .orElseThrow();
        Report.Builder answer = DivisionSteps.keys(f, membership);
        Optional<List<Polynomial>> cofactors = membership.isMember() ? cofactors() : Optional.empty();
        if (cofactors.isPresent()) {
            proved(
                            answer,
                            "The cofactors times the equations were multiplied out in exact arithmetic, and give the polynomial.")
                    .texts("cofactors", PlainText.of(cofactors.get()));
        } else {
            certainty.addTo(answer);
        }
        if (run.wantsSteps()) {
            PairSteps.add(run.steps(), ring, system.equations(), List.of())
                    .ifPresent(basis -> DivisionSteps.add(
                            run.steps(), LongDivision.of(f, basis, Budget.UNLIMITED, run.progress()), 'g'));
            DivisionSteps.addVerdict(run.steps(), f, membership, ordered(system.equations()), cofactors);
        }
        return report(answer);
    }

    private Optional<List<Polynomial>> cofactors() {
        Optional<List<Polynomial>> found = Budget.UNLIMITED.attempt(
                run.options().flag(Option.PROVE) ? Long.MAX_VALUE : COFACTOR_WORK,
                budget -> ordered(Cofactors.of(f.in(system.ring()), system.equations(), budget, run.progress())));
        if (found.isEmpty()) {
            run.note("The cofactors are left out, as they take long to find. --prove finds them.");
        }
        return found;
    }

    private static Report.Builder proved(Report.Builder answer, String proof) {
        return answer.text("certainty", "proved").text("proof", proof);
    }

    private Report report(Report.Builder answer) {
        return run.report(system, answer.text("order", ring.order().toString()).text("poly", PlainText.of(f)));
    }
}
