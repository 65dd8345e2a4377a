package staircase.number;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** A vector of fractions, held as integers over one positive denominator so that arithmetic needs few gcds. */
public final class RationalVector {
    private final BigInteger[] numerators;
    private final BigInteger denominator;

    /** Takes over the array. */
    public RationalVector(BigInteger[] numerators, BigInteger denominator) {
        this.numerators = numerators;
        this.denominator = denominator;
    }

    public static RationalVector of(List<Rational> values) {
        BigInteger common = Rational.commonDenominator(values);
        return new RationalVector(
                values.stream().map(value -> value.scaledBy(common)).toArray(BigInteger[]::new), common);
    }

    public int length() {
        return numerators.length;
    }

    public BigInteger numerator(int index) {
        return numerators[index];
    }

    public BigInteger[] numerators() {
        return numerators.clone();
    }

    public BigInteger denominator() {
        return denominator;
    }

    /** One entry in lowest terms, at the cost of a gcd. */
    public Rational get(int index) {
        return Rational.of(numerators[index], denominator);
    }

    /** The same vector over the least denominator. */
    public RationalVector reduced() {
        BigInteger[] all = Arrays.copyOf(numerators, length() + 1);
        all[length()] = denominator;
        BigInteger common = BigIntegers.gcd(all);
        if (common.equals(BigInteger.ONE)) {
            return this;
        }
        return new RationalVector(
                Arrays.stream(numerators).map(top -> top.divide(common)).toArray(BigInteger[]::new),
                denominator.divide(common));
    }
}
