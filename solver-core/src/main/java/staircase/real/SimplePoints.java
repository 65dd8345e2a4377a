package staircase.real;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.number.Rational;
import staircase.poly.Condition;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.algebraic.RealRoot;

/** Trades points for simpler and fewer ones, each time by a straight segment that is shown to stay in the set. */
final class SimplePoints {
    /** A point is tried against so many simpler ones. */
    private static final int MOST_TRIES = 20;

    /** The largest numerator or denominator that is tried in search of rational points on a curve. */
    private static final int HEIGHT = 5;

    private static final Comparator<List<Rational>> SIMPLEST_FIRST = Comparator.comparing(point -> point.stream()
            .map(x -> Rational.of(
                            x.denominator().shiftLeft(2).add(x.numerator().abs().shiftLeft(1)))
                    .add(x.signum() < 0 ? Rational.ONE : Rational.ZERO))
            .reduce(Rational.ZERO, Rational::add));

    private SimplePoints() {}

    static List<Rational> origin(Ring ring) {
        return Collections.nCopies(ring.size(), Rational.ZERO);
    }

    /** The zero of a linear maximal ideal. */
    static List<Rational> zero(Ideal maximal) {
        return IntStream.range(0, maximal.ring().size())
                .mapToObj(i -> maximal.normalForm(maximal.ring().variable(i)).constantTerm())
                .toList();
    }

    /** The ideal of a point, with the ring and the maker of {@code like}. */
    static Ideal ideal(Ideal like, List<Rational> point) {
        Ring ring = like.ring();
        return like.maker()
                .of(
                        ring,
                        IntStream.range(0, ring.size())
                                .mapToObj(i -> ring.variable(i).subtract(ring.constant(point.get(i))))
                                .toList());
    }

    /** Values of the free variables in every connected piece off the walls where the conditions on them hold. */
    static List<List<Rational>> between(Covering covering, List<Condition> open, Ideals ideals) {
        List<Polynomial> walls =
                covering.walls(open.stream().map(Condition::polynomial).toList());
        List<Condition> direct = covering.onBase(open);
        List<List<Rational>> samples =
                OpenCells.samples(covering.base(), walls, ideals.budget(), ideals.progress()).stream()
                        .filter(sample -> Condition.holdAt(direct, sample))
                        .toList();
        List<Condition> off = walls.stream()
                .map(wall -> new Condition(wall, Condition.Relation.NOT_EQUAL))
                .toList();
        if (covering.base().size() == 1) {
            return samples.stream()
                    .map(sample -> rationalAbove(sample, off, covering, ideals.budget()))
                    .toList();
        }
        List<Ideal> space = List.of(ideals.of(covering.base(), List.of()));
        Map<List<Integer>, List<List<Rational>>> bySigns = new LinkedHashMap<>();
        for (List<Rational> sample : samples) {
            walls.forEach(wall -> ideals.budget().spend(evaluationCost(wall)));
            bySigns.computeIfAbsent(
                            walls.stream()
                                    .map(wall -> wall.evaluate(sample).signum())
                                    .toList(),
                            signs -> new ArrayList<>())
                    .add(sample);
        }
        Budget allowance = ideals.budget().part(Allowance.SEGMENTS.work());
        return bySigns.values().stream()
                .flatMap(alike -> leaders(alike, List.of(), space, off, allowance).stream())
                .toList();
    }

    private static long evaluationCost(Polynomial f) {
        return 200L * f.size() * (f.degree() + 1);
    }

    /** For a curve, a small value between the same walls over which the points are rational; else the sample. */
    private static List<Rational> rationalAbove(
            List<Rational> sample, List<Condition> off, Covering covering, Budget budget) {
        if (covering.hasRationalFibre(sample)) {
            return sample;
        }
        LinePartition<RealRoot, Boolean> cells = ConditionLine.of(off, budget);
        Rational given = sample.get(0);
        return IntStream.rangeClosed(-HEIGHT, HEIGHT)
                .boxed()
                .flatMap(top -> IntStream.rangeClosed(1, HEIGHT).mapToObj(bottom -> Rational.of(top, bottom)))
                .distinct()
                .filter(x -> x.compareTo(given) < 0
                        ? ConditionLine.covers(cells, x, given)
                        : ConditionLine.covers(cells, given, x))
                .map(List::of)
                .sorted(SIMPLEST_FIRST)
                .filter(values -> Condition.holdAt(off, values) && covering.hasRationalFibre(values))
                .findFirst()
                .orElse(sample);
    }

    /**
     * Of rational points that segments within the set join, only the simplest. The origin and its neighbours may take
     * the place of a point, where they are solutions.
     */
    static List<Ideal> fewer(List<Ideal> points, List<Ideal> primes, List<Condition> conditions) {
        Ideal first = primes.get(0);
        List<List<Rational>> rational = leaders(
                points.stream().filter(Ideal::isLinear).map(SimplePoints::zero).toList(),
                small(first.ring())
                        .filter(p -> isSolution(p, primes, conditions))
                        .toList(),
                primes,
                conditions,
                first.maker().budget().part(Allowance.SEGMENTS.work()));
        return Stream.concat(
                        rational.stream().map(point -> ideal(first, point)),
                        points.stream().filter(point -> !point.isLinear()))
                .toList();
    }

    /** For the solutions found, the simplest among them and the {@code others} to which segments are seen to lead. */
    private static List<List<Rational>> leaders(
            List<List<Rational>> found,
            List<List<Rational>> others,
            List<Ideal> primes,
            List<Condition> conditions,
            Budget allowance) {
        Ideals ideals = primes.get(0).maker();
        List<List<Rational>> all = Stream.concat(found.stream(), others.stream())
                .distinct()
                .sorted(SIMPLEST_FIRST)
                .toList();
        List<Integer> leaders =
                new ArrayList<>(IntStream.range(0, all.size()).boxed().toList());
        try {
            for (int k = 0; k < all.size(); k++) {
                ideals.progress().report(Strata.PHASE, k, all.size());
                for (int j = 0; j < Math.min(k, MOST_TRIES); j++) {
                    int low = Math.min(leaders.get(j), leaders.get(k));
                    int high = Math.max(leaders.get(j), leaders.get(k));
                    if (low != high && areJoined(all.get(j), all.get(k), primes, conditions, allowance)) {
                        leaders.replaceAll(leader -> leader == high ? low : leader);
                    }
                }
            }
        } catch (Budget.Exhausted tooMuch) {
            // More points than needed are still right, unless the whole budget is spent.
            ideals.budget().spend(0);
        }
        return found.stream()
                .map(point -> all.get(leaders.get(all.indexOf(point))))
                .distinct()
                .toList();
    }

    private static Stream<List<Rational>> small(Ring ring) {
        List<List<Rational>> points = new ArrayList<>(List.of(origin(ring)));
        for (int k = 0; k < 2 * ring.size(); k++) {
            List<Rational> unit = new ArrayList<>(origin(ring));
            unit.set(k / 2, Rational.of(k % 2 == 0 ? 1 : -1));
            points.add(unit);
        }
        points.add(Collections.nCopies(ring.size(), Rational.ONE));
        return points.stream();
    }

    private static boolean isSolution(List<Rational> point, List<Ideal> primes, List<Condition> conditions) {
        return Condition.holdAt(conditions, point)
                && primes.stream()
                        .anyMatch(prime -> prime.basis().stream()
                                .allMatch(f -> f.evaluate(point).isZero()));
    }

    /** Whether the segment between two solutions consists of solutions. */
    private static boolean areJoined(
            List<Rational> from, List<Rational> to, List<Ideal> primes, List<Condition> conditions, Budget budget) {
        budget.spend(5000L * from.size() * (primes.size() + conditions.size()));
        Ring ring = primes.get(0).ring();
        Ring line = new Ring(ring.field(), List.of("t"), ring.order());
        List<Polynomial> path = IntStream.range(0, from.size())
                .mapToObj(i ->
                        line.variable(0).scale(to.get(i).subtract(from.get(i))).add(line.constant(from.get(i))))
                .toList();
        List<Rational> middle =
                path.stream().map(x -> x.evaluate(List.of(Rational.of(1, 2)))).toList();
        return isSolution(middle, primes, conditions)
                && primes.stream()
                        .anyMatch(prime -> prime.basis().stream()
                                .allMatch(f -> along(f, path, budget).isZero()))
                && ConditionLine.covers(
                        ConditionLine.of(
                                conditions.stream()
                                        .map(c -> new Condition(along(c.polynomial(), path, budget), c.relation()))
                                        .toList(),
                                budget),
                        Rational.ZERO,
                        Rational.ONE);
    }

    private static Polynomial along(Polynomial f, List<Polynomial> path, Budget budget) {
        Ring line = path.get(0).ring();
        Polynomial sum = line.zero();
        for (int k = 0; k < f.size(); k++) {
            budget.spend(200L * (f.degree() + 1) * (f.degree() + path.size()));
            Polynomial term = line.constant(f.coefficient(k));
            for (int i = 0; i < path.size(); i++) {
                term = term.multiply(path.get(i).pow(f.monomial(k).exponent(i)));
            }
            sum = sum.add(term);
        }
        return sum;
    }
}
