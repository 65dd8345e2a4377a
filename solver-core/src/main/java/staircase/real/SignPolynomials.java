package staircase.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import staircase.control.Budget;
import staircase.number.Rational;
import staircase.poly.Arithmetic;
import staircase.poly.ExactDivision;
import staircase.poly.Factors;
import staircase.poly.Polynomial;
import staircase.real.SignCover.Conjunction;

/** The polynomials, and products of them, whose signs a description may use. */
final class SignPolynomials {
    /** Every two of up to so many walls are also tried as a product. */
    private static final int FEW_WALLS = 8;

    /** Low degrees first, and lower bounds before upper ones. */
    private static final Comparator<Inequality> READING_ORDER = Comparator.comparingInt((Inequality inequality) ->
                    inequality.factors().stream().mapToInt(Polynomial::degree).sum())
            .thenComparingInt(inequality -> -inequality.sign())
            .thenComparing(inequality -> inequality.factors().get(0), Factors.SIMPLEST_FIRST);

    private final List<Polynomial> boundary;
    private final Map<Polynomial, Map<List<Rational>, Integer>> signs = new LinkedHashMap<>();
    private final Set<List<Polynomial>> products = new LinkedHashSet<>();

    SignPolynomials(List<Polynomial> walls, List<Polynomial> boundary) {
        this.boundary = boundary;
        addIrreducible(walls);
        for (int i = 0; i < walls.size() && walls.size() <= FEW_WALLS; i++) {
            for (int j = 0; j < i; j++) {
                products.add(List.of(walls.get(j), walls.get(i)));
            }
        }
        products.add(walls);
    }

    List<Polynomial> polynomials() {
        return List.copyOf(signs.keySet());
    }

    void addIrreducible(List<Polynomial> polynomials) {
        polynomials.forEach(f -> signs.computeIfAbsent(f, unused -> new LinkedHashMap<>()));
    }

    /** Adds the factors of {@code f}, and the product of those that decide its sign. */
    void add(Polynomial f, Budget budget) {
        List<Polynomial> factors = Projection.factors(f, budget);
        addIrreducible(factors);
        products.add(factors.stream()
                .filter(p -> (f.degree() - ExactDivision.withoutPowers(f, p).degree()) / p.degree() % 2 == 1)
                .toList());
    }

    /** The length of a description, in about the number of symbols that it takes. */
    int length(List<Region> regions) {
        return regions.stream()
                .flatMap(region -> region.when().stream())
                .flatMap(List::stream)
                .mapToInt(inequality -> cost(inequality.factors()))
                .sum();
    }

    /** A product costs more than its factors' own inequalities, and so does whatever enlarges the boundary. */
    private int cost(List<Polynomial> factors) {
        int cost = factors.size() > 1 ? 1 : 0;
        for (Polynomial f : factors) {
            cost += boundary.contains(f) ? 2 : 3;
            for (int k = 0; k < f.size(); k++) {
                cost += 1 + (f.coefficient(k).bits() + 6) / 8;
                for (int exponent : f.monomial(k).exponents()) {
                    cost += Math.min(exponent, 2);
                }
            }
        }
        return cost;
    }

    /** A short description that is right at the given points, unless two with different counts have the same signs. */
    Optional<List<Region>> describe(Map<List<Rational>, Integer> counts, Budget budget) {
        Map<List<Integer>, Integer> patterns = new LinkedHashMap<>();
        Map<Integer, BigInteger> classes = new TreeMap<>(Comparator.reverseOrder());
        Map<Integer, List<Rational>> samples = new TreeMap<>();
        for (Map.Entry<List<Rational>, Integer> cell : counts.entrySet()) {
            List<Integer> pattern = pattern(cell.getKey(), budget);
            int count = cell.getValue();
            if (!pattern.contains(0)) {
                Integer before = patterns.putIfAbsent(pattern, count);
                if (before == null) {
                    classes.merge(count, BigInteger.ONE.shiftLeft(patterns.size() - 1), BigInteger::or);
                } else if (before != count) {
                    return Optional.empty();
                }
                samples.putIfAbsent(count, cell.getKey());
            }
        }
        BigInteger all = BigInteger.ONE.shiftLeft(patterns.size()).subtract(BigInteger.ONE);
        List<Conjunction> singles = singles(List.copyOf(patterns.keySet()), all);
        List<Region> regions = new ArrayList<>();
        samples.forEach((count, sample) -> regions.add(
                0,
                new Region(
                        count,
                        SignCover.of(singles, classes.getOrDefault(count, all), all, budget).stream()
                                .sorted(Comparator.comparingInt(Conjunction::cost))
                                .map(way -> way.inequalities().stream()
                                        .sorted(READING_ORDER)
                                        .toList())
                                .toList(),
                        sample)));
        return Optional.of(regions);
    }

    private List<Integer> pattern(List<Rational> point, Budget budget) {
        List<Integer> pattern = new ArrayList<>();
        signs.forEach((f, known) -> pattern.add(known.computeIfAbsent(point, unused -> {
            point.forEach(
                    value -> budget.spend(3 * Arithmetic.productCost(f, f.ring().constant(value))));
            return f.evaluate(point).signum();
        })));
        return pattern;
    }

    /** Both inequalities for each polynomial and product that changes sign; of two that agree, the cheaper. */
    private List<Conjunction> singles(List<List<Integer>> patterns, BigInteger all) {
        Map<Polynomial, BigInteger> negative = new LinkedHashMap<>();
        List<Polynomial> polynomials = polynomials();
        for (int i = 0; i < polynomials.size(); i++) {
            int index = i;
            BigInteger points = IntStream.range(0, patterns.size())
                    .filter(k -> patterns.get(k).get(index) < 0)
                    .mapToObj(BigInteger.ONE::shiftLeft)
                    .reduce(BigInteger.ZERO, BigInteger::or);
            if (points.signum() != 0) {
                negative.put(polynomials.get(i), points);
            }
        }
        List<List<Polynomial>> candidates = new ArrayList<>();
        negative.keySet().forEach(f -> candidates.add(List.of(f)));
        products.forEach(product ->
                candidates.add(product.stream().filter(negative::containsKey).toList()));
        Map<BigInteger, Conjunction> cheapest = new LinkedHashMap<>();
        for (List<Polynomial> factors : candidates) {
            BigInteger below = factors.stream().map(negative::get).reduce(BigInteger.ZERO, BigInteger::xor);
            for (int sign = 1; sign >= -1 && below.signum() != 0; sign -= 2) {
                BigInteger points = sign < 0 ? below : all.andNot(below);
                cheapest.merge(
                        points,
                        new Conjunction(List.of(new Inequality(factors, sign)), points, cost(factors)),
                        (old, fresh) -> fresh.cost() < old.cost() ? fresh : old);
            }
        }
        return List.copyOf(cheapest.values());
    }
}
