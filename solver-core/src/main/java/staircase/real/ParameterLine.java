package staircase.real;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import staircase.control.Budget;
import staircase.poly.IntPolynomial;
import staircase.poly.RealRoot;
import staircase.poly.Univariate;
import staircase.roots.Coordinate;

/**
 * The number of real solutions at every value of one parameter.
 *
 * @param ends the values at which the count is not that on both sides, rising
 * @param counts before the first end, at it, between it and the next, and so on
 */
public record ParameterLine(List<Coordinate> ends, List<Integer> counts) {
    static ParameterLine of(RealCounter counter, FibreCount generic, int digits, Budget budget) {
        RealLine line = RealLine.of(
                generic.boundary().stream()
                        .map(f -> Univariate.of(f, 0).numerator())
                        .toList(),
                budget);
        List<RealRoot> roots = line.roots();
        Map<IntPolynomial, Iterator<Integer>> atRoots = new HashMap<>();
        List<Coordinate> coordinates = line.coordinates(digits, counter.progress());
        List<Coordinate> ends = new ArrayList<>();
        List<Integer> counts = new ArrayList<>(List.of(generic.at(List.of(line.sample(0)), budget)));
        for (int k = 0; k < roots.size(); k++) {
            counter.progress().report("Solving on the boundary", k, roots.size());
            int at = atRoots.computeIfAbsent(
                            roots.get(k).polynomial(),
                            f -> counter.countsAt(
                                            roots.stream()
                                                    .filter(root ->
                                                            root.polynomial().equals(f))
                                                    .toList(),
                                            budget)
                                    .iterator())
                    .next();
            int after = generic.at(List.of(line.sample(k + 1)), budget);
            if (at != after || at != counts.get(counts.size() - 1)) {
                ends.add(coordinates.get(k));
                counts.addAll(List.of(at, after));
            }
        }
        return new ParameterLine(ends, counts);
    }
}
