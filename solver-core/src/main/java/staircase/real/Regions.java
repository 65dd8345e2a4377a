package staircase.real;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.family.GenericSolution;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.Univariate;
import staircase.poly.algebraic.RealRoot;
import staircase.roots.Coordinate;

/**
 * How many distinct real solutions meet the conditions, for all values of the parameters off a boundary. The count is
 * constant on each open cell of a cylindrical decomposition, and is found at a rational point of each (Le and Safey El
 * Din, "Solving parametric systems of polynomial equations over the reals through Hermite matrices"). All is exact.
 */
public final class Regions {
    private final Progress progress;
    private final Ring parameters;
    private final SummedCount count;
    private final Description description;

    /**
     * A system whose real solutions each count so many times.
     *
     * @param generic the system's solution under its conditions {@code !=}
     */
    public record Summand(RealCounter counter, GenericSolution generic, int times) {}

    /**
     * Finds the regions of one system.
     *
     * @throws Budget.Exhausted if the budget runs out
     */
    public Regions(RealCounter counter, GenericSolution generic, Budget budget) {
        this(
                counter.system().parameterRing(),
                List.of(List.of(new Summand(counter, generic, 1))),
                budget,
                counter.progress());
    }

    /**
     * The same for a count that is the first of some sums that is not zero.
     *
     * @param parameters the ring of the parameters of every system
     */
    public Regions(Ring parameters, List<List<Summand>> sums, Budget budget, Progress progress) {
        this.parameters = parameters;
        this.progress = progress;
        progress.begin("Finding the boundary");
        count = new SummedCount(sums, budget);
        description = new Description(parameters, count, budget, progress);
    }

    /** Polynomials in the parameters off whose zeros a system's solutions, complex and real, keep their number and kind. */
    public static List<Polynomial> boundaryOf(RealCounter counter, GenericSolution generic, Budget budget) {
        return new SummedCount(List.of(List.of(new Summand(counter, generic, 1))), budget).boundary();
    }

    /** The ring of all polynomials here. */
    public Ring parameters() {
        return parameters;
    }

    /** One region for each count that occurs, the largest first. */
    public List<Region> list() {
        return description.regions();
    }

    /** Irreducible polynomials, simplest first. Where none vanishes, exactly one region holds. */
    public List<Polynomial> boundary() {
        return description.boundary();
    }

    /** Those of the boundary that the count may change across. */
    public List<Polynomial> walls() {
        return count.walls();
    }

    /** The number of open cells into which the walls were decomposed. */
    public int cells() {
        return description.cells();
    }

    /** For one parameter, the count at every value. The line is cut where that changes, at points given to so many digits. */
    public LinePartition<Coordinate, Integer> line(int digits, Budget budget) {
        RealLine line = RealLine.of(
                count.boundary().stream()
                        .map(f -> Univariate.of(f, 0).numerator())
                        .toList(),
                budget);
        List<RealRoot> roots = line.roots();
        Map<IntPolynomial, Iterator<Integer>> atRoots = new HashMap<>();
        List<Coordinate> cuts = line.coordinates(digits, progress);
        List<Integer> counts = new ArrayList<>(List.of(count.at(List.of(line.sample(0)), budget)));
        for (int k = 0; k < roots.size(); k++) {
            progress.report("Solving on the boundary", k, roots.size());
            Iterator<Integer> conjugates = atRoots.computeIfAbsent(
                    roots.get(k).polynomial(),
                    f -> count.atRoots(
                                    roots.stream()
                                            .filter(root -> root.polynomial().equals(f))
                                            .toList(),
                                    budget)
                            .iterator());
            counts.add(conjugates.next());
            counts.add(count.at(List.of(line.sample(k + 1)), budget));
        }
        return new LinePartition<>(cuts, counts).merged();
    }
}
