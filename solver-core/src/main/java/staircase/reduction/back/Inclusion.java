package staircase.reduction.back;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import staircase.number.Ball;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;

/** The interval Newton test: a box that the Newton operator maps into itself holds a solution (Moore, 1966). */
final class Inclusion {
    private Inclusion() {}

    /**
     * Whether the box certainly holds a zero of as many of the equations as there are unknowns, whatever values within
     * their balls the parameters have.
     *
     * @param box a ball for each variable of the ring, the parameters last
     */
    static boolean holds(PolynomialSystem system, List<Ball> box, int bits) {
        int n = system.variables().size();
        List<Ball> centre = new ArrayList<>(box);
        for (int i = 0; i < n; i++) {
            centre.set(i, Ball.exactly(box.get(i).centre()));
        }
        List<Ball[]> rows = new ArrayList<>();
        for (Polynomial f : system.equations()) {
            Ball[] row = new Ball[n + 1];
            Arrays.setAll(row, i -> i < n ? f.derivative(i).evaluate(box, bits) : f.evaluate(centre, bits));
            rows.add(row);
        }
        for (int k = 0; k < n; k++) {
            int column = k;
            int best = IntStream.range(k, rows.size())
                    .boxed()
                    .max(Comparator.comparingInt(r -> Math.min(bits, rows.get(r)[column].accuracy())))
                    .orElse(-1);
            if (best < 0 || rows.get(best)[k].accuracy() <= 0) {
                return false;
            }
            Ball[] pivot = rows.set(best, rows.get(k));
            rows.set(k, pivot);
            Ball inverse = pivot[k].inverse(bits);
            Arrays.setAll(pivot, i -> pivot[i].multiply(inverse, bits));
            for (int r = 0; r < rows.size(); r++) {
                Ball[] row = rows.get(r);
                for (int i = k + 1; r != k && i <= n; i++) {
                    row[i] = row[i].subtract(row[k].multiply(pivot[i], bits), bits);
                }
            }
        }
        return IntStream.range(0, n)
                .allMatch(i ->
                        rows.get(i)[n].size().logAbove() < box.get(i).radius().logAbove() - 1);
    }
}
