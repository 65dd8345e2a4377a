package staircase.roots;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.number.Complex;
import staircase.number.Doubles;
import staircase.number.SeededRandom;

/**
 * Some of the approximations to a polynomial's roots, improved together in coordinates of their own: node k is {@code
 * centre + (re[k] + im[k] i) 2^unit}, exactly. Doubles then suffice however close the roots are. The other
 * approximations are taken for roots.
 */
final class Cluster {
    /** A node is settled when its correction is this many bits below it, which is well above the grid of doubles. */
    private static final int SETTLED_BITS = 42;

    private final Horner f;
    private final Complex leading;
    private final Complex[] nodes;
    private final int[] members;
    private final Complex centre;
    private final int unit;
    private final Progress progress;
    private final double[] re;
    private final double[] im;

    /** The polynomial over its leading coefficient and the factors of the other nodes; null where a node has moved. */
    private final @Nullable Complex[] values;

    /** A cluster of the given members, which it updates in {@code nodes}. */
    Cluster(Horner f, BigInteger leading, Complex[] nodes, int[] members, Complex centre, int unit, Progress progress) {
        this.f = f;
        this.leading = Complex.of(leading).rounded(64);
        this.nodes = nodes;
        this.members = members;
        this.centre = centre;
        this.unit = unit;
        this.progress = progress;
        re = new double[members.length];
        im = new double[members.length];
        values = new @Nullable Complex[members.length];
        for (int k = 0; k < members.length; k++) {
            Complex offset = nodes[members[k]].subtract(centre);
            place(k, offset.reOver(unit), offset.imOver(unit), k);
        }
    }

    /** Alternates between new weights and solving for them, and leaves the corrections' logarithms in {@code errors}. */
    void settle(int[] errors, SeededRandom random, IntConsumer settledCount) {
        int size = members.length;
        for (int round = 0; ; round++) {
            Complex[] weights = new Complex[size];
            boolean[] settled = new boolean[size];
            int count = 0;
            int largest = 0;
            for (int k = 0; k < size; k++) {
                progress.worked(10L * size + 200L * (nodes.length - size));
                weights[k] = weight(k);
                errors[members[k]] = Math.max(weights[k].logAbove(), resolution(k) - 20) + unit;
                settled[k] = weights[k].logAbove() <= resolution(k);
                count += settled[k] ? 1 : 0;
                largest = Math.max(largest, weights[k].logAbove() - 200);
            }
            settledCount.accept(count);
            if (count == size || round > 100 + 4 * size) {
                return;
            }
            int shift = largest;
            SecularEquation equation = new SecularEquation(
                    Doubles.scale(1, -shift),
                    re.clone(),
                    im.clone(),
                    Arrays.stream(weights).mapToDouble(a -> a.reOver(shift)).toArray(),
                    Arrays.stream(weights).mapToDouble(a -> a.imOver(shift)).toArray());
            for (int k = 0; k < size && round > 0; k++) {
                if (!settled[k]) {
                    // The iteration never leaves a line of symmetry between two roots, and the grid can put nodes on
                    // one.
                    double step = Doubles.scale(1, Math.min(weights[k].logAbove(), resolution(k) + 20) - 12);
                    equation.re[k] += step * random.between(-255, 255);
                    equation.im[k] += step * random.between(-255, 255);
                }
            }
            equation.solve(settled, progress);
            for (int k = 0; k < size; k++) {
                if (equation.re[k] != re[k] || equation.im[k] != im[k]) {
                    place(k, equation.re[k], equation.im[k], size);
                }
            }
        }
    }

    /** The logarithm of the correction at which node k is settled. */
    private int resolution(int k) {
        int size = Doubles.exponent(Math.abs(re[k]) + Math.abs(im[k]));
        return Math.max(size, centre.isZero() ? -300 : -8) - SETTLED_BITS;
    }

    /** Puts node k on the grid at about (x, y), away from the first {@code known} nodes. Each is in the way at most once. */
    private void place(int k, double x, double y, int known) {
        double grid = Doubles.scale(1, Math.max(Complex.ulp(x, y), centre.isZero() ? -360 : -60));
        re[k] = Math.floor(x / grid) * grid;
        im[k] = Math.floor(y / grid) * grid;
        for (int j = 0; j < known; j++) {
            if (j != k && re[j] == re[k] && im[j] == im[k]) {
                place(k, x + (k + 4) * 16 * grid, y + 48 * grid, known);
                return;
            }
        }
        nodes[members[k]] = centre.add(Complex.of(re[k], im[k], unit));
        values[k] = null;
    }

    /** Weierstrass's correction at node k, in local units. */
    private Complex weight(int k) {
        Complex inside = productOfDifferences(k);
        Complex value = values[k];
        if (value == null) {
            Complex node = nodes[members[k]];
            Complex outside = leading;
            for (int j = 0, next = 0; j < nodes.length; j++) {
                if (next < members.length && members[next] == j) {
                    next++;
                } else {
                    Complex difference = node.subtract(nodes[j]).rounded(64);
                    outside = difference.isZero()
                            ? outside
                            : outside.multiply(difference).rounded(64);
                }
            }
            int error = inside.logBelow() + unit + resolution(k) - 30;
            value = f.evaluate(node, error + outside.logBelow()).divide(outside, error);
        }
        // A value near its own error is not kept, since the other nodes may yet move and magnify that error.
        Complex scaled = new Complex(value.re(), value.im(), value.exponent() - unit);
        values[k] = value.logAbove() - value.exponent() > 12 ? value : null;
        return scaled.divide(inside, scaled.logAbove() - inside.logAbove() - 56);
    }

    private Complex productOfDifferences(int k) {
        double x = 1;
        double y = 0;
        int exponent = unit * (members.length - 1);
        for (int j = 0; j < members.length; j++) {
            if (j != k) {
                double dx = re[k] - re[j];
                double dy = im[k] - im[j];
                double next = x * dx - y * dy;
                y = x * dy + y * dx;
                x = next;
                double size = Math.abs(x) + Math.abs(y);
                if (size > 0x1p100 || size < 0x1p-100) {
                    int shift = Doubles.exponent(size);
                    x = Doubles.scale(x, -shift);
                    y = Doubles.scale(y, -shift);
                    exponent += shift;
                }
            }
        }
        return Complex.of(x, y, exponent);
    }
}
