package staircase.ideal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.groebner.Buchberger;
import staircase.groebner.HilbertSeries;
import staircase.groebner.LeadingIdeal;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.modular.Primes;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.IntPolynomial;
import staircase.poly.Monomial;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.TermSum;

/** The ideal operations against Buchberger's algorithm and against ideals whose answers are known by construction. */
class IdealTest {
    private static Polynomial random(Ring ring, SeededRandom random, int terms, int degree, int range) {
        TermSum sum = ring.sum();
        for (int k = 0; k < terms; k++) {
            Monomial monomial = Monomial.one(ring.size());
            for (int d = k == 0 ? degree : random.between(0, degree); d > 0; d--) {
                monomial = monomial.timesVariable(random.nextInt(ring.size()));
            }
            sum.add(ring.field().of(Rational.of(random.between(1, range))), monomial);
        }
        return sum.build();
    }

    private static Ring ring(boolean finite, MonomialOrder order) {
        return new Ring(finite ? new Field(32003) : Field.Q, List.of("x", "y", "z"), order);
    }

    private static Ideals ideals() {
        return Ideals.proved(Progress.NONE, Budget.UNLIMITED);
    }

    @Property(seed = "1", tries = 60)
    void liftedBasesAreBuchbergersInEveryOrder(@ForAll long seed, @ForAll boolean finite) {
        SeededRandom random = new SeededRandom(seed);
        MonomialOrder order = List.of(
                        MonomialOrder.LEX, MonomialOrder.GRLEX, new MonomialOrder.Block(1), new MonomialOrder.Block(2))
                .get(random.nextInt(4));
        Ring ring = ring(finite, order);
        List<Polynomial> generators = Stream.generate(() -> random(ring, random, 4, 2, 9))
                .limit(random.between(2, 3))
                .toList();
        assertEquals(
                Buchberger.reducedBasis(generators, Budget.UNLIMITED),
                ModularIdeal.study(ring, generators, new Lifter(new Primes(seed)), ideal -> ideal.basis(order)));
    }

    @Property(seed = "1", tries = 30)
    void saturationUndoesIntersection(@ForAll long seed, @ForAll boolean finite) {
        SeededRandom random = new SeededRandom(seed);
        Ring ring = ring(finite, MonomialOrder.GREVLEX);
        Polynomial z = ring.variable(2);
        Polynomial f = z.pow(2).add(ring.constant(Rational.of(random.between(-9, 9))));
        Polynomial g = z.pow(3).add(z.scale(Rational.of(random.between(1, 9))));
        Ideal curve = ideals().of(
                        ring,
                        List.of(ring.variable(0).subtract(f), ring.variable(1).subtract(g)));
        Polynomial plane = ring.variable(0).add(ring.variable(1));
        Ideal line = ideals().of(ring, List.of(plane, z));
        Ideal union = curve.intersect(line);
        assertTrue(curve.contains(union) && line.contains(union) && union.isProved());
        assertEquals(1, union.dimension());
        assertEquals(BigInteger.valueOf(4), union.degree());
        assertEquals(curve, union.saturate(plane));
        assertEquals(
                List.of(ring.variable(0).subtract(f).primitive()),
                curve.eliminateAllBut(List.of(0, 2)).basis());
        assertEquals(
                curve.in(MonomialOrder.LEX).normalForm(ring.variable(1).in(ring.withOrder(MonomialOrder.LEX))),
                g.in(ring.withOrder(MonomialOrder.LEX)));
    }

    @Property(seed = "1", tries = 100)
    void theHilbertSeriesCountsStandardMonomials(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        List<Monomial> monomials = Stream.generate(
                        () -> Monomial.of(random.nextInt(4), random.nextInt(4), random.nextInt(4)))
                .limit(random.between(1, 6))
                .toList();
        LeadingIdeal leading = new LeadingIdeal(3, monomials, MonomialOrder.GREVLEX);
        long[] counts = new long[13];
        for (int k = 0; k < 13 * 13 * 13; k++) {
            Monomial monomial = Monomial.of(k % 13, k / 13 % 13, k / 169);
            if (monomial.degree() < 13 && !leading.contains(monomial)) {
                counts[monomial.degree()]++;
            }
        }
        HilbertSeries series = HilbertSeries.of(3, leading.corners(), Budget.UNLIMITED);
        assertEquals(leading.isUnit() ? -1 : leading.freeVariables().size(), series.dimension());
        IntPolynomial product =
                IntPolynomial.of(counts).multiply(IntPolynomial.of(1, -1).pow(Math.max(0, series.dimension())));
        assertEquals(series.numerator(), IntPolynomial.of(13, product::coefficient));
    }

    @Test
    void anIdealKnowsWhenItsProofWasNotAffordable() {
        SeededRandom random = new SeededRandom(1);
        Ring ring = ring(false, MonomialOrder.GREVLEX);
        List<Polynomial> generators = Stream.generate(() -> random(ring, random, 60, 4, 1 << 30))
                .limit(3)
                .toList();
        Ideals hasty = new Ideals(Progress.NONE, Budget.UNLIMITED, Budget.of(0, Progress.NONE));
        assertTrue(hasty.of(ring, generators.subList(0, 1)).isProved());
        Ideal probable = hasty.of(ring, generators);
        assertFalse(probable.isProved()
                || hasty.allProved()
                || probable.plus(List.of()).isProved());
        assertThrows(
                Budget.Exhausted.class,
                () -> Ideals.proved(Progress.NONE, Budget.of(1000, Progress.NONE))
                        .of(ring, generators));
    }
}
