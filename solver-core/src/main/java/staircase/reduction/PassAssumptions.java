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
    private final Map<String, List<Group>> groups = new HashMap<>();
    private int helpers = 6;

    /** The pass must start again. */
    static final class Revised extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private record Group(Rational unit, Rational largest) {}

    int helpers() {
        return helpers;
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
