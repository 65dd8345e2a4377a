package staircase.quotient;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.groebner.TextbookBasis;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.number.RationalVector;
import staircase.number.SeededRandom;
import staircase.poly.Polynomial;
import staircase.poly.RandomSystems;
import staircase.poly.Ring;
import staircase.poly.Univariate;

class ExactQuotientTest {
    private static ExactQuotient quotient(Ring ring, List<Polynomial> generators) {
        return new ExactQuotient(ring, TextbookBasis.of(ring, generators), Budget.UNLIMITED);
    }

    @Property(seed = "1", tries = 60)
    void tracesAndCharacteristicPolynomialsAreThoseOfTheValuesAtThePoints(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        PlantedPoints planted = PlantedPoints.of(random, new Field(random.nextInt(3) == 0 ? 101 : 0));
        Ring ring = planted.ring();
        ExactQuotient quotient = quotient(ring, planted.generators());
        Polynomial h = RandomSystems.polynomial(random, ring, 3, 4);
        List<Polynomial> basis = quotient.basis().stream().map(ring::monomial).toList();
        List<RationalVector> hermite = quotient.hermite(h);
        assertEquals(planted.points().size(), basis.size());
        for (int i = 0; i < basis.size(); i++) {
            assertEquals(planted.trace(basis.get(i)), quotient.trace().get(i));
            for (int j = 0; j < basis.size(); j++) {
                assertEquals(
                        planted.trace(h.multiply(basis.get(i)).multiply(basis.get(j))),
                        hermite.get(i).get(j));
            }
        }
        assertEquals(planted.characteristicPolynomial(h), quotient.characteristicPolynomial(h));
        assertEquals(
                planted.distinct().stream()
                        .filter(point -> !h.evaluate(point).isZero())
                        .count(),
                Inertia.rank(hermite, ring.field(), Progress.NONE));
    }

    @Property(seed = "2", tries = 60)
    void hermitesSignatureSumsTheSignsAtTheRealPoints(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        PlantedPoints planted = PlantedPoints.of(random, Field.Q);
        Ring ring = planted.ring();
        Polynomial h = RandomSystems.polynomial(random, ring, 2, 4);
        // The further factor adds points that are not real, which the signature must not see.
        List<Polynomial> generators = List.of(
                planted.generators().get(0),
                planted.generators().get(1).multiply(ring.variable(1).pow(2).add(ring.one())));
        assertEquals(
                planted.distinct().stream()
                        .mapToInt(point -> h.evaluate(point).signum())
                        .sum(),
                Inertia.of(quotient(ring, generators).hermite(h), Budget.UNLIMITED)
                        .signature());
        assertEquals(
                planted.distinct().size(), quotient(ring, planted.generators()).distinct());
    }

    @Property(seed = "3", tries = 40)
    void rouilliersFractionsGiveTheCoordinatesBack(@ForAll long seed) {
        PlantedPoints planted = PlantedPoints.of(new SeededRandom(seed), Field.Q);
        Ring ring = planted.ring();
        ExactQuotient quotient = quotient(ring, planted.generators());
        // The planted coordinates are small multiples of a quarter, so this form separates them.
        Polynomial t = ring.variable(0).add(ring.variable(1).scale(Rational.of(100)));
        Univariate f = planted.characteristicPolynomial(t).squareFreePart();
        for (List<Rational> point : planted.distinct()) {
            Function<Polynomial, Rational> g = v -> quotient.rouillierNumerator(v, t, f)
                    .in(ring, 0)
                    .evaluate(List.of(t.evaluate(point), Rational.ZERO));
            assertEquals(point.get(0), g.apply(ring.variable(0)).divide(g.apply(ring.one())));
            assertEquals(point.get(1), g.apply(ring.variable(1)).divide(g.apply(ring.one())));
        }
    }

    /** Sylvester's law of inertia, on sums of signed squares of independent forms, and hyperbolic planes. */
    @Property(seed = "4", tries = 200)
    void aCongruenceKeepsTheInertia(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        int n = random.between(1, 6);
        long[][] form = new long[n][n];
        int rank = 0;
        int signature = 0;
        for (int i = 0; i < n; i++) {
            if (i + 1 < n && random.nextInt(2) == 0) {
                form[i][i + 1] = random.between(1, 3) * (2L * random.nextInt(2) - 1);
                form[i + 1][i] = form[i][i + 1];
                rank += 2;
                i++;
            } else {
                form[i][i] = random.between(-2, 2);
                rank += Math.abs(Long.signum(form[i][i]));
                signature += Long.signum(form[i][i]);
            }
        }
        for (int moves = random.between(0, 8); moves > 0; moves--) {
            int to = random.nextInt(n);
            int from = random.nextInt(n);
            int factor = to == from ? 1 : random.between(-2, 2);
            for (int k = 0; k < n; k++) {
                form[to][k] += factor * form[from][k];
            }
            for (int k = 0; k < n; k++) {
                form[k][to] += factor * form[k][from];
            }
        }
        List<RationalVector> matrix = Arrays.stream(form)
                .map(row -> RationalVector.of(Arrays.stream(row)
                        .mapToObj(entry -> Rational.of(entry, 6))
                        .toList()))
                .toList();
        assertEquals(new Inertia(rank, signature), Inertia.of(matrix, Budget.UNLIMITED));
    }
}
