package staircase.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.control.Refusal;
import staircase.explain.GenericKeys;
import staircase.explain.ReductionKeys;
import staircase.explain.ReductionWords;
import staircase.explain.TypedFamilies;
import staircase.expression.Expression;
import staircase.expression.Problem;
import staircase.expression.TreeText;
import staircase.poly.Arithmetic;
import staircase.poly.Condition;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Reducer;
import staircase.reduction.Reduction;
import staircase.reduction.SetNames;
import staircase.reduction.Symbol;
import staircase.reduction.back.Formulas;
import staircase.report.Report;
import staircase.task.run.Run;

/** Equations that are not polynomial, with parameters: formulas for general values, real counts, and one point. */
final class EquationCases {
    private final Run run;
    private final Problem problem;

    private EquationCases(Run run, Problem problem) {
        this.run = run;
        this.problem = problem;
    }

    static Report answer(Run run, Problem problem) {
        EquationCases task = new EquationCases(run, problem);
        Optional<List<ExactPoint.Value>> point = ExactPoint.of(run, problem);
        if (point.isPresent()) {
            return task.at(point.get().stream().map(ExactPoint.Value::tree).toList());
        }
        Reduction reduction = task.general();
        run.announce(EquationsTask.report(run, problem, reduction, Report.builder()));
        return EquationsTask.report(run, problem, reduction, task.keys(reduction));
    }

    private Reduction general() {
        return Reducer.withArcs(Reducer.of(problem, run.progress()).problem(), false, run.progress());
    }

    /** The values go into the trees, so a problem that is not algebraic in its parameters has an answer here too. */
    private Report at(List<Expression> values) {
        Problem specialised = SetNames.at(problem, values);
        Reduction reduction;
        Report.Builder answer = Report.builder();
        try {
            reduction = Reducer.of(specialised, run.progress());
            answer.all(EquationsTask.answer(run, reduction).build());
        } catch (Refusal refusal) {
            if (refusal.isLimit() || refusal.line() == 0) {
                throw refusal;
            }
            reduction = general();
            answer.text("summary", "No solution at these values. " + refusal.reason())
                    .text("status", "inconsistent")
                    .count("dimension", -1)
                    .text("certainty", reduction.has(Symbol::isApproximated) ? "probable" : "proved");
        }
        answer.texts("parameters", problem.parameters())
                .parts(
                        "at",
                        IntStream.range(0, values.size())
                                .mapToObj(i -> Report.builder()
                                        .text("parameter", problem.parameters().get(i))
                                        .text("value", TreeText.of(values.get(i)))
                                        .build())
                                .toList());
        return EquationsTask.report(run, specialised, reduction, answer);
    }

    private Report.Builder keys(Reduction reduction) {
        PolynomialSystem system = reduction.system(false);
        if (run.wantsSteps()) {
            ReductionWords.addSubstitution(run.steps(), reduction, system);
        }
        Report.Builder answer = Report.builder().text("summary", "The answer for general values was left out.");
        formulas(run, reduction, InfiniteTask.budget(run, Option.GENERIC))
                .ifPresentOrElse(
                        generic -> {
                            run.announce(
                                    Report.builder().part("generic", generic).build());
                            if (run.wantsSteps()) {
                                run.steps().add(GenericKeys.step(generic));
                            }
                            answer.text("summary", generic.text("summary"))
                                    .text("certainty", reduction.guessed() ? "probable" : "proved")
                                    .part("generic", generic);
                        },
                        () -> run.note(
                                run.options().flag(Option.GENERIC)
                                        ? "No formulas were found, since the constants seem to be related. --at solves at given values."
                                        : GenericPart.LEFT_OUT));
        if (reduction.guessed()) {
            run.note(ReductionWords.GUESSED);
        }
        answer.all(EquationRegions.of(run, reduction));
        if (!run.options().flag(Option.GENERIC)) {
            if (!reduction.has(symbol -> symbol.isHelper() && symbol.role() != Symbol.Role.INVERSE)) {
                return addBranches(answer, reduction);
            }
            Report found = answer.build();
            if (!found.has("generic") || !found.part("generic").texts("unless").isEmpty()) {
                run.note(
                        "With roots, angles or constants, special values are not split into cases. --at solves at any values.");
            }
        }
        return answer.part("reduction", ReductionKeys.system(reduction, system).build());
    }

    /** With the reciprocals of its denominators as unknowns, the system has exactly the true solutions, at all values. */
    private Report.Builder addBranches(Report.Builder answer, Reduction reduction) {
        PolynomialSystem whole = reduction.system(true);
        List<Condition> typed = whole.conditions()
                .subList(reduction.guards().size(), whole.conditions().size());
        PolynomialSystem system = new PolynomialSystem(whole.ring(), whole.parameterCount(), whole.equations(), typed);
        return answer.all(CasesTask.branches(
                                run,
                                system,
                                GenericPart.find(run, system),
                                branch -> ReductionKeys.withoutHelpers(branch, system, problem))
                        .keys())
                .text("certainty", reduction.guessed() ? "probable" : "proved")
                .part("reduction", ReductionKeys.system(reduction, whole).build());
    }

    /** The object {@code generic}, if it is found within the budget. */
    static Optional<Report> formulas(Run run, Reduction reduction, Budget budget) {
        Arithmetic exact = new Arithmetic(budget, run.progress());
        try {
            return Formulas.of(reduction, exact).map(found -> TypedFamilies.generic(reduction, found, exact));
        } catch (Budget.Exhausted tooMuch) {
            return Optional.empty();
        }
    }
}
