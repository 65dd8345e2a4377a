package staircase.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.control.Progress;
import staircase.expression.Elementary;
import staircase.expression.Numerals;
import staircase.number.Ball;
import staircase.number.Complex;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.number.Transcendental;

/** Discs in doubles, against balls of two hundred bits. */
class QuickBallTest {
    private static final int BITS = 200;

    private static Rational number(SeededRandom random) {
        return Rational.of(2L * random.between(-5000, 5000) + 1, random.between(1, 3000));
    }

    private static QuickBall disc(Rational value) {
        return QuickBall.of(value.toString());
    }

    /** The disc holds the number, and is narrow enough to be of use. */
    private static void assertHolds(QuickBall disc, Ball truth) {
        Ball centre = Ball.exactly(Complex.of(disc.re(), 0, 0).add(Complex.of(0, disc.im(), 0)));
        Complex gap = truth.subtract(centre, BITS).centre();
        assertTrue(Math.hypot(gap.reOver(0), gap.imOver(0)) <= disc.radius() + 1e-50, disc::toString);
        assertTrue(disc.radius() < 1e-8 * (1 + Math.abs(disc.re()) + Math.abs(disc.im())), disc::toString);
    }

    @Property(seed = "1", tries = 300)
    void complexArithmeticEnclosesTheTrueValue(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Ball unit = Ball.exactly(new Complex(BigInteger.ZERO, BigInteger.ONE, 0));
        QuickBall disc = QuickBall.ONE;
        Ball ball = Ball.ONE;
        for (int k = 0; k < 6; k++) {
            Rational re = number(random);
            Rational im = number(random);
            QuickBall next = disc(re).plus(disc(im).times(QuickBall.I));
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
                QuickFunctions.exp(disc(small)),
                Transcendental.exp(Enclosure.of(small), Progress.NONE).at(BITS));
        assertHolds(
                QuickFunctions.log(disc(x.abs())),
                Transcendental.log(Enclosure.of(x.abs()), Progress.NONE).at(BITS));
        assertHolds(
                QuickFunctions.realRoot(disc(x.abs()), index),
                Transcendental.root(Enclosure.of(x.abs()), index, Progress.NONE).at(BITS));
        assertHolds(
                QuickFunctions.call(Elementary.SIN, disc(x), QuickBall.ZERO),
                Transcendental.sin(Enclosure.of(x), Progress.NONE).at(BITS));
        assertHolds(
                QuickFunctions.call(Elementary.COS, disc(x), QuickBall.ZERO),
                Transcendental.cos(Enclosure.of(x), Progress.NONE).at(BITS));
        assertHolds(
                QuickFunctions.call(Elementary.ATAN2, disc(y), disc(x)),
                Transcendental.angle(Enclosure.of(y), false, Enclosure.of(x), false, Progress.NONE)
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
        assertHolds(QuickBall.of(text), Ball.of(Numerals.value(text), BITS));
    }

    @Test
    void whatHasNoValueIsToldFromWhatIsNotKnown() {
        QuickBall third = QuickBall.of("1/3");
        assertTrue(
                QuickBall.ONE.over(QuickBall.of("3").minus(QuickBall.of("3"))).isNone());
        assertTrue(QuickFunctions.realRoot(third.negate(), 2).isNone());
        assertEquals(QuickBall.UNKNOWN, QuickBall.ONE.over(third.minus(third)));
        assertEquals(QuickBall.UNKNOWN, QuickBall.of("1e400"));
    }
}
