package staircase.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import staircase.number.ClosedForm.Negation;
import staircase.number.ClosedForm.Numeral;
import staircase.number.ClosedForm.Product;
import staircase.number.ClosedForm.Quotient;
import staircase.number.ClosedForm.Root;
import staircase.number.ClosedForm.Sum;

/**
 * A term of a formula: a fraction times a radical.
 *
 * @param radical the factors of a product such as {@code sqrt(3)*I}; none for 1
 */
public record Surd(Rational factor, List<ClosedForm> radical) {
    /** Powers are sought by trial division up to here, which finds all squares in numbers below the cube of this. */
    private static final int TRIAL_LIMIT = 1 << 15;

    public static Surd of(Rational value) {
        return new Surd(value, List.of());
    }

    /** The principal square root of a number that is not zero, with an integer under the root sign. */
    public static Surd sqrt(Rational square) {
        BigInteger[] top = rootAndRest(square.numerator().abs(), 2);
        BigInteger[] bottom = rootAndRest(square.denominator(), 2);
        BigInteger radicand = top[1].multiply(bottom[1]);
        Surd whole = of(Rational.of(top[0], bottom[0].multiply(bottom[1])));
        Surd real =
                radicand.equals(BigInteger.ONE) ? whole : whole.times(new Root(new Numeral(Rational.of(radicand)), 2));
        return square.signum() < 0 ? real.times(ClosedForm.I) : real;
    }

    /** The positive root of a positive number, with the least index that will do. */
    public static Surd root(Rational power, int index) {
        for (int part = 2; part <= index; part++) {
            if (index % part == 0) {
                Rational root = Rational.of(
                        BigIntegers.root(power.numerator(), part), BigIntegers.root(power.denominator(), part));
                if (root.pow(part).equals(power)) {
                    return root(root, index / part);
                }
            }
        }
        if (index <= 2) {
            return index == 1 ? of(power) : sqrt(power);
        }
        BigInteger[] top = rootAndRest(power.numerator(), index);
        BigInteger[] bottom = rootAndRest(power.denominator(), index);
        Rational rest = Rational.of(top[1], bottom[1]);
        return of(Rational.of(top[0], bottom[0])).times(new Root(new Numeral(rest), index));
    }

    /** An s and an r with {@code value = s^index r}. */
    public static BigInteger[] rootAndRest(BigInteger value, int index) {
        BigInteger root = BigInteger.ONE;
        BigInteger single = BigInteger.ONE;
        BigInteger rest = value;
        // Once the rest is below d^(index + 1), it holds such a power only if it is one.
        for (int d = 2;
                d < TRIAL_LIMIT && (BigIntegers.ceilLog2(d + 1) - 1L) * (index + 1) < rest.bitLength();
                d += 1 + d % 2) {
            BigInteger divisor = BigInteger.valueOf(d);
            int power = 0;
            for (; rest.mod(divisor).signum() == 0; power++) {
                rest = rest.divide(divisor);
            }
            if (power > 0) {
                root = root.multiply(divisor.pow(power / index));
                single = single.multiply(divisor.pow(power % index));
            }
        }
        BigInteger last = BigIntegers.root(rest, index);
        return last.pow(index).equals(rest)
                ? new BigInteger[] {root.multiply(last), single}
                : new BigInteger[] {root, single.multiply(rest)};
    }

    public Surd times(Rational more) {
        return new Surd(factor.multiply(more), radical);
    }

    public Surd times(ClosedForm more) {
        return new Surd(factor, Stream.concat(radical.stream(), Stream.of(more)).toList());
    }

    /** The terms that are not zero, over one denominator: {@code (1 - sqrt(5))/2}. */
    public static ClosedForm sum(List<Surd> all) {
        BigInteger denominator =
                Rational.commonDenominator(all.stream().map(Surd::factor).toList());
        List<ClosedForm> terms = all.stream()
                .filter(term -> !term.factor.isZero())
                .map(term -> term.scaledBy(denominator))
                .toList();
        ClosedForm sum =
                terms.isEmpty() ? new Numeral(Rational.ZERO) : terms.size() == 1 ? terms.get(0) : new Sum(terms);
        return denominator.equals(BigInteger.ONE) ? sum : new Quotient(sum, denominator);
    }

    private ClosedForm scaledBy(BigInteger denominator) {
        Numeral size = new Numeral(Rational.of(factor.abs().scaledBy(denominator)));
        List<ClosedForm> factors = new ArrayList<>(radical);
        if (!size.value().isOne()) {
            factors.add(0, size);
        }
        ClosedForm term = radical.isEmpty() ? size : new Product(List.copyOf(factors));
        return factor.signum() < 0 ? new Negation(term) : term;
    }
}
