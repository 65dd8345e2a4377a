package staircase.reduction.back;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.family.Extension;
import staircase.modular.Factor;
import staircase.number.BigIntegers;
import staircase.number.Rational;
import staircase.poly.Arithmetic;
import staircase.poly.ExactDivision;
import staircase.poly.Factors;
import staircase.poly.MultivariateGcd;
import staircase.poly.Polynomial;
import staircase.poly.elimination.Fraction;
import staircase.reduction.Angle;
import staircase.reduction.HalfTurns;
import staircase.reduction.Window;
import staircase.reduction.back.PlainSigns.Sign;
import staircase.reduction.back.SolvedFamily.Formula;
import staircase.reduction.back.SolvedFamily.Proviso;

/**
 * The formula of an angle in one row, from those of its cosine and sine.
 *
 * @param low a bound below its values, over pi
 * @param high the same above
 * @param flatOnlyWith for an arccosine, names of which one vanishes wherever the sine does, if such are known. There the
 *     arccosine with the other sign gives the same points, and comes to them from the other side
 */
record AngleFormula(Angle angle, Formula formula, Rational low, Rational high, Optional<List<String>> flatOnlyWith) {
    private static final Rational HALF = Rational.of(1, 2);

    /** The formula plus some periods, and what it takes for that to lie in the window. */
    record Placed(Formula formula, List<Proviso> provided) {}

    /** @param turning the sign that the row gives the sine, which need not be its own if two rows may swap */
    static AngleFormula of(
            Angle angle,
            Fraction cos,
            Fraction sin,
            Sign turning,
            PlainSigns signs,
            Extension field,
            Arithmetic exact) {
        Rational factor = angle.unit().inverse();
        int across = signs.of(cos).side();
        // If one is zero, the other is 1 or -1.
        if ((sin.isZero() && across != 0) || (cos.isZero() && signs.of(sin).side() != 0)) {
            Rational value = factor.multiply(
                    sin.isZero()
                            ? Rational.of(1 - across, 2)
                            : Rational.of(signs.of(sin).side(), 2));
            return new AngleFormula(angle, new Formula.OfPi(value), value, value, Optional.empty());
        }
        int side = sin.isZero() ? 1 : turning.side();
        if (side != 0 && IntStream.range(0, field.relations().size()).noneMatch(cos.numerator()::uses)) {
            Rational near = across < 0 ? HALF : Rational.ZERO;
            Rational far = across > 0 ? HALF : Rational.ONE;
            return new AngleFormula(
                    angle,
                    new Formula.Arccosine(factor.multiply(Rational.of(side)), cos),
                    factor.multiply(side > 0 ? near : far.negate()),
                    factor.multiply(side > 0 ? far : near.negate()),
                    turning.zeroOnlyWith());
        }
        Sign up = signs.of(sin);
        Rational far = factor.multiply(across > 0 ? HALF : Rational.ONE);
        // Where a sine that is never positive is zero, the angle may be a half turn forwards.
        boolean below = up.side() < 0 && (across > 0 || up.isStrict());
        return new AngleFormula(
                angle,
                direction(factor, sin, cos, signs, field, exact),
                up.side() > 0 ? Rational.ZERO : far.negate(),
                below ? Rational.ZERO : far,
                Optional.empty());
    }

    /** The angle of a point, without a positive factor that its two coordinates share. */
    private static Formula direction(
            Rational multiple, Fraction sin, Fraction cos, PlainSigns signs, Extension field, Arithmetic exact) {
        Polynomial shared = MultivariateGcd.of(sin.denominator(), cos.denominator());
        Polynomial common = sin.denominator().multiply(ExactDivision.of(cos.denominator(), shared));
        Polynomial unsigned = common.ring().one();
        int sign = common.leadingCoefficient().signum();
        for (Factor<Polynomial> factor : Factors.of(common)) {
            int own = factor.multiplicity() % 2 == 0
                    ? 1
                    : signs.of(factor.polynomial()).side();
            unsigned = own == 0 ? unsigned.multiply(factor.polynomial()) : unsigned;
            sign *= own == 0 ? 1 : own;
        }
        List<Polynomial> whole = Stream.of(sin, cos)
                .map(f -> f.numerator().multiply(ExactDivision.of(common, f.denominator())))
                .toList();
        List<Rational> numbers =
                whole.stream().flatMap(f -> f.coefficients().stream()).toList();
        BigInteger below = Rational.commonDenominator(numbers);
        BigInteger above = numbers.stream().map(c -> c.scaledBy(below)).reduce(BigInteger.ZERO, BigIntegers::gcd);
        Rational scale = Rational.of(below, above).multiply(Rational.of(sign));
        return new Formula.Direction(
                multiple,
                field.simplest(new Fraction(whole.get(0).scale(scale), unsigned), exact),
                field.simplest(new Fraction(whole.get(1).scale(scale), unsigned), exact));
    }

    /**
     * The formula in each period in which it may meet the window. Without bounds it stands for all periods at once.
     *
     * @param exceptions hears names on whose zeros a period that was left out may touch the window after all
     */
    List<Placed> placed(Consumer<String> exceptions) {
        if (angle.bounds().isEmpty()) {
            return List.of(new Placed(formula, List.of()));
        }
        List<Placed> all = new ArrayList<>();
        for (BigInteger sheet : angle.window().isEmpty() ? List.<BigInteger>of() : AngleValues.sheets(angle)) {
            Rational shift = angle.period().multiply(Rational.of(sheet));
            provisos(shift, exceptions).ifPresent(provided -> all.add(new Placed(shifted(shift), provided)));
        }
        return all;
    }

    private Formula shifted(Rational shift) {
        return formula instanceof Formula.OfPi exact
                ? new Formula.OfPi(exact.factor().add(shift))
                : shift.isZero() ? formula : new Formula.Shifted(formula, shift);
    }

    /** The bounds that do not plainly hold, or nothing if one plainly fails. */
    private Optional<List<Proviso>> provisos(Rational shift, Consumer<String> exceptions) {
        List<Proviso> provided = new ArrayList<>();
        boolean touchesOnly = false;
        for (Window.Bound bound : angle.window().bounds()) {
            int first = HalfTurns.of(low.add(shift))
                    .compare(bound.value(), Window.MOST_BITS)
                    .orElse(-1);
            int last = HalfTurns.of(high.add(shift))
                    .compare(bound.value(), Window.MOST_BITS)
                    .orElse(1);
            // The formula atan2 never gives a half turn backwards.
            first = first == 0 && formula instanceof Formula.Direction && isHalfTurnBack(low) ? 1 : first;
            int[] holding = IntStream.rangeClosed(first, last)
                    .filter(bound.relation()::holdsFor)
                    .toArray();
            if (holding.length == 0) {
                return Optional.empty();
            } else if (holding.length <= last - first) {
                provided.add(new Proviso.Bounded(angle.name(), bound));
                touchesOnly |= holding.length == 1
                        && holding[0] == 0
                        && (first == 0 ? low : high).multiply(angle.unit()).isInteger();
            }
        }
        // In a window of one point, every row only touches, so none can stand in for another.
        if (touchesOnly && flatOnlyWith.isPresent() && angle.window().isWide()) {
            flatOnlyWith.get().forEach(exceptions);
            return Optional.empty();
        }
        return Optional.of(provided);
    }

    private boolean isHalfTurnBack(Rational value) {
        return value.multiply(angle.unit()).negate().isOne();
    }
}
