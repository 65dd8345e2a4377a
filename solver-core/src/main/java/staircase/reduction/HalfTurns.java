package staircase.reduction;

import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.number.ClosedForm;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.number.Transcendental;
import staircase.roots.Value;

/**
 * An angle over pi.
 *
 * @param exact the same number, if it is known to be rational. Otherwise it is not zero
 */
public record HalfTurns(Enclosure number, @Nullable Rational exact) {
    private static final Rational DEGREES = Rational.of(180);

    public static HalfTurns of(Rational exact) {
        return new HalfTurns(Enclosure.of(exact), exact);
    }

    /** The angle of a point of the unit circle, in (-1, 1]. */
    public static HalfTurns of(Value cosine, Value sine, Progress progress) {
        return new HalfTurns(
                Transcendental.angle(sine.number(), sine.isZero(), cosine.number(), cosine.isZero(), progress)
                        .over(Transcendental.pi(progress))
                        .remembered(),
                null);
    }

    /** The angle that {@code unit} times is this and k whole turns. */
    public HalfTurns sheet(BigInteger k, Rational unit) {
        Rational turns = Rational.of(k.shiftLeft(1));
        return exact != null
                ? of(exact.add(turns).divide(unit))
                : new HalfTurns(number.plus(Enclosure.of(turns)).times(Enclosure.of(unit.inverse())), null);
    }

    /** The whole turns in {@code unit} times this, give or take one. */
    public BigInteger turns(Rational unit) {
        return number.times(Enclosure.of(unit)).within(-2).centre().inUnits(1).re();
    }

    /** The sign of the difference, or nothing if the two are not both exact and agree to so many bits. */
    public Optional<Integer> compare(HalfTurns other, int mostBits) {
        return exact != null && other.exact != null
                ? Optional.of(Integer.signum(exact.compareTo(other.exact)))
                : Optional.of(number.minus(other.number).sign(mostBits)).filter(sign -> sign != 0);
    }

    public Value radians(Enclosure pi) {
        return exact != null && exact.isZero()
                ? Value.of(exact)
                : new Value(
                        number.times(pi),
                        true,
                        null,
                        null,
                        exact == null ? null : ClosedForm.multiple(exact, ClosedForm.PI));
    }

    public Value degrees() {
        return exact != null
                ? Value.of(exact.multiply(DEGREES))
                : new Value(number.times(Enclosure.of(DEGREES)), true, null, null, null);
    }
}
