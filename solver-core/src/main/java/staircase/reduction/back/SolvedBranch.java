package staircase.reduction.back;

import java.util.List;
import staircase.parametric.Branch;
import staircase.parametric.Conditions;
import staircase.parametric.Outcome;

/**
 * A {@link Branch} in the variables that were typed.
 *
 * @param matching the number of distinct solutions that meet the conditions {@code !=}, or {@link Branch#INFINITE}
 * @param families those solutions, with the inequalities among their provisos, if formulas were found
 */
public record SolvedBranch(Conditions conditions, Outcome outcome, int matching, List<SolvedFamily> families) {}
