package staircase.reduction.back;

import java.util.List;
import java.util.Optional;
import staircase.parametric.Branch;
import staircase.parametric.Conditions;
import staircase.parametric.Outcome;

/**
 * A {@link Branch} in the variables that were typed.
 *
 * @param matching the number of distinct solutions that meet the conditions {@code !=}, or {@link Branch#INFINITE}
 * @param families if formulas were found, those of the solutions that may meet the inequalities, which are their provisos
 */
public record SolvedBranch(
        Conditions conditions, Outcome outcome, int matching, Optional<List<SolvedFamily>> families) {}
