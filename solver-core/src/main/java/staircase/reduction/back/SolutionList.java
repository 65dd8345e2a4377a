package staircase.reduction.back;

import java.util.List;
import java.util.Optional;

/**
 * Finitely many true solutions. The counts are of the equations alone, and take each angle in one period.
 *
 * @param degree their number with multiplicities
 * @param real how many are real, or over GF(p) how many lie in that field
 * @param listed those that meet the conditions
 * @param selection the candidates that they were chosen from, unless there was nothing to choose
 * @param guessed whether an angle was taken to equal a bound because their enclosures agree
 */
public record SolutionList(
        int distinct,
        int degree,
        int real,
        List<ListedSolution> listed,
        Optional<Selection> selection,
        boolean guessed) {
    public static final SolutionList NONE = new SolutionList(0, 0, 0, List.of(), Optional.empty(), false);
}
