package staircase.reduction;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import staircase.control.Limits;
import staircase.expression.Expansion;
import staircase.expression.Numerals;
import staircase.modular.Factor;
import staircase.number.Rational;
import staircase.poly.Factors;
import staircase.poly.Polynomial;

/**
 * A quotient of polynomials over Q whose denominator is kept in factors, so that sums have the least common one.
 * Nothing is cancelled: where a numerator and its denominator both vanish, there is a candidate to reject.
 * Unlike a {@link staircase.poly.elimination.Fraction}, it knows which factors need an inverse and which can change the sign, and it
 * refuses a product that would pass the limits on what is typed.
 *
 * @param bottom distinct primitive factors
 */
record Ratio(Polynomial top, List<Factor<Polynomial>> bottom) {
    /** Larger denominators are kept whole, which costs only a larger common denominator. */
    private static final int MOST_FACTORED = 48;

    static Ratio of(Polynomial f) {
        return new Ratio(f, List.of());
    }

    Polynomial denominator() {
        return cleared(top.ring().one(), bottom, List.of());
    }

    /** A polynomial with the same sign wherever this is defined. */
    Polynomial signed() {
        return cleared(
                top,
                bottom.stream()
                        .map(factor -> new Factor<>(factor.polynomial(), factor.multiplicity() % 2))
                        .toList(),
                List.of());
    }

    /** {@code f} times what {@code wanted} has beyond {@code had}. */
    private static Polynomial cleared(Polynomial f, List<Factor<Polynomial>> wanted, List<Factor<Polynomial>> had) {
        Polynomial product = f;
        for (Factor<Polynomial> factor : wanted) {
            int missing = factor.multiplicity() - exponent(had, factor.polynomial());
            if (missing > 0) {
                product = Expansion.product(product, Expansion.power(factor.polynomial(), missing));
            }
        }
        return product;
    }

    private static int exponent(List<Factor<Polynomial>> factors, Polynomial f) {
        return factors.stream()
                .filter(factor -> factor.polynomial().equals(f))
                .mapToInt(Factor::multiplicity)
                .sum();
    }

    private List<Factor<Polynomial>> merged(Ratio other, IntBinaryOperator rule) {
        return Stream.concat(bottom.stream(), other.bottom.stream())
                .map(Factor::polynomial)
                .distinct()
                .map(f -> new Factor<>(f, rule.applyAsInt(exponent(bottom, f), exponent(other.bottom, f))))
                .toList();
    }

    Ratio add(Ratio other) {
        List<Factor<Polynomial>> common = merged(other, Math::max);
        return new Ratio(cleared(top, common, bottom).add(cleared(other.top, common, other.bottom)), common);
    }

    Ratio subtract(Ratio other) {
        return add(other.negate());
    }

    Ratio negate() {
        return new Ratio(top.negate(), bottom);
    }

    Ratio scale(Rational factor) {
        return new Ratio(top.scale(factor), bottom);
    }

    Ratio multiply(Ratio other) {
        return new Ratio(Expansion.product(top, other.top), merged(other, Integer::sum));
    }

    /** The quotient by one that is not zero. */
    Ratio divide(Ratio other) {
        return multiply(other.inverse());
    }

    /** The reciprocal of one that is not zero. */
    Ratio inverse() {
        List<Factor<Polynomial>> factors = top.isConstant()
                ? List.of()
                : top.size() == 1 || (top.degree() <= MOST_FACTORED && top.size() <= 8 * MOST_FACTORED)
                        ? Factors.of(top)
                        : List.of(new Factor<>(top.primitive(), 1));
        Rational content = top.leadingCoefficient();
        for (Factor<Polynomial> factor : factors) {
            content = content.divide(factor.polynomial().leadingCoefficient().pow(factor.multiplicity()));
        }
        return new Ratio(denominator().scale(content.inverse()), factors);
    }

    /** Any power, of one that is not zero if it is negative. */
    Ratio pow(BigInteger exponent) {
        if (exponent.signum() < 0) {
            return inverse().pow(exponent.negate());
        } else if (exponent.signum() == 0) {
            return of(top.ring().one());
        } else if (top.isConstant() && bottom.isEmpty()) {
            return of(top.ring().constant(Numerals.power(top.constantTerm(), exponent)));
        }
        int largest = bottom.stream().mapToInt(Factor::multiplicity).max().orElse(1);
        if (exponent.bitLength() > 30 || exponent.longValue() * largest > Limits.EXPONENT) {
            throw Limits.exponent();
        }
        int n = exponent.intValue();
        return new Ratio(
                Expansion.power(top, n),
                bottom.stream()
                        .map(factor -> new Factor<>(factor.polynomial(), n * factor.multiplicity()))
                        .toList());
    }

    Ratio squared() {
        return pow(BigInteger.TWO);
    }
}
