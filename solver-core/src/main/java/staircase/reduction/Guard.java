package staircase.reduction;

import staircase.poly.Condition;

/**
 * A condition without which what was typed has no value, or not the one that its helper has: a denominator is not
 * zero, or an even root is not negative.
 *
 * @param subject the denominator or the root, in the plain syntax
 */
public record Guard(Condition condition, String subject) {
    public boolean isDenominator() {
        return !condition.relation().isOrder();
    }
}
