package staircase.soak.property;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import staircase.Numeric;
import staircase.Truth;

/** Finds where a real function changes sign, on a grid and then by bisection. */
final class Crossings {
    private static final double REACH = 13;
    private static final int STEPS = 307;
    /** A crossing that rounding errors hide in a wider interval is passed over. */
    private static final double WIDEST = 1e-12;

    private Crossings() {}

    /** Each place is a zero, a pole or a jump. */
    static List<Numeric> of(Function<Numeric, Numeric> function) {
        List<Numeric> places = new ArrayList<>();
        double step = 2 * REACH / STEPS;
        int before = sign(function, -REACH);
        for (int k = 1; k <= STEPS; k++) {
            double x = -REACH + k * step;
            int here = sign(function, x);
            if (before * here < 0) {
                double low = lastWithSign(function, x - step, x, before);
                double high = lastWithSign(function, x, low, here);
                if (high - low < WIDEST) {
                    places.add(Numeric.of((low + high) / 2).widened((high - low) / 2));
                }
            }
            before = here;
        }
        return places;
    }

    private static double lastWithSign(Function<Numeric, Numeric> function, double from, double to, int sign) {
        for (int k = 0; k < 50; k++) {
            double middle = (from + to) / 2;
            if (sign(function, middle) == sign) {
                from = middle;
            } else {
                to = middle;
            }
        }
        return from;
    }

    /** Zero where the sign is not sure. */
    private static int sign(Function<Numeric, Numeric> function, double x) {
        Numeric value = function.apply(Numeric.of(x));
        return value.isZero() == Truth.NO && value.isReal() == Truth.YES ? (int) Math.signum(value.re()) : 0;
    }
}
