package staircase.reduction;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import staircase.number.ClosedForm;
import staircase.number.Rational;
import staircase.poly.Condition;

/**
 * A name that occurs only in sines and cosines, and in bounds.
 *
 * @param unit the helpers are the cosine and the sine of this multiple of the angle
 * @param bounds those that were typed
 * @param windows where its values are listed: between its bounds if there is one on each side, and otherwise in what they
 *     leave of the period around 0. With a bound on one side only, the first period within that bound comes second
 * @param hasFallenBack whether the second takes the place of the first, which held no solution
 */
public record Angle(
        String name,
        Rational unit,
        String cosine,
        String sine,
        List<Window.Bound> bounds,
        List<Window> windows,
        boolean hasFallenBack) {
    /** The window that is in force. */
    public Window window() {
        return windows.get(hasFallenBack ? 1 : 0);
    }

    /** The period over pi. */
    public Rational period() {
        return Rational.of(unit.denominator().shiftLeft(1));
    }

    public boolean isBoundedOnBothSides() {
        return bounds.stream().anyMatch(Window.Bound::isLower)
                && bounds.stream().anyMatch(Window.Bound::isUpper);
    }

    public boolean isBoundedOnOneSide() {
        return windows.size() > 1;
    }

    public boolean canFallBack() {
        return isBoundedOnOneSide() && !hasFallenBack;
    }

    Angle fallenBack() {
        return new Angle(name, unit, cosine, sine, bounds, windows, isBoundedOnOneSide());
    }

    /** The conditions of all its arcs. */
    Stream<Condition> conditions() {
        return windows.stream().flatMap(one -> one.arcs().stream()).flatMap(arc -> arc.conditions().stream());
    }

    /** The same with the image of each of those conditions. */
    Angle map(UnaryOperator<Condition> image) {
        return new Angle(
                name,
                unit,
                cosine,
                sine,
                bounds,
                windows.stream().map(one -> one.map(image)).toList(),
                hasFallenBack);
    }

    /** The text of a rational multiple of a name: {@code -5*pi/6}. */
    public static String multiple(Rational factor, String name) {
        return ClosedForm.multiple(factor, new ClosedForm.Name(name)).toString();
    }
}
