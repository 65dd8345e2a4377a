package staircase.roots;

import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import staircase.control.Progress;
import staircase.number.Ball;
import staircase.number.Complex;
import staircase.number.Radius;
import staircase.number.RandomNumbers;
import staircase.number.SeededRandom;
import staircase.poly.IntPolynomial;

class HornerTest {
    @Property(seed = "1", tries = 400)
    void theErrorIsWithinWhatWasAsked(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        IntPolynomial f = IntPolynomial.of(random.between(1, 30), k -> RandomNumbers.integer(random, 400));
        Complex z = any(random, random.nextInt(10) == 0 ? 4000 : 120);
        Complex exact = Complex.ZERO;
        for (int k = f.degree(); k >= 0; k--) {
            exact = exact.multiply(z).add(Complex.of(f.coefficient(k)));
        }
        int error = (exact.isZero() ? 0 : exact.logAbove()) - random.between(-50, 600);
        assertTrue(isWithin(new Horner(f, Progress.NONE).evaluate(z, error).subtract(exact), Radius.ofLog(error)));
    }

    @Property(seed = "1")
    void aQuotientIsWithinItsError(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Complex quotient = any(random, 300);
        Complex divisor = any(random, 300);
        Assume.that(!divisor.isZero());
        int error = random.between(-300, 100);
        assertTrue(isWithin(quotient.multiply(divisor).divide(divisor, error).subtract(quotient), Radius.ofLog(error)));
    }

    @Property(seed = "1")
    void ballsHoldTheExactResult(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Complex a = any(random, 100);
        Complex b = any(random, 100);
        Complex drift = any(random, 20);
        Ball x = new Ball(a.add(drift), Radius.of(drift));
        Ball result = x.pow(3, 30).add(x.multiply(new Ball(b, Radius.ZERO), 30), 30);
        assertTrue(isWithin(result.centre().subtract(a.multiply(a).add(b).multiply(a)), result.radius()));
    }

    private static boolean isWithin(Complex offset, Radius radius) {
        Complex bound = Complex.of(radius.mantissa(), 0, radius.exponent());
        return offset.isZero()
                || bound.multiply(bound)
                                .subtract(offset.multiply(offset.conjugate()))
                                .re()
                                .signum()
                        >= 0;
    }

    private static Complex any(SeededRandom random, int bits) {
        return new Complex(
                RandomNumbers.integer(random, bits),
                RandomNumbers.integer(random, bits),
                random.between(-bits - 40, 40 - bits / 2));
    }
}
