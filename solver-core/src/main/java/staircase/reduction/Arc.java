package staircase.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import staircase.poly.Condition;
import staircase.poly.PolynomialSystem;

/**
 * A part of the circle of an angle's helpers, or of the product of several such circles, over which the window is so
 * many whole copies.
 *
 * @param conditions inequalities on the helpers
 * @param times how many values in the window each point of it has
 */
public record Arc(List<Condition> conditions, BigInteger times) {
    static final Arc WHOLE_CIRCLE = new Arc(List.of(), BigInteger.ONE);

    /**
     * The parts that the windows of the unknown angles reach. Unless an angle has no bounds, they are cut wherever its
     * window ends, so that what is connected within one part stays connected in each copy.
     */
    public static List<Arc> toSample(Reduction reduction) {
        return product(reduction, UnaryOperator.identity());
    }

    /** The same without cutting a circle all of whose points have equally many values. */
    public static List<Arc> toCount(Reduction reduction) {
        return product(
                reduction,
                arcs -> arcs.size() > 1
                                && arcs.stream().map(Arc::times).distinct().count() == 1
                        ? List.of(new Arc(List.of(), arcs.get(0).times))
                        : arcs);
    }

    private static List<Arc> product(Reduction reduction, UnaryOperator<List<Arc>> joined) {
        List<Arc> all = List.of(WHOLE_CIRCLE);
        for (Angle angle : reduction.unknownAngles()) {
            List<Arc> own = joined.apply(angle.window().arcs());
            all = all.stream()
                    .flatMap(first ->
                            own.stream().filter(arc -> arc.times.signum() > 0).map(first::beside))
                    .toList();
        }
        return all;
    }

    private Arc beside(Arc other) {
        return new Arc(
                Stream.concat(conditions.stream(), other.conditions.stream()).toList(), times.multiply(other.times));
    }

    /** One of the reduction's systems, with these conditions after its own. */
    public PolynomialSystem addedTo(PolynomialSystem system) {
        List<Condition> all = new ArrayList<>(system.conditions());
        conditions.forEach(c -> all.add(new Condition(c.polynomial().into(system.ring()), c.relation())));
        return system.withConditions(all);
    }
}
