package staircase.poly.elimination;

import java.util.List;
import java.util.function.UnaryOperator;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;

/** A quotient of two polynomials of one ring. Sums and products are not cancelled, and their work is counted. */
public record Fraction(Polynomial numerator, Polynomial denominator) {
    public static Fraction of(Polynomial whole) {
        return new Fraction(whole, whole.ring().one());
    }

    public boolean isZero() {
        return numerator.isZero();
    }

    /** The number of terms. */
    public int size() {
        return numerator.size() + denominator.size();
    }

    public Fraction map(UnaryOperator<Polynomial> mapping) {
        return new Fraction(mapping.apply(numerator), mapping.apply(denominator));
    }

    public Fraction negate() {
        return new Fraction(numerator.negate(), denominator);
    }

    public Fraction inverse() {
        return new Fraction(denominator, numerator);
    }

    public Fraction add(Fraction other, Arithmetic exact) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (denominator.equals(other.denominator)) {
            return new Fraction(numerator.add(other.numerator), denominator);
        }
        Fraction ratio = new Fraction(denominator, other.denominator).cancelled(exact);
        return new Fraction(
                exact.times(numerator, ratio.denominator).add(exact.times(other.numerator, ratio.numerator)),
                exact.times(denominator, ratio.denominator));
    }

    public Fraction multiply(Fraction other, Arithmetic exact) {
        return new Fraction(exact.times(numerator, other.numerator), exact.times(denominator, other.denominator));
    }

    /** In lowest terms over the integers, with a positive leading coefficient below. */
    public Fraction cancelled(Arithmetic exact) {
        Polynomial gcd = exact.gcd(List.of(numerator, denominator));
        Polynomial common = denominator.leadingCoefficient().signum() < 0 ? gcd.negate() : gcd;
        return map(f -> exact.over(f, common));
    }
}
