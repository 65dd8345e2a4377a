package staircase.reduction;

import staircase.poly.Condition;

/**
 * A condition without which what was typed has no value, or not the one that its helper has: a denominator is not
 * zero, or an even root or an absolute value is not negative.
 *
 * @param subject the denominator or the root, in the plain syntax
 */
public record Guard(Kind kind, Condition condition, String subject) {
    /** What is guarded. */
    public enum Kind {
        DENOMINATOR,
        EVEN_ROOT,
        /** Unlike an even root, it is real wherever its argument is. */
        ABSOLUTE_VALUE,

        /** The case of {@link SignCases} in which a radicand of the parameters is negative. */
        NEGATIVE_RADICAND
    }

    public boolean isDenominator() {
        return kind == Kind.DENOMINATOR;
    }
}
