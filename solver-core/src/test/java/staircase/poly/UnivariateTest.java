package staircase.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.control.Progress;
import staircase.modular.Factor;
import staircase.modular.Field;
import staircase.modular.PrimeField;
import staircase.modular.Primes;
import staircase.number.RandomNumbers;
import staircase.number.SeededRandom;

class UnivariateTest {
    private static final int[] CHARACTERISTICS = {0, 0, 0, 2, 3, 7, 251, Integer.MAX_VALUE};

    @Property(seed = "1", tries = 150)
    void fastProductsAgreeWithTheSchoolMethod(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        IntPolynomial a = integral(random, 260, 70);
        IntPolynomial b = integral(random, 260, 70);
        IntPolynomial expected = IntPolynomial.of(
                a.degree() + b.degree() + 1,
                k -> IntStream.rangeClosed(0, k)
                        .mapToObj(i -> a.coefficient(i).multiply(b.coefficient(k - i)))
                        .reduce(BigInteger.ZERO, BigInteger::add));
        assertEquals(expected, a.multiply(b));
        for (PrimeField field : List.of(new PrimeField(Integer.MAX_VALUE), new Primes(seed).next())) {
            assertEquals(expected.modulo(field), a.modulo(field).multiply(b.modulo(field)));
        }
    }

    @Property(seed = "1", tries = 300)
    void divisionAndGcdSatisfyTheirIdentities(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Field field = new Field(CHARACTERISTICS[random.nextInt(CHARACTERISTICS.length)]);
        Univariate common = any(random, field, 3);
        Univariate a = any(random, field, 8).multiply(common);
        Univariate b = any(random, field, 5).multiply(common).monic();
        Univariate.Division division = a.divideAndRemainder(b);
        assertEquals(a, division.quotient().multiply(b).add(division.remainder()));
        assertTrue(division.remainder().degree() < b.degree());
        Univariate.Bezout bezout = a.bezout(b);
        assertEquals(bezout.gcd(), a.gcd(b));
        assertEquals(
                bezout.gcd(), bezout.first().multiply(a).add(bezout.second().multiply(b)));
    }

    @Property(seed = "1", tries = 300)
    void factoringAgreesWithRings(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Field field = new Field(CHARACTERISTICS[random.nextInt(CHARACTERISTICS.length)]);
        Univariate f = any(random, field, 2);
        for (int k = random.between(1, 5); k > 0; k--) {
            f = f.multiply(any(random, field, 7).pow(random.nextInt(3) == 0 ? random.between(2, 4) : 1));
        }
        assertEquals(factorsByRings(f), Set.copyOf(f.factors()));
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 60, 105})
    void rootsOfUnityFactorAsRingsFinds(int order) {
        Univariate f = Univariate.of(Field.Q, IntPolynomial.of(0, 1).pow(order).subtract(IntPolynomial.ONE));
        assertEquals(factorsByRings(f), Set.copyOf(f.factors()));
    }

    @Test
    void swinnertonDyerPolynomialsAreIrreducibleThoughTheySplitModuloEveryPrime() {
        IntPolynomial large = swinnertonDyer(2, 3, 5, 7, 11, 13);
        assertEquals(List.of(large), IntFactoring.ofSquareFree(large, Progress.NONE));
        IntPolynomial first = swinnertonDyer(2, 3, 5, 7);
        IntPolynomial second = swinnertonDyer(2, 3, 5, 11, 13);
        assertEquals(List.of(first, second), IntFactoring.ofSquareFree(first.multiply(second), Progress.NONE));
    }

    /** The product of x ± sqrt(p) ± sqrt(q) ...: each prime replaces f by A^2 - pB^2, for f(x + sqrt p) = A + B sqrt p. */
    private static IntPolynomial swinnertonDyer(int... primes) {
        IntPolynomial x = IntPolynomial.of(0, 1);
        IntPolynomial f = x;
        for (int prime : primes) {
            BigInteger p = BigInteger.valueOf(prime);
            IntPolynomial a = IntPolynomial.ZERO;
            IntPolynomial b = IntPolynomial.ZERO;
            for (int k = f.degree(); k >= 0; k--) {
                IntPolynomial next = a.multiply(x).add(b.scale(p)).add(new IntPolynomial(f.coefficient(k)));
                b = b.multiply(x).add(a);
                a = next;
            }
            f = a.pow(2).subtract(b.pow(2).scale(p));
        }
        return f;
    }

    private static Set<Factor<Univariate>> factorsByRings(Univariate f) {
        Field field = f.field();
        PolynomialFactorDecomposition<UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> found =
                UnivariateFactorization.Factor(UnivariatePolynomial.create(
                        field.isFinite() ? Rings.Zp(field.characteristic()) : Rings.Z,
                        IntStream.rangeClosed(0, f.degree())
                                .mapToObj(k -> new cc.redberry.rings.bigint.BigInteger(
                                        f.numerator().coefficient(k)))
                                .toArray(cc.redberry.rings.bigint.BigInteger[]::new)));
        Set<Factor<Univariate>> factors = new HashSet<>();
        for (int i = 0; i < found.size(); i++) {
            UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> g = found.get(i);
            IntPolynomial ours = IntPolynomial.of(
                    g.degree() + 1, k -> new BigInteger(g.get(k).toString()));
            if (ours.degree() > 0 && ours.coefficient(0).signum() == 0) {
                // Rings may give a power of x as one factor.
                factors.add(new Factor<>(
                        Univariate.of(field, IntPolynomial.of(0, 1)), ours.degree() * found.getExponent(i)));
            } else if (ours.degree() > 0) {
                factors.add(new Factor<>(Univariate.of(field, ours).monic(), found.getExponent(i)));
            }
        }
        return factors;
    }

    private static IntPolynomial integral(SeededRandom random, int maxDegree, int bits) {
        return IntPolynomial.of(random.between(1, maxDegree + 1), k -> RandomNumbers.integer(random, bits));
    }

    private static Univariate any(SeededRandom random, Field field, int maxDegree) {
        Univariate f = Univariate.of(field, integral(random, maxDegree, random.nextInt(4) == 0 ? 80 : 4));
        return f.isZero() ? any(random, field, maxDegree) : f;
    }
}
