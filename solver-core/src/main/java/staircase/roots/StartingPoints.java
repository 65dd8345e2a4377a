package staircase.roots;

import java.util.ArrayList;
import java.util.List;
import staircase.number.Complex;
import staircase.number.Doubles;
import staircase.poly.IntPolynomial;

/** First guesses for all roots: circles whose radii come from the Newton polygon (Bini, 1996). */
final class StartingPoints {
    private StartingPoints() {}

    /** As many points as roots, by rising modulus, for a polynomial that does not vanish at 0. */
    static Complex[] of(IntPolynomial f) {
        long[] logs = new long[f.degree() + 1];
        List<Integer> hull = new ArrayList<>();
        for (int k = 0; k <= f.degree(); k++) {
            Complex coefficient = Complex.of(f.coefficient(k));
            if (coefficient.isZero()) {
                continue;
            }
            logs[k] = Doubles.log2Above(coefficient.modulusAbove()) + (long) coefficient.logAbove() * Doubles.LOG_ONE;
            while (hull.size() >= 2 && !isAbove(logs, hull.get(hull.size() - 2), hull.get(hull.size() - 1), k)) {
                hull.remove(hull.size() - 1);
            }
            hull.add(k);
        }
        Complex[] points = new Complex[f.degree()];
        for (int edge = 1; edge < hull.size(); edge++) {
            int from = hull.get(edge - 1);
            int count = hull.get(edge) - from;
            double log = (double) (logs[from] - logs[from + count]) / count / Doubles.LOG_ONE;
            int whole = (int) Math.floor(log);
            for (int k = 0; k < count; k++) {
                // Each circle is turned by the golden angle, which also breaks the symmetry about the real axis.
                double turns = (k + 0.6180339887 * edge) / count;
                points[from + k] =
                        exp((log - whole) * 0.6931471805599453, 2 * Math.PI * (turns - Math.floor(turns)), whole);
            }
        }
        return points;
    }

    private static boolean isAbove(long[] logs, int left, int middle, int right) {
        return (logs[middle] - logs[left]) * (right - left) > (logs[right] - logs[left]) * (middle - left);
    }

    /** 2^exponent e^(x + iy) by its series, since engines differ in {@code Math.sin}. */
    private static Complex exp(double x, double y, int exponent) {
        double re = 1;
        double im = 0;
        for (int k = 40; k > 0; k--) {
            double next = 1 + (re * x - im * y) / k;
            im = (re * y + im * x) / k;
            re = next;
        }
        return Complex.of(re, im, exponent);
    }
}
