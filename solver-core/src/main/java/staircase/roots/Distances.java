package staircase.roots;

import java.util.Arrays;
import java.util.List;
import staircase.number.Complex;
import staircase.number.Doubles;

/** Lower bounds on the distances between exact points, in doubles wherever those can tell. */
final class Distances {
    /** The logarithm of the distance to nothing. */
    static final int FAR = -Complex.LOG_ZERO;

    private final List<Complex> points;
    private final int[] logs;
    private final double[] re;
    private final double[] im;

    Distances(List<Complex> points) {
        this.points = points;
        logs = points.stream().mapToInt(Complex::logAbove).toArray();
        re = points.stream().mapToDouble(z -> z.reOver(z.logAbove())).toArray();
        im = points.stream().mapToDouble(z -> z.imOver(z.logAbove())).toArray();
    }

    /** An e with the distance at least 2^e and at most 2^(e + 4); about {@code LOG_ZERO} for equal points. */
    int logBelow(int i, int j) {
        int top = Math.max(logs[i], logs[j]);
        double u = Doubles.scale(1, (long) logs[i] - top);
        double v = Doubles.scale(1, (long) logs[j] - top);
        double larger = Math.max(Math.abs(u * re[i] - v * re[j]), Math.abs(u * im[i] - v * im[j]));
        return larger > 0x1p-45
                ? Doubles.exponent(larger) + top - 1
                : points.get(i).subtract(points.get(j)).logBelow();
    }

    /** For each point, the bound for its nearest neighbour. */
    int[] nearest() {
        int[] nearest = new int[points.size()];
        Arrays.fill(nearest, FAR);
        for (int i = 0; i < nearest.length; i++) {
            for (int j = 0; j < i; j++) {
                int log = logBelow(i, j);
                nearest[i] = Math.min(nearest[i], log);
                nearest[j] = Math.min(nearest[j], log);
            }
        }
        return nearest;
    }
}
