package staircase.reduction;

import java.util.ArrayList;
import java.util.List;
import staircase.number.ClosedForm;
import staircase.number.Rational;
import staircase.poly.Condition;

/**
 * A name that occurs only in sines and cosines, and in bounds.
 *
 * @param unit the helpers are the cosine and the sine of this multiple of the angle
 * @param winds whether the bounds were found to be more than a period apart, when an arc was wanted for them
 */
public record Angle(String name, Rational unit, String cosine, String sine, List<Bound> bounds, boolean winds) {
    /**
     * The condition that the angle stands in {@code relation} to a value.
     *
     * @param text the condition in the plain syntax
     */
    public record Bound(Condition.Relation relation, HalfTurns value, String text) {
        public boolean isLower() {
            return relation.isOrder() && relation.holdsFor(1);
        }

        public boolean isUpper() {
            return relation.isOrder() && relation.holdsFor(-1);
        }
    }

    Angle wound() {
        return new Angle(name, unit, cosine, sine, bounds, true);
    }

    /** The period over pi. */
    public Rational period() {
        return Rational.of(unit.denominator().shiftLeft(1));
    }

    /** The bounds, and unless there is one on each side, the ends of the period around 0. */
    public List<Bound> window() {
        List<Bound> all = new ArrayList<>(bounds);
        if (!isBoundedOnBothSides()) {
            Rational half = Rational.of(unit.denominator());
            all.add(new Bound(Condition.Relation.GREATER, HalfTurns.of(half.negate()), ""));
            all.add(new Bound(Condition.Relation.AT_MOST, HalfTurns.of(half), ""));
        }
        return all;
    }

    public boolean isBoundedOnBothSides() {
        return bounds.stream().anyMatch(Bound::isLower) && bounds.stream().anyMatch(Bound::isUpper);
    }

    /** The text of a rational multiple of a name: {@code -5*pi/6}. */
    public static String multiple(Rational factor, String name) {
        return ClosedForm.multiple(factor, new ClosedForm.Name(name)).toString();
    }
}
