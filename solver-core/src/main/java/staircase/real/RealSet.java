package staircase.real;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.ideal.Ideal;
import staircase.poly.Condition;
import staircase.roots.Solutions;
import staircase.variety.PointUnion;

/**
 * The real zeros of some prime ideals over Q that meet the conditions. Everything here is exact, so it is proved if the
 * ideals of the primes' maker are.
 *
 * @param dimensions for each prime, the dimension of the solutions on it; -1 if there are none
 * @param carriers prime ideals of positive dimension in whose varieties the solutions are dense; some may lie within
 *     others. All but finitely many solutions lie on them
 * @param points distinct maximal ideals. Their real zeros that meet the conditions are all the solutions if those are
 *     finitely many, and otherwise at least one on each connected piece
 */
public record RealSet(List<Condition> conditions, List<Integer> dimensions, List<Ideal> carriers, List<Ideal> points) {
    /**
     * Finds the set, within the budget of the primes' maker.
     *
     * @param primes in one grevlex ring, which is also that of the conditions
     */
    public static RealSet of(List<Ideal> primes, List<Condition> conditions) {
        Strata strata = new Strata(conditions);
        List<Integer> dimensions = primes.stream().map(strata::explore).toList();
        List<Ideal> carriers = strata.carriers();
        List<Ideal> points = strata.points();
        return new RealSet(
                conditions,
                dimensions,
                carriers,
                carriers.isEmpty() ? points : SimplePoints.fewer(points, carriers, conditions));
    }

    /** The union of the sets under the conditions and each list of further ones, with a point on each piece of each. */
    public static RealSet union(List<Ideal> primes, List<Condition> conditions, List<List<Condition>> parts) {
        List<RealSet> sets = parts.stream()
                .map(part -> of(
                        primes,
                        Stream.concat(conditions.stream(), part.stream()).toList()))
                .toList();
        return new RealSet(
                conditions,
                IntStream.range(0, primes.size())
                        .mapToObj(k ->
                                sets.stream().map(set -> set.dimensions.get(k)).reduce(-1, Math::max))
                        .toList(),
                sets.stream().flatMap(set -> set.carriers.stream()).distinct().toList(),
                sets.stream().flatMap(set -> set.points.stream()).distinct().toList());
    }

    /** The dimension of the whole set; -1 if it is empty. */
    public int dimension() {
        return dimensions.stream().reduce(-1, Math::max);
    }

    /** All complex zeros of the {@link #points}, to be listed under the conditions; nothing for the empty set. */
    public Optional<Solutions> enclosed(int digits) {
        return points.isEmpty() ? Optional.empty() : Optional.of(PointUnion.enclosed(points, digits));
    }

    /** How many points there are: for a finite set, its size. */
    public int count() {
        return enclosed(1).map(solutions -> solutions.count(conditions, true)).orElse(0);
    }
}
