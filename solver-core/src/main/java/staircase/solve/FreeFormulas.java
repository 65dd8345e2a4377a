package staircase.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.control.Allowance;
import staircase.family.GenericSolution;
import staircase.poly.Arithmetic;
import staircase.reduction.Reducer;
import staircase.reduction.back.GeneralSolution;
import staircase.reduction.back.ReducedFamilies;
import staircase.reduction.back.WayBack;
import staircase.result.Omission;
import staircase.result.Variety;
import staircase.solve.proof.Workspace;

/** Formulas for infinitely many solutions that have no components: some variables become parameters. */
final class FreeFormulas {
    private static final int MOST_CHOICES = 12;

    private final SolverContext context;
    private final Workspace work;

    FreeFormulas(SolverContext context) {
        this.context = context;
        work = context.work();
    }

    /** Takes the last variables that leave finitely many solutions for the others. */
    Variety addTo(Variety variety) {
        List<String> variables = context.reduction().problem().variables();
        if (variety.dimension() == variables.size()) {
            return variety.withFormulas(variables, Optional.empty());
        }
        Optional<Optional<GeneralSolution>> found = work.within(Allowance.FREE_FORMULAS, budget -> {
            Arithmetic exact = new Arithmetic(budget, work.progress());
            for (List<String> free : choices(variables, variety.dimension())) {
                Optional<GeneralSolution> solved = over(free, exact);
                if (solved.isPresent()) {
                    return solved;
                }
            }
            return Optional.empty();
        });
        if (found.isEmpty() || found.get().isEmpty()) {
            work.omit(found.isEmpty() ? Omission.FORMULAS_OVER_BUDGET : Omission.FORMULAS_NOT_FOUND);
            return variety;
        }
        return variety.withFormulas(found.get().get().free(), found.get());
    }

    private Optional<GeneralSolution> over(List<String> free, Arithmetic exact) {
        SolverContext solved = context.on(Reducer.withFree(context.reduction(), free, work.progress()));
        if (solved.reduction().windsPast(WayBack.MOST_PERIODS_IN_FORMULAS)) {
            return Optional.empty();
        }
        return ReducedFamilies.of(solved.reduction(), system -> GenericSolution.of(system, exact), exact)
                .map(families -> solved.back().of(List.of(families), exact))
                .filter(general -> general.dimension() == 0)
                .map(general -> context.back().of(free, general));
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
}
