package staircase.groebner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.modular.Primes;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.Polynomial;
import staircase.poly.RandomSystems;
import staircase.poly.Ring;

/** The check by way of primes, against division in big integers. */
class BasisCheckTest {
    /** A number that the first primes drawn from this seed cannot tell from 0. */
    private static Rational invisible(long seed, int count) {
        Primes primes = new Primes(seed);
        return Rational.of(IntStream.range(0, count)
                .mapToObj(k -> BigInteger.valueOf(primes.next().p()))
                .reduce(BigInteger.ONE, BigInteger::multiply));
    }

    @Property(seed = "1", tries = 200)
    void itAcceptsAndRejectsWhatDivisionDoes(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Ring ring = RandomSystems.ring(Field.Q, 3);
        List<Polynomial> system = RandomSystems.any(random, ring).stream()
                .filter(f -> !f.isZero())
                .toList();
        List<Polynomial> basis = new ArrayList<>(TextbookBasis.of(ring, system));
        assertTrue(new BasisCheck(ring, basis, system, Progress.NONE).isBasisOfMembers(new Lifter(new Primes(seed))));
        if (basis.isEmpty() || basis.get(0).isConstant()) {
            return;
        }
        int changed = random.nextInt(basis.size());
        basis.set(changed, basis.get(changed).add(ring.one().scale(invisible(seed, random.nextInt(30)))));
        assertEquals(
                Buchberger.isBasis(basis, Budget.UNLIMITED),
                new BasisCheck(ring, basis, List.of(), Progress.NONE).isBasisOfMembers(new Lifter(new Primes(seed))));
        assertEquals(
                system.stream().allMatch(new Division(basis, Budget.UNLIMITED)::reducesToZero),
                new BasisCheck(ring, basis, system, Progress.NONE).reducesMembers(new Lifter(new Primes(seed))));
    }

    /** The remainder of x^n by c x - d is (d / c)^n, which outgrows every coefficient in sight. */
    @Test
    void aRemainderThatOnlyLongCofactorsRevealIsFound() {
        Ring ring = RandomSystems.ring(Field.Q, 1);
        Polynomial x = ring.variable(0);
        Polynomial divisor = x.scale(Rational.of(3)).subtract(ring.one().scale(Rational.of(1000)));
        BigInteger modulus = invisible(1, 5).numerator();
        BigInteger seeming = BigInteger.valueOf(1000)
                .multiply(BigInteger.valueOf(3).modInverse(modulus))
                .modPow(BigInteger.valueOf(200), modulus);
        Polynomial truth = x.pow(200)
                .subtract(ring.one()
                        .scale(Rational.of(1000).divide(Rational.of(3)).pow(200)));
        Polynomial fake = x.pow(200).subtract(ring.one().scale(Rational.of(seeming)));
        assertTrue(new BasisCheck(ring, List.of(divisor), List.of(truth), Progress.NONE)
                .reducesMembers(new Lifter(new Primes(1))));
        assertFalse(new BasisCheck(ring, List.of(divisor), List.of(fake), Progress.NONE)
                .reducesMembers(new Lifter(new Primes(1))));
    }

    @Test
    void primesThatDivideALeadingCoefficientOrACofactorDoNoHarm() {
        Ring ring = RandomSystems.ring(Field.Q, 2);
        Rational product = invisible(1, 3);
        Polynomial x = ring.variable(0);
        for (Polynomial divisor : List.of(x.scale(product).add(ring.one()), x.add(ring.one()))) {
            Polynomial multiple = divisor.multiply(x.pow(2).add(ring.variable(1).scale(product)));
            assertTrue(new BasisCheck(ring, List.of(divisor), List.of(multiple), Progress.NONE)
                    .reducesMembers(new Lifter(new Primes(1))));
        }
    }
}
