package staircase.result;

import java.util.List;
import java.util.Optional;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.real.LinePartition;
import staircase.real.Region;
import staircase.roots.Coordinate;

/**
 * How many distinct real solutions meet the conditions, for which real values of the parameters.
 *
 * @param boundary polynomials on whose zeros the regions say nothing
 * @param line with one parameter, the count at every value, or {@link Region#INFINITE}
 */
public record RealCounts(
        Ring parameters,
        List<Region> regions,
        List<Polynomial> boundary,
        Optional<LinePartition<Coordinate, Integer>> line) {}
