package staircase.reduction.back;

import java.util.List;
import org.jspecify.annotations.Nullable;
import staircase.real.LinePartition;
import staircase.roots.Coordinate;

/**
 * Where a problem in one variable holds. An angle is taken within its window.
 *
 * @param samples of an angle, a point in each interval. Those of another variable are found with its real set
 * @param guessed whether an end was taken to equal a bound because their enclosures agree
 */
public record LineSet(LinePartition<End, Boolean> partition, List<ListedSolution> samples, boolean guessed) {
    /** A point of the line, also in degrees if the variable is an angle. */
    public record End(Coordinate value, @Nullable Coordinate degrees) {}
}
