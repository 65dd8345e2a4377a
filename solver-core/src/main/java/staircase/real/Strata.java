package staircase.real;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import staircase.ideal.Ideal;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.Condition;
import staircase.poly.Polynomial;
import staircase.variety.Decomposition;
import staircase.variety.PointUnion;

/**
 * Finds a point on every connected piece of the real zeros of prime ideals under conditions, and their dimension.
 *
 * <p>Call a point of an irreducible variety regular if the variety is smooth there and the conditions that vanish there
 * cut it transversally. Near such a point the solutions are an orthant of full dimension, so it is joined to one of the
 * sheets of a {@link Covering}, each of which is sampled. The points that are not regular lie on smaller varieties,
 * which are treated in the same way. Nothing is assumed to be in general position.
 */
final class Strata {
    static final String PHASE = "Finding the real solutions";

    private static final int PROBES = 8;

    private final List<Condition> conditions;
    private final Map<Ideal, Integer> dimensions = new LinkedHashMap<>();
    private final Set<Ideal> points = new LinkedHashSet<>();

    Strata(List<Condition> conditions) {
        this.conditions = conditions;
    }

    /** Maximal ideals, each with a real zero that meets the conditions. */
    List<Ideal> points() {
        return List.copyOf(points);
    }

    /** The varieties met so far, points apart, on which the solutions have the full dimension. */
    List<Ideal> carriers() {
        return dimensions.entrySet().stream()
                .filter(met ->
                        met.getValue() > 0 && met.getValue() == met.getKey().dimension())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Gathers the points on the variety of a prime, and returns the dimension of the solutions there. */
    int explore(Ideal prime) {
        Integer dimension = dimensions.get(prime);
        if (dimension == null) {
            prime.maker().progress().begin(PHASE);
            dimension = isExcluded(prime) ? -1 : prime.isFinite() ? point(prime) : variety(prime);
            dimensions.put(prime, dimension);
        }
        return dimension;
    }

    private boolean isExcluded(Ideal prime) {
        return conditions.stream().anyMatch(c -> !c.relation().holdsFor(0) && prime.contains(c.polynomial()));
    }

    private int point(Ideal maximal) {
        if (!hasSolution(maximal)) {
            return -1;
        }
        points.add(maximal);
        return 0;
    }

    private boolean hasSolution(Ideal maximal) {
        return maximal.isLinear()
                ? Condition.holdAt(conditions, SimplePoints.zero(maximal))
                : PointUnion.enclosed(List.of(maximal), 1).count(conditions, true) > 0;
    }

    private int variety(Ideal prime) {
        List<Condition> open =
                conditions.stream().filter(c -> !prime.contains(c.polynomial())).toList();
        Covering covering = new Covering(prime);
        if (open.isEmpty() && isCone(prime) && hasSmoothPoint(covering)) {
            // A cone is connected, and its vertex is its simplest point.
            points.add(SimplePoints.ideal(prime, SimplePoints.origin(prime.ring())));
            return prime.dimension();
        }
        int dimension = -1;
        for (List<Rational> values : SimplePoints.between(covering, open, prime.maker())) {
            for (Ideal maximal : Decomposition.of(covering.fibre(values))) {
                dimension = explore(maximal) == 0 ? prime.dimension() : dimension;
            }
        }
        return Math.max(dimension, irregular(prime, open, prime, new HashSet<>()));
    }

    private static boolean isCone(Ideal prime) {
        return prime.basis().stream().allMatch(f -> f.monomials().stream().allMatch(m -> m.degree() == f.degree()));
    }

    /** Whether a few fibres show a smooth real point. If they do not, nothing follows. */
    private boolean hasSmoothPoint(Covering covering) {
        SeededRandom random = new SeededRandom(1);
        for (int k = 0; k < PROBES; k++) {
            List<Rational> values = covering.base().names().stream()
                    .map(name -> Rational.of(random.between(1, 9) * (2L * random.nextInt(2) - 1)))
                    .toList();
            if (covering.isUnbranched(values)
                    && Decomposition.of(covering.fibre(values)).stream().anyMatch(this::hasSolution)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Explores the points of {@code part} that are not regular on {@code whole}, and returns the largest dimension met.
     * Either all of the part is such, or they lie where minors of the Jacobian matrix or further conditions vanish.
     */
    private int irregular(Ideal whole, List<Condition> open, Ideal part, Set<Ideal> seen) {
        if (!seen.add(part) || isExcluded(part)) {
            return -1;
        }
        // A linear element only solves for a variable that normal forms and the other elements do not have.
        List<Polynomial> rows = new ArrayList<>();
        List<List<Polynomial>> cuts = new ArrayList<>();
        for (Condition condition : open) {
            Polynomial g = whole.normalForm(condition.polynomial());
            if (part.contains(g)) {
                rows.add(g);
            } else if (condition.relation().holdsFor(0)) {
                cuts.add(List.of(g));
            }
        }
        List<Polynomial> curved =
                whole.basis().stream().filter(f -> f.degree() > 1).toList();
        int rank = rows.size()
                + whole.ring().size()
                - whole.dimension()
                - (whole.basis().size() - curved.size());
        List<Polynomial> minors =
                Minors.ofGradients(Stream.concat(rows.stream(), curved.stream()).toList(), rank, part);
        if (minors.isEmpty()) {
            return explore(part);
        }
        cuts.add(minors);
        int dimension = -1;
        for (List<Polynomial> cut : part.isFinite() ? List.<List<Polynomial>>of() : cuts) {
            for (Ideal smaller : Decomposition.of(part.plus(cut))) {
                dimension = Math.max(dimension, irregular(whole, open, smaller, seen));
            }
        }
        return dimension;
    }
}
