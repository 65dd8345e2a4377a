package staircase.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import staircase.control.Budget;
import staircase.number.Ball;
import staircase.number.Radius;
import staircase.number.Rational;
import staircase.poly.IntPolynomial;

/**
 * A real root of a square-free integer polynomial. It is the only root strictly between {@link #low} and {@link #high},
 * or equal to both. Every question narrows that interval as far as it needs, so all answers are exact.
 */
public final class RealRoot {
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

    /** The real roots of a square-free polynomial, rising: Descartes' rule with bisection (Collins and Akritas). */
    public static List<RealRoot> of(IntPolynomial f, Budget budget) {
        List<Rational> ends = new ArrayList<>();
        if (f.degree() == 1) {
            Rational root = Rational.of(f.coefficient(0).negate(), f.leading());
            ends.addAll(List.of(root, root));
        } else if (f.degree() > 1) {
            int bits = f.rootBoundBits() + 1;
            Rational bound = Rational.of(BigInteger.ONE.shiftLeft(bits));
            IntPolynomial stretched =
                    IntPolynomial.of(f.degree() + 1, k -> f.coefficient(k).shiftLeft(bits * k));
            isolate(shifted(stretched, true, budget), bound.negate(), Rational.ZERO, ends, budget);
            if (f.coefficient(0).signum() == 0) {
                ends.addAll(List.of(Rational.ZERO, Rational.ZERO));
            }
            isolate(stretched, Rational.ZERO, bound, ends, budget);
        }
        List<RealRoot> roots = new ArrayList<>();
        for (int k = 0; k < ends.size(); k += 2) {
            int later = (ends.size() - k) / 2;
            int before = later % 2 == 0 ? f.leading().signum() : -f.leading().signum();
            roots.add(new RealRoot(f, ends.get(k), ends.get(k + 1), before, budget));
        }
        return roots;
    }

    /** A part of the line, with a polynomial whose roots in (0, 1) are those in it; or, with zero, one root. */
    private record Stretch(IntPolynomial f, Rational low, Rational high) {}

    private static void isolate(IntPolynomial whole, Rational from, Rational to, List<Rational> ends, Budget budget) {
        List<Stretch> stack = new ArrayList<>(List.of(new Stretch(whole, from, to)));
        while (!stack.isEmpty()) {
            Stretch stretch = stack.remove(stack.size() - 1);
            IntPolynomial f = stretch.f;
            int n = f.degree();
            int most = f.isZero()
                    ? 1
                    : variations(shifted(IntPolynomial.of(n + 1, k -> f.coefficient(n - k)), false, budget));
            if (most == 1) {
                ends.addAll(List.of(stretch.low, stretch.high));
            } else if (most > 1) {
                Rational middle = stretch.low.add(stretch.high).multiply(HALF);
                IntPolynomial left =
                        IntPolynomial.of(n + 1, k -> f.coefficient(k).shiftLeft(n - k));
                IntPolynomial right = shifted(left, false, budget);
                stack.add(new Stretch(right, middle, stretch.high));
                if (right.coefficient(0).signum() == 0) {
                    stack.add(new Stretch(IntPolynomial.ZERO, middle, middle));
                }
                stack.add(new Stretch(left, stretch.low, middle));
            }
        }
    }

    /** f(x + 1), or f(x - 1) if {@code back}. */
    private static IntPolynomial shifted(IntPolynomial f, boolean back, Budget budget) {
        int n = f.degree();
        budget.spend((n + 1L) * (n + 1) * (10 + f.bits() / 64));
        BigInteger[] c = new BigInteger[n + 1];
        for (int k = 0; k <= n; k++) {
            c[k] = f.coefficient(k);
        }
        for (int i = 0; i < n; i++) {
            for (int k = n - 1; k >= i; k--) {
                c[k] = back ? c[k].subtract(c[k + 1]) : c[k].add(c[k + 1]);
            }
        }
        return new IntPolynomial(c);
    }

    private static int variations(IntPolynomial f) {
        int count = 0;
        int last = 0;
        for (int k = 0; k <= f.degree(); k++) {
            int sign = f.coefficient(k).signum();
            count += sign * last < 0 ? 1 : 0;
            last = sign == 0 ? last : sign;
        }
        return count;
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

    /** The order of this root and one that is known to differ from it. */
    int compareToOther(RealRoot other) {
        while (high.compareTo(other.low) > 0 && other.high.compareTo(low) > 0) {
            halve();
            other.halve();
        }
        return low.add(high).compareTo(other.low.add(other.high));
    }

    /** Halves the interval. */
    public void halve() {
        int unused = compareTo(low.add(high).multiply(HALF));
    }

    /** A ball around the root, of radius about 2^-bits. */
    public Ball enclosed(int bits) {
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
