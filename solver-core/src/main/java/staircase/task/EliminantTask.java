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
import staircase.explain.Words;
import staircase.explain.steps.EliminantSteps;
import staircase.expression.PlainText;
import staircase.groebner.Division;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.report.Report;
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
        Report.Builder answer = status().text("certainty", "proved");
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
            addMembership(answer, normalForm);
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
        Report.Builder status = Report.builder();
        if (eliminant.components().isEmpty()) {
            return status.text("summary", "No solution: the eliminant is 1.")
                    .text("status", "inconsistent")
                    .count("dimension", -1);
        }
        String degree = " The eliminant in " + smallest + " has degree "
                + eliminant.polynomial().degree() + ".";
        List<Integer> free = eliminant.freeVariables();
        if (free.isEmpty()) {
            BigInteger count = eliminant.degree();
            return status.text("summary", Words.count(count, "solution") + ", counted with multiplicity." + degree)
                    .text("status", "finite")
                    .count("dimension", 0)
                    .count("degree", count);
        }
        return status.text(
                        "summary",
                        infinite(free) + ", although " + smallest + " takes only finitely many values." + degree)
                .text("status", "positive-dimensional")
                .count("dimension", free.size())
                .texts(
                        "freeVariables",
                        free.stream().map(system.variables()::get).toList());
    }

    /** The method stops at a pseudo-eliminant of 0, which says neither the dimension nor who is a member. */
    private Report.Builder withoutEliminant() {
        run.note(
                "With no eliminant there is nothing to decompose: the one component is the whole ideal. The dimension, and "
                        + "any membership or canonical form, come from a Gröbner basis instead.");
        MonomialOrder order = canonical ? MonomialOrder.LEX : MonomialOrder.GREVLEX;
        return IdealTask.always(run, system, (ideal, certainty) -> {
            List<Polynomial> basis = GroebnerTask.basis(ideal, order, certainty);
            Ring ring = system.ring().withOrder(order);
            Report.Builder answer = Report.builder()
                    .text(
                            "summary",
                            infinite(ideal.leading().freeVariables()) + ", and no eliminant: " + smallest
                                    + " takes infinitely many values.");
            addEliminants(answer);
            Report.Builder part = component(ring.zero(), canonical ? basis : eliminant.pseudoBasis());
            Optional<Polynomial> remainder =
                    candidate.map(f -> new Division(basis, Budget.UNLIMITED).remainder(f.in(ring)));
            remainder.ifPresent(r -> part.text("multiplier", "1").text("remainder", PlainText.of(r)));
            answer.parts("components", List.of(part.build()));
            remainder.ifPresent(normalForm -> addMembership(answer, normalForm));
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

    private void addMembership(Report.Builder answer, Polynomial normalForm) {
        boolean member = normalForm.isZero();
        answer.text("candidate", PlainText.of(candidate.orElseThrow()))
                .flag("member", member)
                .text("normalForm", PlainText.of(normalForm))
                .text(
                        "summary",
                        answer.build().text("summary") + " The given polynomial is " + (member ? "" : "not ")
                                + "in the ideal.");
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
