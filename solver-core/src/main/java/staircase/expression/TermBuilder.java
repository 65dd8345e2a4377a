package staircase.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import staircase.control.Limits;
import staircase.expression.UnexpandedTerm.Bracket;
import staircase.number.Rational;

/** Gathers the factors of a {@link UnexpandedTerm}, and refuses numbers and exponents that pass a limit. */
final class TermBuilder {
    private Rational coefficient = Rational.ONE;
    private int[] powers = new int[4];
    private int length;
    private final List<Bracket> brackets = new ArrayList<>(0);

    void multiply(Rational factor) {
        if (!factor.isOne()) {
            coefficient = coefficient.isOne() ? factor : Numerals.checked(coefficient.multiply(factor));
        }
    }

    /** Multiplies by a power of {@code factor}. The exponent is not negative. */
    void multiply(UnexpandedTerm factor, BigInteger exponent) {
        if (!factor.isConstant() && exponent.signum() > 0) {
            int times = exponent.bitLength() > 30 ? Integer.MAX_VALUE : exponent.intValue();
            for (int k = 0; k < factor.powers().length; k += 2) {
                multiplyByVariable(factor.powers()[k], (long) factor.powers()[k + 1] * times);
            }
            for (Bracket bracket : factor.brackets()) {
                brackets.add(
                        new Bracket(bracket.sum(), checked((long) bracket.exponent() * times), bracket.position()));
            }
        }
        multiply(
                exponent.equals(BigInteger.ONE) || factor.coefficient().isOne()
                        ? factor.coefficient()
                        : Numerals.power(factor.coefficient(), exponent));
    }

    private void multiplyByVariable(int variable, long exponent) {
        int k = 0;
        while (k < length && powers[k] != variable) {
            k += 2;
        }
        if (k == length) {
            length += 2;
            powers = length > powers.length ? Arrays.copyOf(powers, 2 * length) : powers;
            powers[k] = variable;
        }
        powers[k + 1] = checked(powers[k + 1] + exponent);
    }

    private static int checked(long exponent) {
        if (exponent > Limits.EXPONENT) {
            throw Limits.exponent();
        }
        return (int) exponent;
    }

    UnexpandedTerm build() {
        return new UnexpandedTerm(
                coefficient, Arrays.copyOf(powers, length), brackets.isEmpty() ? List.of() : brackets);
    }
}
