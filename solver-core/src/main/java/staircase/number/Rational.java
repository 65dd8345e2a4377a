package staircase.number;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fraction in lowest terms with a positive denominator. Arithmetic on integers takes no gcd. */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    private final BigInteger numerator;
    private final BigInteger denominator;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Rational of(long value) {
        return of(BigInteger.valueOf(value));
    }

    public static Rational of(BigInteger value) {
        return new Rational(value, BigInteger.ONE);
    }

    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigInteger common = BigIntegers.gcd(numerator, denominator);
        if (denominator.signum() < 0) {
            common = common.negate();
        }
        return new Rational(cancel(numerator, common), cancel(denominator, common));
    }

    private static BigInteger cancel(BigInteger value, BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? value : value.divide(factor);
    }

    public BigInteger numerator() {
        return numerator;
    }

    public BigInteger denominator() {
        return denominator;
    }

    public int signum() {
        return numerator.signum();
    }

    public boolean isZero() {
        return signum() == 0;
    }

    public boolean isOne() {
        return isInteger() && numerator.equals(BigInteger.ONE);
    }

    public boolean isInteger() {
        return denominator.equals(BigInteger.ONE);
    }

    /** The bits of the larger of numerator and denominator. */
    public int bits() {
        return Math.max(BigIntegers.bits(numerator), denominator.bitLength());
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational add(Rational other) {
        if (isInteger() && other.isInteger()) {
            return of(numerator.add(other.numerator));
        }
        // Only a factor that the denominators share can cancel (Knuth, Section 4.5.1).
        BigInteger shared = BigIntegers.gcd(denominator, other.denominator);
        BigInteger own = cancel(denominator, shared);
        BigInteger sum = numerator.multiply(cancel(other.denominator, shared)).add(other.numerator.multiply(own));
        BigInteger common = BigIntegers.gcd(sum, shared);
        return new Rational(cancel(sum, common), own.multiply(cancel(other.denominator, common)));
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        if (isInteger() && other.isInteger()) {
            return of(numerator.multiply(other.numerator));
        }
        BigInteger first = BigIntegers.gcd(numerator, other.denominator);
        BigInteger second = BigIntegers.gcd(other.numerator, denominator);
        return new Rational(
                cancel(numerator, first).multiply(cancel(other.numerator, second)),
                cancel(denominator, second).multiply(cancel(other.denominator, first)));
    }

    public Rational inverse() {
        if (isZero()) {
            throw new ArithmeticException("division by zero");
        }
        return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
    }

    public Rational divide(Rational other) {
        return multiply(other.inverse());
    }

    /** This to a non-negative power. */
    public Rational pow(int exponent) {
        return new Rational(numerator.pow(exponent), denominator.pow(exponent));
    }

    /** This times {@code multiple}, which the denominator must divide. */
    public BigInteger scaledBy(BigInteger multiple) {
        return numerator.multiply(cancel(multiple, denominator));
    }

    /** The least common multiple of the values' denominators. */
    public static BigInteger commonDenominator(List<Rational> values) {
        BigInteger common = BigInteger.ONE;
        for (Rational value : values) {
            common = value.isInteger() ? common : BigIntegers.lcm(common, value.denominator);
        }
        return common;
    }

    @Override
    public int compareTo(Rational other) {
        return denominator.equals(other.denominator)
                ? numerator.compareTo(other.numerator)
                : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** {@code -3/2}, or {@code 7}. */
    @Override
    public String toString() {
        return isInteger() ? Digits.of(numerator) : Digits.of(numerator) + "/" + Digits.of(denominator);
    }
}
