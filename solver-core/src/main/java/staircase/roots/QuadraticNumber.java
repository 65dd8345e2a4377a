package staircase.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import staircase.modular.Field;
import staircase.number.ClosedForm;
import staircase.number.Rational;
import staircase.number.Surd;
import staircase.poly.IntPolynomial;
import staircase.poly.Univariate;

/**
 * The number {@code rational + sign * sqrt(square)}, where the root of a negative number is i times a positive one.
 *
 * @param square 0 for a rational number, and otherwise not a square
 * @param sign 0 for a rational number, and otherwise 1 or -1
 */
public record QuadraticNumber(Rational rational, Rational square, int sign) {
    public static QuadraticNumber of(Rational value) {
        return new QuadraticNumber(value, Rational.ZERO, 0);
    }

    /** A root of an irreducible polynomial of degree 1 or 2. */
    static QuadraticNumber root(IntPolynomial q, int sign) {
        Rational constant = Rational.of(q.coefficient(0), q.leading());
        if (q.degree() == 1) {
            return of(constant.negate());
        }
        Rational middle = Rational.of(q.coefficient(1).negate(), q.leading().shiftLeft(1));
        return new QuadraticNumber(middle, middle.pow(2).subtract(constant), sign);
    }

    public boolean isRational() {
        return sign == 0;
    }

    public boolean isReal() {
        return square.signum() >= 0;
    }

    /** The primitive minimal polynomial. */
    public IntPolynomial minimalPolynomial() {
        List<Rational> coefficients = isRational()
                ? List.of(rational.negate(), Rational.ONE)
                : List.of(rational.pow(2).subtract(square), rational.multiply(Rational.of(-2)), Rational.ONE);
        return Univariate.of(Field.Q, coefficients).numerator();
    }

    /** The other root of this number's minimal polynomial, or a rational number itself. */
    QuadraticNumber conjugate() {
        return new QuadraticNumber(rational, square, -sign);
    }

    /** The value of each of {@code tops} over {@code bottom} at the root of q that has the sign 1, or is rational. */
    static List<QuadraticNumber> quotients(IntPolynomial q, List<IntPolynomial> tops, IntPolynomial bottom) {
        // The root is (a + sqrt(radicand)) / c in integers, with c positive.
        boolean linear = q.degree() == 1;
        BigInteger c = q.leading().abs().shiftLeft(linear ? 0 : 1);
        BigInteger a = q.coefficient(q.degree() - 1)
                .multiply(BigInteger.valueOf(-q.leading().signum()));
        BigInteger radicand = linear
                ? BigInteger.ZERO
                : a.multiply(a).subtract(q.leading().multiply(q.coefficient(0)).shiftLeft(2));
        int degree = tops.stream().mapToInt(IntPolynomial::degree).reduce(bottom.degree(), Math::max);
        SurdValues at = new SurdValues(a, radicand, c);
        SurdValues.Pair v = at.scaledValue(bottom, degree);
        List<QuadraticNumber> values = new ArrayList<>();
        for (IntPolynomial top : tops) {
            SurdValues.Pair u = at.scaledValue(top, degree);
            values.add(linear ? of(Rational.of(u.plain(), v.plain())) : quotient(u, v, at, radicand));
        }
        return values;
    }

    private static QuadraticNumber quotient(SurdValues.Pair u, SurdValues.Pair v, SurdValues at, BigInteger radicand) {
        SurdValues.Pair conjugate = new SurdValues.Pair(v.plain(), v.surd().negate());
        SurdValues.Pair top = at.product(u, conjugate);
        BigInteger norm = at.product(v, conjugate).plain();
        Rational second = Rational.of(top.surd(), norm);
        return new QuadraticNumber(
                Rational.of(top.plain(), norm), second.pow(2).multiply(Rational.of(radicand)), second.signum());
    }

    /** {@code -3/2}, {@code (1 + sqrt(5))/2} or {@code -sqrt(3)*I}. */
    public ClosedForm closedForm() {
        Surd root = isRational() ? Surd.of(Rational.ZERO) : Surd.sqrt(square).times(Rational.of(sign));
        return Surd.sum(List.of(Surd.of(rational), root));
    }

    @Override
    public String toString() {
        return isRational() ? rational.toString() : closedForm().toString();
    }
}
