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
    /** Angles that agree to this many bits, and are not both known exactly, are not told apart. */
    public static final int MOST_BITS = 1024;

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

    /** Whether its ends are certainly apart, and in the right order. */
    public boolean isWide() {
        return from.value.compare(to.value, MOST_BITS).orElse(0) < 0;
    }

    /** Whether its ends certainly leave no value between them. */
    public boolean isEmpty() {
        return to.value
                .compare(from.value, MOST_BITS)
                .filter(sign -> !from.relation.holdsFor(sign) || !to.relation.holdsFor(-sign))
                .isPresent();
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
