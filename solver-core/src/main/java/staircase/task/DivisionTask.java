package staircase.task;

import java.util.List;
import java.util.Optional;
import staircase.control.Allowance;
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
import staircase.result.Argument;
import staircase.result.Omission;
import staircase.solve.proof.Prover;
import staircase.task.run.Run;

/** The tasks {@code divide} and {@code member}, which set one polynomial against the equations. */
final class DivisionTask {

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
        LongDivision division =
                LongDivision.of(f, ordered(system.equations()), Budget.unlimited(run.progress()), run.progress());
        if (run.wantsSteps()) {
            DivisionSteps.add(run.steps(), division, 'f');
        }
        run.work().argue(Argument.DIVISION);
        return report(DivisionSteps.keys(division).texts("divisors", PlainText.of(division.divisors())));
    }

    private Report member() {
        Runnable forget = run.work().checkpoint();
        Membership membership = new Prover(run.work(), ring.field())
                .withIdeals(
                        Argument.NORMAL_FORM, ideals -> Membership.of(f, ideals.of(system.ring(), system.equations())));
        Report.Builder answer = DivisionSteps.keys(f, membership);
        Optional<List<Polynomial>> cofactors = membership.isMember() ? cofactors() : Optional.empty();
        if (cofactors.isPresent()) {
            // They are a whole proof, whatever became of the basis's.
            forget.run();
            run.work().argue(Argument.COFACTORS);
            answer.texts("cofactors", PlainText.of(cofactors.get()));
        }
        if (run.wantsSteps()) {
            PairSteps.add(run.steps(), ring, system.equations(), List.of())
                    .ifPresent(basis -> DivisionSteps.add(
                            run.steps(),
                            LongDivision.of(f, basis, Budget.unlimited(run.progress()), run.progress()),
                            'g'));
            DivisionSteps.addVerdict(run.steps(), f, membership, ordered(system.equations()), cofactors);
        }
        return report(answer);
    }

    private Optional<List<Polynomial>> cofactors() {
        Optional<List<Polynomial>> found = run.work()
                .within(
                        Allowance.COFACTORS,
                        budget ->
                                ordered(Cofactors.of(f.in(system.ring()), system.equations(), budget, run.progress())));
        if (found.isEmpty()) {
            run.work().omit(Omission.COFACTORS_OVER_BUDGET);
        }
        return found;
    }

    private Report report(Report.Builder answer) {
        return run.report(system, answer.text("order", ring.order().toString()).text("poly", PlainText.of(f)));
    }
}
