package staircase.roots;

import org.jspecify.annotations.Nullable;
import staircase.number.Ball;
import staircase.number.ClosedForm;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.poly.IntPolynomial;

/**
 * A number before it is printed.
 *
 * @param number not zero, unless {@code exact} says so
 * @param real whether it is known to be real
 */
public record Value(
        Enclosure number,
        boolean real,
        @Nullable QuadraticNumber exact,
        @Nullable IntPolynomial minimalPolynomial,
        @Nullable ClosedForm closedForm) {
    public static Value of(Rational value) {
        return new Value(Enclosure.of(value), true, QuadraticNumber.of(value), null, null);
    }

    public boolean isZero() {
        return exact != null && exact.isRational() && exact.rational().isZero();
    }

    /** The sign of a real value. */
    public int sign() {
        return isZero() ? 0 : number.sign();
    }

    public Coordinate printed(int digits) {
        return printed(box(digits, 0));
    }

    Coordinate printed(Box box) {
        return box.coordinate(minimalPolynomial, closedForm);
    }

    Box box(int digits, int extra) {
        // Seventeen bits more than the digits need cover Box.radiusNeeded's rounding and its spare ones.
        Ball ball = isZero() ? Ball.ZERO : number.accurate(Decimal.logBelow(digits + extra + 5) + 17);
        return new Box(ball, exact, real, digits, extra);
    }
}
