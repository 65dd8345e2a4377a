package staircase.task;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.control.Refusal;
import staircase.eliminant.Component;
import staircase.eliminant.Eliminant;
import staircase.explain.StatusKeys;
import staircase.explain.Words;
import staircase.explain.steps.EliminantSteps;
import staircase.expression.PlainText;
import staircase.groebner.Division;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.report.Report;
import staircase.result.Argument;
import staircase.solve.proof.ProvedBases;
import staircase.task.run.Run;

/** The {@code eliminant} task: Ma's eliminant, decomposition and bases. */
final class EliminantTask {

    private final Run run;
    private final PolynomialSystem system;
    private final Optional<Polynomial> candidate;
    private final Eliminant eliminant;
    private final String smallest;
    private final boolean canonical;

    private EliminantTask(Run run) {
        this.run = run;
        system = run.readEquations();
        if (system.variables().isEmpty()) {
            throw Refusal.badInput(
                    "An eliminant needs a variable, and the input has none. Add a line such as variables: x.");
        }
        smallest = system.variables().get(system.ring().size() - 1);
        candidate = run.polynomial(Option.MEMBER, system.ring());
        canonical = run.options().flag(Option.CANONICAL);
        EliminantSteps steps = new EliminantSteps(run.steps(), smallest);
        eliminant =
                Eliminant.of(system.ring(), system.equations(), run.progress(), run.wantsSteps() ? steps::add : null);
    }

    static Report answer(Run run) {
        EliminantTask task = new EliminantTask(run);
        return run.report(
                task.system, task.eliminant.polynomial().isZero() ? task.withoutEliminant() : task.decomposed());
    }

    private Report.Builder decomposed() {
        run.work().argue(Argument.EXACT_METHOD);
        Report.Builder answer = status();
        addEliminants(answer);
        List<Component> components = canonical ? eliminant.canonicalComponents() : eliminant.components();
        List<Report> parts = new ArrayList<>();
        for (Component component : components) {
            Report.Builder part = component(component.modulus(), component.basis());
            if (candidate.isPresent()) {
                addReduction(part, component.modulus(), component.reduce(candidate.get()));
            }
            parts.add(part.build());
        }
        answer.parts("components", parts);
        candidate.map(eliminant::normalForm).ifPresent(normalForm -> {
            addMembership(answer, summary(), normalForm);
            if (run.wantsSteps()) {
                EliminantSteps.addNormalForm(run.steps(), normalForm);
            }
        });
        if (!system.ring().field().isFinite() && !components.isEmpty()) {
            answer.text(
                    "largestCoefficient",
                    largest(components.stream()
                            .flatMap(c -> Stream.concat(Stream.of(c.modulus()), c.basis().stream()))));
        }
        return answer;
    }

    private Report.Builder status() {
        if (eliminant.components().isEmpty()) {
            return StatusKeys.of(summary(), -1);
        }
        List<Integer> free = eliminant.freeVariables();
        Report.Builder status = StatusKeys.of(summary(), free.size());
        return free.isEmpty()
                ? status.count("degree", eliminant.degree())
                : status.texts(
                        "freeVariables",
                        free.stream().map(system.variables()::get).toList());
    }

    private String summary() {
        if (eliminant.components().isEmpty()) {
            return "No solution: the eliminant is 1.";
        }
        List<Integer> free = eliminant.freeVariables();
        return (free.isEmpty()
                        ? Words.count(eliminant.degree(), "solution") + ", counted with multiplicity."
                        : infinite(free) + ", although " + smallest + " takes only finitely many values.")
                + " The eliminant in " + smallest + " has degree "
                + eliminant.polynomial().degree() + ".";
    }

    /** The method stops at a pseudo-eliminant of 0, which says neither the dimension nor who is a member. */
    private Report.Builder withoutEliminant() {
        run.note(
                "With no eliminant there is nothing to decompose: the one component is the whole ideal. The dimension, and "
                        + "any membership or canonical form, come from a Gröbner basis instead.");
        MonomialOrder order = canonical ? MonomialOrder.LEX : MonomialOrder.GREVLEX;
        return IdealKeys.always(run, system, (ideal, prover) -> {
            List<Polynomial> basis = ProvedBases.of(ideal, order, prover);
            Ring ring = system.ring().withOrder(order);
            String summary = infinite(ideal.leading().freeVariables(run.progress())) + ", and no eliminant: " + smallest
                    + " takes infinitely many values.";
            Report.Builder answer = Report.builder().text("summary", summary);
            addEliminants(answer);
            Report.Builder part = component(ring.zero(), canonical ? basis : eliminant.pseudoBasis());
            Optional<Polynomial> remainder =
                    candidate.map(f -> new Division(basis, Budget.unlimited(run.progress())).remainder(f.in(ring)));
            remainder.ifPresent(r -> part.text("multiplier", "1").text("remainder", PlainText.of(r)));
            answer.parts("components", List.of(part.build()));
            remainder.ifPresent(normalForm -> addMembership(answer, summary, normalForm));
            return answer;
        });
    }

    private static String infinite(List<Integer> free) {
        return "Infinitely many solutions (dimension " + free.size() + ")";
    }

    private void addEliminants(Report.Builder answer) {
        List<Report> divisors = eliminant.divisors().stream()
                .map(divisor -> Report.builder()
                        .text("base", PlainText.of(divisor.base()))
                        .count("power", divisor.power())
                        .text("kept", PlainText.of(divisor.kept()))
                        .text("dropped", PlainText.of(divisor.dropped()))
                        .build())
                .toList();
        answer.text("eliminant", PlainText.of(eliminant.polynomial()))
                .text("pseudoEliminant", PlainText.of(eliminant.pseudoEliminant()))
                .texts("multipliers", PlainText.of(eliminant.multipliers()))
                .text("compatiblePart", PlainText.of(eliminant.compatiblePart()))
                .parts("compositeDivisors", divisors);
    }

    private static Report.Builder component(Polynomial modulus, List<Polynomial> basis) {
        return Report.builder().text("modulus", PlainText.of(modulus)).texts("basis", PlainText.of(basis));
    }

    private void addReduction(Report.Builder part, Polynomial modulus, Component.Reduction reduction) {
        part.text("multiplier", PlainText.of(reduction.multiplier()))
                .text("remainder", PlainText.of(reduction.remainder()));
        if (run.wantsSteps()) {
            EliminantSteps.addReduction(run.steps(), modulus, reduction);
        }
    }

    private void addMembership(Report.Builder answer, String summary, Polynomial normalForm) {
        boolean member = normalForm.isZero();
        answer.text("candidate", PlainText.of(candidate.orElseThrow()))
                .flag("member", member)
                .text("normalForm", PlainText.of(normalForm))
                .text("summary", summary + " The given polynomial is " + (member ? "" : "not ") + "in the ideal.");
    }

    /** The largest absolute value of a coefficient of primitive polynomials. */
    private static String largest(Stream<Polynomial> polynomials) {
        return polynomials
                .flatMap(f -> f.coefficients().stream())
                .map(coefficient -> coefficient.numerator().abs())
                .reduce(BigInteger.ZERO, BigInteger::max)
                .toString();
    }
}
