package staircase.roots;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import staircase.number.Ball;
import staircase.number.BigIntegers;
import staircase.number.ClosedForm;
import staircase.number.Complex;
import staircase.number.Radius;
import staircase.number.Rational;
import staircase.poly.IntPolynomial;

/** One coordinate in decimals: its value to some digits, and a finer interval around each of its parts. */
final class Box {
    private final @Nullable QuadraticNumber exact;
    private final Ball ball;
    private final int digits;
    private final boolean real;
    private final int unit;
    private final Decimal re;
    private final Decimal im;

    /**
     * Prints a ball whose radius is at most 2^{@link #radiusNeeded}. Each side is the rounded centre with one unit of
     * 10^-(digits + extra + 1) times the modulus, or less, on either side.
     */
    Box(Ball ball, @Nullable QuadraticNumber exact, boolean realSolution, int digits, int extra) {
        this.ball = ball;
        this.exact = exact;
        this.digits = digits;
        real = exact != null ? exact.isReal() : realSolution;
        if (exact != null && exact.isRational() && exact.rational().isZero()) {
            unit = Decimal.exponentBelow(Complex.LOG_ZERO);
            re = Decimal.ZERO;
            im = Decimal.ZERO;
            return;
        }
        unit = unit(ball, digits + extra);
        int exponent = Decimal.exponentBelow(ball.centre().logBelow()) - digits;
        while (Math.max(rounded(exponent).length(), imaginary(exponent).length()) > digits) {
            exponent++;
        }
        re = rounded(exponent);
        im = imaginary(exponent);
    }

    private static int unit(Ball ball, int digits) {
        return Decimal.exponentBelow(ball.centre().logBelow() - 1) - digits - 1;
    }

    /** The logarithm of the radius at which a ball that excludes zero can be printed; small, so that text rounds well. */
    static int radiusNeeded(Ball ball, int digits) {
        return Decimal.logBelow(unit(ball, digits)) - 8;
    }

    /** Whether the real part is known to be a fraction. */
    private boolean hasRationalPart() {
        return exact != null && (exact.isRational() || !exact.isReal());
    }

    private Decimal rounded(int exponent) {
        return exact != null && hasRationalPart()
                ? Decimal.nearest(exact.rational().numerator(), exact.rational().denominator(), exponent)
                : Decimal.nearest(ball.centre(), exponent);
    }

    private Decimal imaginary(int exponent) {
        return real ? Decimal.ZERO : Decimal.nearest(ball.centre().imaginaryPart(), exponent);
    }

    /** A ball that holds the whole box. */
    Ball hull() {
        return re.isZero() && im.isZero()
                ? Ball.ZERO
                : new Ball(ball.centre(), Radius.ofLog(Decimal.logBelow(unit) + 4));
    }

    /** Orders by the printed real part, then the imaginary one. */
    int compareText(Box other) {
        int order = re.compareValue(other.re);
        return order != 0 ? order : im.compareValue(other.im);
    }

    Coordinate coordinate(@Nullable IntPolynomial minimalPolynomial, @Nullable ClosedForm closedForm) {
        List<String> reSide = exact != null && hasRationalPart()
                ? Collections.nCopies(2, exact.rational().toString())
                : side(rounded(unit));
        return new Coordinate(
                text(), reSide, real ? List.of("0", "0") : side(imaginary(unit)), exact, minimalPolynomial, closedForm);
    }

    private static List<String> side(Decimal centre) {
        return List.of(centre.plusUnits(-1).toString(), centre.plusUnits(1).toString());
    }

    private String text() {
        String first = realText();
        if (real) {
            return first;
        }
        Decimal second = im.isZero() ? leadingDigits(ball.centre().imaginaryPart()) : im;
        if (second.isZero()) {
            return first;
        }
        boolean terminates = exact != null && isRoot(second, exact.square().negate());
        String size = (terminates ? second.shortest() : second).abs().readable(digits);
        String term = (size.equals("1") && terminates ? "" : size + "*") + "I";
        boolean negative = second.digits().signum() < 0;
        return first.equals("0") ? (negative ? "-" : "") + term : first + (negative ? " - " : " + ") + term;
    }

    private String realText() {
        if (re.isZero()) {
            return (real ? re : leadingDigits(ball.centre().realPart())).readable(digits);
        }
        boolean terminates = exact != null
                && hasRationalPart()
                && isRoot(re, exact.rational().pow(2));
        return (terminates ? re.shortest() : re).readable(digits);
    }

    /** A part that vanishes beside the other, to a few digits if the ball shows that it is not zero. */
    private Decimal leadingDigits(Complex part) {
        return part.logBelow() < ball.radius().logAbove() + 12
                ? Decimal.ZERO
                : Decimal.nearest(part, Decimal.exponentBelow(part.logBelow()) - 1);
    }

    private static boolean isRoot(Decimal value, Rational square) {
        Rational power = Rational.of(BigIntegers.powerOfTen(Math.abs(value.exponent())));
        Rational digits = Rational.of(value.digits());
        return (value.exponent() < 0 ? digits.divide(power) : digits.multiply(power))
                .pow(2)
                .equals(square);
    }
}
