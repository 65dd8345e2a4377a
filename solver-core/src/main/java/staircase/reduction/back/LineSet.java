package staircase.reduction.back;

import org.jspecify.annotations.Nullable;
import staircase.real.LinePartition;
import staircase.roots.Coordinate;

/**
 * Where a problem in one variable holds. An angle is taken within its window.
 *
 * @param guessed whether an end was taken to equal a bound because their enclosures agree
 */
public record LineSet(LinePartition<End, Boolean> partition, boolean guessed) {
    /** A point of the line, also in degrees if the variable is an angle. */
    public record End(Coordinate value, @Nullable Coordinate degrees) {}
}
