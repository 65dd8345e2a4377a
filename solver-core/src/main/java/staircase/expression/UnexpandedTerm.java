package staircase.expression;

import java.util.List;
import staircase.number.Rational;

/**
 * A product whose numbers are worked out and whose brackets are not yet expanded. A polynomial is a list of these.
 *
 * @param powers pairs of a variable's index and its exponent, each variable at most once
 * @param brackets the factors that are sums
 */
@SuppressWarnings("ArrayRecordComponent") // there are millions, and they are never compared
record UnexpandedTerm(Rational coefficient, int[] powers, List<Bracket> brackets) {
    private static final int[] NO_POWERS = {};

    /** A sum of several terms to a positive power, and the offset of its bracket. */
    record Bracket(List<UnexpandedTerm> sum, int exponent, int position) {}

    static UnexpandedTerm of(Rational constant) {
        return new UnexpandedTerm(constant, NO_POWERS, List.of());
    }

    boolean isConstant() {
        return powers.length == 0 && brackets.isEmpty();
    }

    UnexpandedTerm negate() {
        return new UnexpandedTerm(coefficient.negate(), powers, brackets);
    }
}
