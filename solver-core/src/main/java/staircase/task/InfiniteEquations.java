package staircase.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.explain.ReductionKeys;
import staircase.explain.ReductionWords;
import staircase.explain.TypedFamilies;
import staircase.expression.Problem;
import staircase.reduction.Reducer;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.back.TypedIntervals;
import staircase.reduction.back.TypedSolutions;
import staircase.report.Report;
import staircase.task.run.Run;

/** The answer for infinitely many solutions of equations with roots, angles or constants. */
final class InfiniteEquations {
    private static final int MOST_CHOICES = 12;

    private final Run run;
    private final Reduction reduction;
    private final ReducedSolver solver;
    private final Problem problem;
    private boolean guessed;

    InfiniteEquations(Run run, Reduction reduction, ReducedSolver solver) {
        this.run = run;
        this.reduction = reduction;
        this.solver = solver;
        problem = reduction.problem();
    }

    /** @param all the true solutions of a real problem, if they were found within the budget */
    Report.Builder answer(Optional<ReducedSolver.Real> all) {
        int dimension = all.map(ReducedSolver.Real::dimension).orElse(solver.dimension());
        Report.Builder keys = Report.builder();
        if (reduction.real() && all.isEmpty()) {
            solver.rests(Report.builder().text("certainty", "probable").build());
        } else if (all.isPresent() && problem.conditions().isEmpty()) {
            addReal(keys, reduction, all.get());
        } else if (reduction.has(symbol -> symbol.role() == Symbol.Role.IMAGINARY_UNIT)) {
            run.note("With complex coefficients and infinitely many solutions, the real ones are not picked out"
                    + (problem.conditions().isEmpty() ? "." : ", and the conditions are not applied."));
        } else {
            Reduction bounded = Reducer.withArcs(problem, false, run.progress());
            ReducedSolver own = new ReducedSolver(run, bounded);
            own.real(true).ifPresent(real -> {
                addReal(keys, bounded, real);
                solver.rests(own.certainty(false));
            });
        }
        if (!keys.build().has("realDimension")
                && !reduction.has(symbol -> symbol.role() == Symbol.Role.IMAGINARY_UNIT)) {
            run.note("The real solutions were left out, because they take more than a moment. --real finds them.");
        }
        if (problem.variables().size() == 1 && keys.build().has("realDimension")) {
            solver.cuts().ifPresent(cuts -> {
                TypedIntervals intervals = TypedIntervals.of(reduction, cuts);
                guessed |= intervals.guessed();
                keys.parts(
                        "intervals",
                        ReductionKeys.intervals(
                                intervals, problem.ring(), run.options().digits()));
            });
        }
        if (!keys.build().has("solutions")) {
            addFamilies(keys, dimension);
        }
        Report.Builder answer = Report.builder()
                .text("summary", "")
                .text("status", "positive-dimensional")
                .count("dimension", dimension)
                .all(solver.certainty(guessed))
                .all(keys.build());
        return answer.text("summary", ReductionWords.infinite(reduction, answer.build()));
    }

    /** Formulas in the last variables that will do, which become parameters. */
    private void addFamilies(Report.Builder keys, int dimension) {
        List<String> variables = problem.variables();
        if (dimension == variables.size()) {
            keys.texts("freeVariables", variables);
            return;
        }
        Budget budget = InfiniteTask.budget(run, Option.DECOMPOSE);
        for (List<String> free : choices(variables, dimension)) {
            List<String> rest =
                    variables.stream().filter(name -> !free.contains(name)).toList();
            Problem solved =
                    new Problem(rest, free, problem.field(), problem.comparisons(), problem.notes(), problem.origin());
            Report generic = EquationCases.formulas(
                            run, Reducer.withArcs(solved, reduction.real(), run.progress()), budget)
                    .orElse(null);
            if (generic == null) {
                run.note("The formulas were left out, because they take more than a moment. --decompose finds them.");
                return;
            } else if (generic.text("status").equals("finite")) {
                keys.texts("freeVariables", free).all(TypedFamilies.withFree(generic, problem, free));
                return;
            }
        }
    }

    /** The subsets of a size, those with the last names first. */
    private static List<List<String>> choices(List<String> names, int size) {
        if (size == 0 || size == names.size()) {
            return List.of(names.subList(0, size));
        }
        List<String> earlier = names.subList(0, names.size() - 1);
        List<List<String>> choices = new ArrayList<>();
        for (List<String> fewer : choices(earlier, size - 1)) {
            choices.add(Stream.concat(fewer.stream(), Stream.of(names.get(earlier.size())))
                    .toList());
        }
        if (choices.size() < MOST_CHOICES) {
            choices.addAll(choices(earlier, size));
        }
        return choices.subList(0, Math.min(MOST_CHOICES, choices.size()));
    }

    private void addReal(Report.Builder keys, Reduction own, ReducedSolver.Real real) {
        TypedSolutions points =
                TypedSolutions.of(own, real.points(), run.options().digits(), true, run.progress());
        guessed |= points.guessed();
        List<Report> listed = ReductionKeys.solutions(points, problem.ring(), false);
        keys.count("realDimension", real.dimension()).parts("realPoints", listed);
        boolean wantsReal = own.real()
                || run.options().flag(Option.REAL)
                || own.conditions().stream()
                        .anyMatch(condition -> condition.relation().isOrder());
        if (real.dimension() <= 0 && wantsReal) {
            keys.parts("solutions", listed).count("matching", listed.size());
        }
    }
}
