package staircase.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.expression.Elementary;
import staircase.expression.Numerals;
import staircase.number.Ball;
import staircase.number.Complex;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.number.Transcendental;

/** Discs in doubles, against balls of two hundred bits. */
class DiscTest {
    private static final int BITS = 200;

    private static Rational number(SeededRandom random) {
        return Rational.of(2L * random.between(-5000, 5000) + 1, random.between(1, 3000));
    }

    private static Disc disc(Rational value) {
        return Disc.of(value.toString());
    }

    /** The disc holds the number, and is narrow enough to be of use. */
    private static void assertHolds(Disc disc, Ball truth) {
        Ball centre = Ball.exactly(Complex.of(disc.re(), 0, 0).add(Complex.of(0, disc.im(), 0)));
        Complex gap = truth.subtract(centre, BITS).centre();
        assertTrue(Math.hypot(gap.reOver(0), gap.imOver(0)) <= disc.radius() + 1e-50, disc::toString);
        assertTrue(disc.radius() < 1e-8 * (1 + Math.abs(disc.re()) + Math.abs(disc.im())), disc::toString);
    }

    @Property(seed = "1", tries = 300)
    void complexArithmeticEnclosesTheTrueValue(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Ball unit = Ball.exactly(new Complex(BigInteger.ZERO, BigInteger.ONE, 0));
        Disc disc = Disc.ONE;
        Ball ball = Ball.ONE;
        for (int k = 0; k < 6; k++) {
            Rational re = number(random);
            Rational im = number(random);
            Disc next = disc(re).plus(disc(im).times(Disc.I));
            Ball exact = Ball.of(re, BITS).add(Ball.of(im, BITS).multiply(unit, BITS), BITS);
            int operation = random.nextInt(3);
            disc = operation == 0 ? disc.minus(next) : operation == 1 ? disc.times(next.pow(3)) : disc.over(next);
            ball = operation == 0
                    ? ball.subtract(exact, BITS)
                    : ball.multiply(operation == 1 ? exact.pow(3, BITS) : exact.inverse(BITS), BITS);
            assertHolds(disc, ball);
        }
    }

    @Property(seed = "2", tries = 200)
    void functionsEncloseTheirTrueValues(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Rational x = number(random);
        Rational y = number(random);
        Rational small = x.divide(Rational.of(100));
        int index = random.between(2, 7);
        assertHolds(
                DiscFunctions.exp(disc(small)),
                Transcendental.exp(Enclosure.of(small)).at(BITS));
        assertHolds(
                DiscFunctions.log(disc(x.abs())),
                Transcendental.log(Enclosure.of(x.abs())).at(BITS));
        assertHolds(
                DiscFunctions.realRoot(disc(x.abs()), index),
                Transcendental.root(Enclosure.of(x.abs()), index).at(BITS));
        assertHolds(
                DiscFunctions.call(Elementary.SIN, disc(x), Disc.ZERO),
                Transcendental.sin(Enclosure.of(x)).at(BITS));
        assertHolds(
                DiscFunctions.call(Elementary.COS, disc(x), Disc.ZERO),
                Transcendental.cos(Enclosure.of(x)).at(BITS));
        assertHolds(
                DiscFunctions.call(Elementary.ATAN2, disc(y), disc(x)),
                Transcendental.angle(Enclosure.of(y), false, Enclosure.of(x), false)
                        .at(BITS));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1",
                ".5",
                "12.",
                "1.5e-3",
                "2E+20",
                "0.000000000000000000000000123",
                "123456789012345678901234567890.5"
            })
    void aNumeralIsEnclosed(String text) {
        assertHolds(Disc.of(text), Ball.of(Numerals.value(text), BITS));
    }

    @Test
    void whatHasNoValueIsToldFromWhatIsNotKnown() {
        Disc third = Disc.of("1/3");
        assertTrue(Disc.ONE.over(Disc.of("3").minus(Disc.of("3"))).isNone());
        assertTrue(DiscFunctions.realRoot(third.negate(), 2).isNone());
        assertEquals(Disc.UNKNOWN, Disc.ONE.over(third.minus(third)));
        assertEquals(Disc.UNKNOWN, Disc.of("1e400"));
    }
}
