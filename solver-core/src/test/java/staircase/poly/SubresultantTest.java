package staircase.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import staircase.control.Budget;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.elimination.ParametricUnivariate;
import staircase.poly.elimination.Subresultant;
import staircase.poly.elimination.Units;

class SubresultantTest {
    private static final Ring RING = RandomSystems.ring(Field.Q, 2);
    private static final Polynomial X = RING.variable(0);
    private static final Polynomial Y = RING.variable(1);
    private static final Arithmetic EXACT = Arithmetic.within(Budget.UNLIMITED);

    @Property(seed = "1", tries = 120)
    void theSequenceHoldsTheDeterminantsWhosePrincipalCoefficientIsNotZero(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Polynomial f = sparse(random, random.between(3, 5));
        Polynomial g = sparse(random, random.between(1, Math.min(4, f.degree(0))));
        List<Polynomial> expected = IntStream.range(0, g.degree(0))
                .map(k -> g.degree(0) - 1 - k)
                .boxed()
                .flatMap(index ->
                        Stream.of(Determinants.subresultant(f, g, index)).filter(s -> s.degree(0) == index))
                .toList();
        List<Subresultant> plain = sequence(f, g, 0, Units.NONE);
        Units units = new OneUnit(Y);
        List<Subresultant> shortened = sequence(f, g, 0, units);
        assertEquals(expected.size() + 1, plain.size());
        assertEquals(plain.size(), shortened.size());
        for (int k = 0; k < expected.size(); k++) {
            Polynomial found = joined(plain.get(k + 1).regular(Units.NONE));
            assertTrue(found.equals(expected.get(k)) || found.negate().equals(expected.get(k)), f + " and " + g);
            assertEquals(
                    units.withoutUnits(expected.get(k)),
                    units.withoutUnits(joined(shortened.get(k + 1).regular(units))));
        }
    }

    @Property(seed = "2", tries = 60)
    void theLastIsTheGcdAndItsCofactorIsWhatTheGcdLeaves(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Polynomial repeated = sparse(random, random.between(1, 2));
        Polynomial f = repeated.pow(2).multiply(sparse(random, 2));
        Polynomial gcd = primitiveInX(MultivariateGcd.of(f, f.derivative(0)));
        List<Subresultant> sequence = sequence(f, f.derivative(0), 1, new OneUnit(Y));
        Subresultant last = sequence.get(sequence.size() - 1);
        assertEquals(gcd, primitiveInX(joined(last.remainder())));
        assertEquals(primitiveInX(ExactDivision.of(f, gcd)), primitiveInX(joined(last.cofactor())));
    }

    @Property(seed = "3", tries = 60)
    void thePseudoQuotientLeavesARemainderOfLowerDegree(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Polynomial f = sparse(random, random.between(3, 6));
        Polynomial g = sparse(random, random.between(1, 3));
        ParametricUnivariate divisor = ParametricUnivariate.of(g, 0);
        Polynomial quotient = joined(Subresultant.pseudoQuotient(ParametricUnivariate.of(f, 0), divisor, EXACT));
        Polynomial scaled = f.multiply(divisor.lead().pow(f.degree(0) - g.degree(0) + 1));
        assertTrue(scaled.subtract(quotient.multiply(g)).degree(0) < g.degree(0));
    }

    /** Few terms make gaps in the sequence, and the factors y are there to be dropped. */
    private static Polynomial sparse(SeededRandom random, int degree) {
        Polynomial lead = Y.pow(random.nextInt(2)).multiply(Y.add(RING.constant(Rational.of(random.between(0, 2)))));
        return X.pow(degree)
                .multiply(lead)
                .add(RandomSystems.polynomial(random, RING, degree - 1, random.between(1, 4)));
    }

    private static List<Subresultant> sequence(Polynomial f, Polynomial g, int last, Units units) {
        return Subresultant.sequence(ParametricUnivariate.of(f, 0), ParametricUnivariate.of(g, 0), last, units, EXACT);
    }

    private static Polynomial joined(ParametricUnivariate f) {
        return f.numeratorAt(X, RING.one(), f.degree());
    }

    private static Polynomial primitiveInX(Polynomial f) {
        return ExactDivision.of(f, MultivariateGcd.of(f.coefficientsIn(0))).primitive();
    }
}
