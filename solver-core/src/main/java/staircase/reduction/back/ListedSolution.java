package staircase.reduction.back;

import java.util.Map;
import staircase.roots.Coordinate;
import staircase.roots.Solution;

/**
 * One solution in the variables that were typed.
 *
 * @param degrees the angles among its coordinates in degrees, under their indices
 */
public record ListedSolution(Solution solution, Map<Integer, Coordinate> degrees) {
    public static ListedSolution of(Solution solution) {
        return new ListedSolution(solution, Map.of());
    }
}
