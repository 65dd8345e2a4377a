package staircase.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;
import staircase.poly.RandomSystems;
import staircase.poly.Ring;
import staircase.poly.algebraic.RealRoot;
import staircase.roots.Coordinate;
import staircase.testing.Trials;

class OpenCellsTest {
    @Test
    void theRootsOfAProductAreThoseOfItsFactorsAndTheSamplesAreSimplest() {
        SeededRandom random = new SeededRandom(1);
        for (int trial = 0; trial < Trials.times(200); trial++) {
            TreeSet<Rational> chosen = new TreeSet<>();
            IntStream.range(0, 6).forEach(k -> chosen.add(Rational.of(random.between(-12, 12), random.between(1, 8))));
            List<Rational> expected = List.copyOf(chosen);
            List<IntPolynomial> halves = new ArrayList<>(List.of(IntPolynomial.of(3, -1, 1), IntPolynomial.of(-2)));
            for (Rational root : expected) {
                int half = random.nextInt(2);
                halves.set(half, halves.get(half).multiply(linear(root)));
            }
            RealLine line = RealLine.ofCoprime(halves, Budget.UNLIMITED);
            assertEquals(expected.size(), line.roots().size());
            for (int k = 1; k < expected.size(); k++) {
                assertEquals(bySearch(expected.get(k - 1), expected.get(k)), line.sample(k));
            }
            List<RealRoot> fresh = RealRoot.of(IntPolynomial.product(halves), Budget.UNLIMITED);
            for (int k = 0; k < expected.size(); k++) {
                Rational other = expected.get(random.nextInt(expected.size()));
                assertEquals(expected.get(k).compareTo(other), fresh.get(k).sign(linear(other)));
                assertEquals(0, line.roots().get(k).compareTo(expected.get(k)));
            }
        }
    }

    @Test
    void theRootsOfALineArePrintedInOrder() {
        IntPolynomial cubic = IntPolynomial.of(-2, 0, 0, 1);
        RealLine line = RealLine.of(
                List.of(
                        cubic.pow(2),
                        IntPolynomial.of(0, -2, 0, 1),
                        IntPolynomial.of(0, 3, 2),
                        IntPolynomial.of(1, 0, 1)),
                Budget.UNLIMITED);
        List<Coordinate> roots = line.coordinates(4, Progress.NONE);
        assertEquals(
                List.of("-3/2", "-sqrt(2)", "0", "1.260", "sqrt(2)"),
                roots.stream()
                        .map(c -> c.exact() == null ? c.text() : c.exact().toString())
                        .toList());
        assertEquals(cubic, roots.get(3).minimalPolynomial());
    }

    private static IntPolynomial linear(Rational root) {
        return new IntPolynomial(root.numerator().negate(), root.denominator());
    }

    private static Rational bySearch(Rational low, Rational high) {
        for (int denominator = 1; ; denominator++) {
            for (int k = 0; k <= 26 * denominator; k++) {
                Rational value = Rational.of(k % 2 == 0 ? k / 2 : -k / 2, denominator);
                if (low.compareTo(value) < 0 && value.compareTo(high) < 0) {
                    return value;
                }
            }
        }
    }

    @Test
    void everySignPatternMetAtRandomHasASample() {
        SeededRandom random = new SeededRandom(2);
        for (int trial = 0; trial < Trials.times(40); trial++) {
            Ring ring = RandomSystems.ring(Field.Q, 2 + trial % 2);
            List<Polynomial> polynomials = IntStream.range(0, 3)
                    .mapToObj(k -> RandomSystems.polynomial(random, ring, 5 - ring.size(), 4))
                    .filter(f -> !f.isZero())
                    .toList();
            Set<List<Integer>> patterns = patterns(ring, polynomials);
            patterns.forEach(pattern -> assertFalse(pattern.contains(0)));
            for (int k = 0; k < 200; k++) {
                List<Integer> signs = signs(
                        polynomials,
                        ring.names().stream()
                                .map(name -> Rational.of(random.between(-400, 400), 97))
                                .toList());
                assertTrue(signs.contains(0) || patterns.contains(signs), polynomials::toString);
            }
        }
    }

    @Test
    void aTinyDiscFarAwayIsFound() {
        Ring ring = RandomSystems.ring(Field.Q, 2);
        Polynomial centre = ring.constant(Rational.of(1_000_003, 7));
        Polynomial disc = ring.variable(0)
                .subtract(centre)
                .pow(2)
                .add(ring.variable(1).add(centre).pow(2))
                .subtract(ring.constant(Rational.of(BigInteger.TWO, BigInteger.TEN.pow(60))));
        assertEquals(Set.of(List.of(1), List.of(-1)), patterns(ring, List.of(disc)));
    }

    private static Set<List<Integer>> patterns(Ring ring, List<Polynomial> polynomials) {
        Set<List<Integer>> patterns = new HashSet<>();
        OpenCells.samples(ring, polynomials, Budget.UNLIMITED, Progress.NONE)
                .forEach(point -> patterns.add(signs(polynomials, point)));
        return patterns;
    }

    private static List<Integer> signs(List<Polynomial> polynomials, List<Rational> point) {
        return polynomials.stream().map(f -> f.evaluate(point).signum()).toList();
    }
}
