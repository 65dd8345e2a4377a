package staircase.quotient;

import java.util.List;
import java.util.stream.Stream;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.Polynomial;
import staircase.poly.RandomSystems;
import staircase.poly.Ring;
import staircase.poly.Univariate;

/**
 * The ideal of some rational points with multiplicities, in a random system of coordinates. By Stickelberger's
 * theorem the eigenvalues of multiplication by f are its values at the points, so everything is known without algebra.
 *
 * @param points each as often as its multiplicity
 */
record PlantedPoints(Ring ring, List<Polynomial> generators, List<List<Rational>> points) {
    /** A grid in u = x - a y - b y^2 and y, whose lines may be repeated. */
    static PlantedPoints of(SeededRandom random, Field field) {
        Ring ring = RandomSystems.ring(field, 2);
        Polynomial y = ring.variable(1);
        Polynomial bend = y.multiply(ring.constant(Rational.of(random.between(-2, 2))))
                .add(y.pow(2).multiply(ring.constant(Rational.of(random.between(0, 1)))));
        List<Rational> us = values(random, field);
        List<Rational> ys = values(random, field);
        List<List<Rational>> points = us.stream()
                .flatMap(u -> ys.stream().map(v -> List.of(field.add(u, bend.evaluate(List.of(u, v))), v)))
                .toList();
        return new PlantedPoints(
                ring, List.of(vanishing(ring.variable(0).subtract(bend), us), vanishing(y, ys)), points);
    }

    private static List<Rational> values(SeededRandom random, Field field) {
        return Stream.generate(() -> field.of(Rational.of(random.between(-2, 2), random.between(1, 2))))
                .limit(random.between(1, 3))
                .toList();
    }

    private static Polynomial vanishing(Polynomial t, List<Rational> values) {
        return values.stream()
                .map(value -> t.subtract(t.ring().constant(value)))
                .reduce(t.ring().one(), Polynomial::multiply);
    }

    List<List<Rational>> distinct() {
        return points.stream().distinct().toList();
    }

    Rational trace(Polynomial f) {
        return points.stream().map(f::evaluate).reduce(Rational.ZERO, ring.field()::add);
    }

    Univariate characteristicPolynomial(Polynomial f) {
        return Univariate.of(
                vanishing(ring.variable(0), points.stream().map(f::evaluate).toList()), 0);
    }
}
