package staircase.reduction.back;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.groebner.LeadingIdeal;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.number.Transcendental;
import staircase.reduction.Angle;
import staircase.reduction.HalfTurns;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.Window;
import staircase.roots.Value;

/** Places angles between their bounds. Each turn of an angle's helpers is one sheet of its values. */
final class AngleValues {
    private final Enclosure pi;
    private final int mostBits;
    private boolean guessed;

    AngleValues(Reduction reduction, Progress progress) {
        pi = Transcendental.pi(progress);
        // With approximated constants, each doubling of the precision solves the whole system again.
        mostBits = (reduction.has(Symbol::isApproximated) ? 192 : Window.MOST_BITS) + 4 * reduction.bits();
    }

    /** The angle of the helpers at a point. */
    static HalfTurns principal(Angle angle, Selection selection, Selection.Point point, Progress progress) {
        Rational exact = point.halfTurns().get(angle.name());
        return exact != null
                ? HalfTurns.of(exact)
                : HalfTurns.of(
                        selection.value(point.values(), angle.cosine()),
                        selection.value(point.values(), angle.sine()),
                        progress);
    }

    /** A run of sheets that reaches beyond the window at both ends. */
    static List<BigInteger> sheets(Angle angle) {
        BigInteger first = angle.window().from().value().turns(angle.unit()).subtract(BigInteger.TWO);
        BigInteger last = angle.window().to().value().turns(angle.unit()).add(BigInteger.TWO);
        checkCount(last.subtract(first).subtract(BigInteger.valueOf(5)));
        List<BigInteger> sheets = new ArrayList<>();
        for (BigInteger k = first; k.compareTo(last) <= 0; k = k.add(BigInteger.ONE)) {
            sheets.add(k);
        }
        return sheets;
    }

    static void checkCount(BigInteger count) {
        if (count.compareTo(BigInteger.valueOf(LeadingIdeal.DEGREE_LIMIT)) > 0) {
            throw Refusal.limit("The angles take so many values that they are past the limit of 20,000 solutions. "
                    + "Use smaller multiples, or narrower bounds.");
        }
    }

    /** The values in the window, rising. */
    List<HalfTurns> within(Angle angle, HalfTurns principal) {
        List<Window.Bound> window = angle.window().bounds();
        return sheets(angle).stream()
                .map(k -> principal.sheet(k, angle.unit()))
                .filter(value ->
                        window.stream().allMatch(bound -> bound.relation().holdsFor(compare(value, bound.value()))))
                .toList();
    }

    /** Exact, unless a bound such as acos(1/3) agrees with a value to hundreds of bits. They are then taken to be equal. */
    int compare(HalfTurns a, HalfTurns b) {
        Optional<Integer> sign = a.compare(b, mostBits);
        guessed |= sign.isEmpty();
        return sign.orElse(0);
    }

    boolean hasGuessed() {
        return guessed;
    }

    Value radians(HalfTurns value) {
        return value.radians(pi);
    }
}
