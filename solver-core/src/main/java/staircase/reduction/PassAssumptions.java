package staircase.reduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import staircase.number.Rational;

/**
 * What a pass over the trees must know before it starts: how many symbols there will be, and the units of which
 * several angles or exponents are whole multiples. A pass that learns better ends with {@link Revised}, and is repeated.
 */
final class PassAssumptions {
    /** The degree of the algebraic constants multiplies the number of candidates. Past this, enclosures serve better. */
    private static final int MOST_DEGREE = 32;

    /** The same where fractions stand for other constants anyway, since every conjugate then carries their digits. */
    private static final int MOST_DEGREE_BESIDE_FRACTIONS = 8;

    private final Map<String, List<Group>> groups = new HashMap<>();
    private int helpers = 6;
    private int mostDegree = MOST_DEGREE;

    /** The pass must start again. */
    static final class Revised extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private record Group(Rational unit, Rational largest) {}

    int helpers() {
        return helpers;
    }

    int mostDegree() {
        return mostDegree;
    }

    /** Starts again with a smaller field, if this one is too large to stand beside approximated constants. */
    void checkBesideFractions(int degree) {
        if (degree > MOST_DEGREE_BESIDE_FRACTIONS && mostDegree > MOST_DEGREE_BESIDE_FRACTIONS) {
            mostDegree = MOST_DEGREE_BESIDE_FRACTIONS;
            throw new Revised();
        }
    }

    Revised moreHelpers() {
        helpers *= 2;
        return new Revised();
    }

    /** The largest unit of which every multiple of {@code key}, this one included, is a whole multiple. */
    Rational unit(String key, Rational multiple) {
        return unit(key, multiple, 0);
    }

    /** The same, but multiples share a unit only while none is more than {@code most} times that; 0 for no bound. */
    Rational unit(String key, Rational multiple, int most) {
        List<Group> known = groups.computeIfAbsent(key, unused -> new ArrayList<>());
        Rational size = multiple.abs();
        for (int k = 0; k < known.size(); k++) {
            Group group = known.get(k);
            Rational unit = size.divide(Rational.of(size.divide(group.unit).numerator()));
            Rational largest = size.compareTo(group.largest) > 0 ? size : group.largest;
            if (most == 0 || largest.divide(unit).compareTo(Rational.of(most)) <= 0) {
                known.set(k, new Group(unit, largest));
                if (!unit.equals(group.unit)) {
                    throw new Revised();
                }
                return unit;
            }
        }
        known.add(new Group(size, size));
        return size;
    }
}
