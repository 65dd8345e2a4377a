package staircase.result;

import java.util.List;
import java.util.Optional;
import staircase.poly.Polynomial;
import staircase.reduction.back.LineSet;
import staircase.reduction.back.SolutionList;

/**
 * The real solutions that meet the conditions, among infinitely many complex ones.
 *
 * @param dimension -1 if there are none
 * @param points all of them if they are finitely many, and otherwise at least one on each connected piece
 * @param onComponents their dimension on each component, if the components are known
 * @param parts the varieties in which they are dense, if the components are known
 * @param line all of them, if there is one variable
 */
public record RealSolutions(
        int dimension, SolutionList points, List<Integer> onComponents, List<Part> parts, Optional<LineSet> line) {
    /** An irreducible variety, by the basis of its prime ideal. */
    public record Part(int dimension, List<Polynomial> basis) {}

    /** The solutions of a problem in one angle. */
    public static RealSolutions of(LineSet line) {
        int dimension = line.partition().intervals(true).stream()
                .map(interval -> interval.isPoint() ? 0 : 1)
                .reduce(-1, Math::max);
        int count = line.samples().size();
        return new RealSolutions(
                dimension,
                new SolutionList(count, count, count, line.samples(), Optional.empty(), false),
                List.of(),
                List.of(),
                Optional.of(line));
    }

    public RealSolutions with(LineSet found) {
        return new RealSolutions(dimension, points, onComponents, parts, Optional.of(found));
    }
}
