package staircase.reduction;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import staircase.poly.Condition;

/**
 * The values of an angle that are listed: those between two ends, less some holes. There may be none.
 *
 * @param arcs disjoint parts of the circle of the angle's helpers, outside which no value lies in the window. Only a
 *     reduction that was made with arcs has them
 */
public record Window(Bound from, Bound to, List<Bound> holes, List<Arc> arcs) {
    /**
     * The condition that the angle stands in {@code relation} to a value.
     *
     * @param text the value in radians, in the plain syntax
     */
    public record Bound(Condition.Relation relation, HalfTurns value, String text) {
        public boolean isLower() {
            return relation.isOrder() && relation.holdsFor(1);
        }

        public boolean isUpper() {
            return relation.isOrder() && relation.holdsFor(-1);
        }
    }

    /** Both ends and the holes. A value is in the window if it meets them all. */
    public List<Bound> bounds() {
        return Stream.concat(Stream.of(from, to), holes.stream()).toList();
    }

    /** The most values that one point of the circle has in the window. */
    BigInteger windings() {
        return arcs.stream().map(Arc::times).reduce(BigInteger.ONE, BigInteger::max);
    }

    Window map(UnaryOperator<Condition> image) {
        return new Window(
                from,
                to,
                holes,
                arcs.stream()
                        .map(arc -> new Arc(arc.conditions().stream().map(image).toList(), arc.times()))
                        .toList());
    }
}
