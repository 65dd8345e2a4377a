package staircase.poly.algebraic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import staircase.control.Budget;
import staircase.number.Ball;
import staircase.number.Enclosure;
import staircase.number.Radius;
import staircase.number.Rational;
import staircase.poly.IntPolynomial;

/**
 * A real algebraic number: a square-free integer polynomial, and an interval that isolates one of its roots. The number
 * is the only root strictly between {@link #low} and {@link #high}, or equal to both. Every question narrows that
 * interval as far as it needs, so all answers are exact, and one number belongs to one thread.
 *
 * <p>One number has many polynomials, so ask {@link #compareTo(RealRoot)}, and not {@code equals}, whether two are equal.
 */
public final class RealRoot implements Enclosure, Comparable<RealRoot> {
    /** Most distinct numbers part within so many halvings, which cost less than the gcd that shows two to be equal. */
    private static final int HALVINGS_BEFORE_GCD = 16;

    private static final Rational HALF = Rational.of(1, 2);

    private final IntPolynomial polynomial;
    private final Budget budget;
    /** The polynomial's sign just to the left of the root. */
    private final int signBefore;

    private Rational low;
    private Rational high;

    private RealRoot(IntPolynomial polynomial, Rational low, Rational high, int signBefore, Budget budget) {
        this.polynomial = polynomial;
        this.low = low;
        this.high = high;
        this.signBefore = signBefore;
        this.budget = budget;
    }

    /** A rational number. */
    public static RealRoot of(Rational value) {
        IntPolynomial linear = new IntPolynomial(value.numerator().negate(), value.denominator());
        return new RealRoot(linear, value, value, -1, Budget.UNLIMITED);
    }

    /** The real roots of a square-free polynomial, rising. Later questions about them are charged to the budget too. */
    public static List<RealRoot> of(IntPolynomial f, Budget budget) {
        List<Rational> ends = RootIsolation.ends(f, budget);
        List<RealRoot> roots = new ArrayList<>();
        for (int k = 0; k < ends.size(); k += 2) {
            int later = (ends.size() - k) / 2;
            int before = later % 2 == 0 ? f.leading().signum() : -f.leading().signum();
            roots.add(new RealRoot(f, ends.get(k), ends.get(k + 1), before, budget));
        }
        return roots;
    }

    public IntPolynomial polynomial() {
        return polynomial;
    }

    public Rational low() {
        return low;
    }

    public Rational high() {
        return high;
    }

    /** Whether the interval is one point. It is from the start if the polynomial is linear. */
    public boolean isExact() {
        return low.equals(high);
    }

    /** The sign of this root minus {@code value}. */
    public int compareTo(Rational value) {
        if (isExact()) {
            return low.compareTo(value);
        }
        if (value.compareTo(low) <= 0 || value.compareTo(high) >= 0) {
            return value.compareTo(low) <= 0 ? 1 : -1;
        }
        int side = scaledValue(polynomial, value).signum() * signBefore;
        low = side >= 0 ? value : low;
        high = side <= 0 ? value : high;
        return side;
    }

    /** The sign of this number minus another. */
    @Override
    public int compareTo(RealRoot other) {
        for (int round = 0; high.compareTo(other.low) > 0 && other.high.compareTo(low) > 0; round++) {
            if (round == HALVINGS_BEFORE_GCD && isSameNumber(other)) {
                return 0;
            }
            halve();
            other.halve();
        }
        return low.add(high).compareTo(other.low.add(other.high));
    }

    /** A root of the other's polynomial that lies in the other's interval is the other. */
    private boolean isSameNumber(RealRoot other) {
        IntPolynomial common = polynomial.gcd(other.polynomial);
        if (common.degree() < 1 || !isRootOf(common)) {
            return false;
        }
        return other.isExact() ? compareTo(other.low) == 0 : compareTo(other.low) > 0 && compareTo(other.high) < 0;
    }

    @Override
    public int sign() {
        return compareTo(Rational.ZERO);
    }

    /** Halves the interval. */
    public void halve() {
        int unused = compareTo(low.add(high).multiply(HALF));
    }

    /** A ball around the root, of radius about 2^-bits. */
    @Override
    public Ball at(int bits) {
        Rational width = Rational.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits));
        while (high.subtract(low).compareTo(width) > 0) {
            halve();
        }
        return Ball.of(low, bits).widened(Radius.ofLog(-bits));
    }

    /** The sign of {@code g} at this root. */
    public int sign(IntPolynomial g) {
        IntPolynomial slope = g.derivative().map(BigInteger::abs);
        for (int round = 0; !isExact(); round++) {
            Rational reach = low.add(high).signum() < 0 ? low.negate() : high;
            Rational value = value(g, low);
            if (value.abs().compareTo(value(slope, reach).multiply(high.subtract(low))) > 0) {
                return value.signum();
            }
            if (round == 3 && isRootOf(polynomial.gcd(g))) {
                return 0;
            }
            for (int k = 0; k <= round; k++) {
                halve();
            }
        }
        return scaledValue(g, low).signum();
    }

    /** Whether a divisor of the polynomial vanishes here. */
    private boolean isRootOf(IntPolynomial divisor) {
        // An end may be another root of the divisor, which halving leaves behind.
        while (!isExact()
                && scaledValue(divisor, low).signum()
                                * scaledValue(divisor, high).signum()
                        == 0) {
            halve();
        }
        return scaledValue(divisor, low).signum() * scaledValue(divisor, high).signum() <= 0;
    }

    private Rational value(IntPolynomial f, Rational x) {
        return Rational.of(scaledValue(f, x), x.denominator().pow(Math.max(0, f.degree())));
    }

    /** f(x) times the denominator of x to the degree. */
    private BigInteger scaledValue(IntPolynomial f, Rational x) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger power = BigInteger.ONE;
        for (int k = f.degree(); k >= 0; k--) {
            budget.spendProduct(sum, x.numerator());
            budget.spendProduct(power, f.coefficient(k));
            sum = sum.multiply(x.numerator()).add(f.coefficient(k).multiply(power));
            power = power.multiply(x.denominator());
        }
        return sum;
    }
}
