package staircase.web.picture;

import java.util.function.DoubleBinaryOperator;

/** Where a function changes sign by passing through zero, and not at a pole or a jump. */
final class ExpressionCurve {
    private static final int BISECTIONS = 8;

    private final DoubleBinaryOperator function;

    ExpressionCurve(DoubleBinaryOperator function) {
        this.function = function;
    }

    double[][] sample(Viewport view) {
        double[][] values = new double[Curve.COLUMNS][Curve.ROWS];
        for (int i = 0; i < Curve.COLUMNS; i++) {
            for (int j = 0; j < Curve.ROWS; j++) {
                values[i][j] = at(view, i, j);
            }
        }
        return values;
    }

    private double at(Viewport view, double i, double j) {
        Viewport.Point point = view.at(Curve.place(i), Curve.place(j));
        return function.applyAsDouble(point.x(), point.y());
    }

    /** Its segments, in the picture's units. */
    String path(Viewport view) {
        double[][] values = sample(view);
        StringBuilder path = new StringBuilder();
        for (int i = 0; i + 1 < Curve.COLUMNS; i++) {
            for (int j = 0; j + 1 < Curve.ROWS; j++) {
                if (isSmooth(view, values, i, j, 1)
                        && isSmooth(view, values, i, j + 1, 1)
                        && isSmooth(view, values, i, j, 0)
                        && isSmooth(view, values, i + 1, j, 0)) {
                    Curve.march(values, i, j, path);
                }
            }
        }
        return path.toString();
    }

    /** Whether the values close in on zero where they change sign along the side that runs across (1) or down (0). */
    private boolean isSmooth(Viewport view, double[][] values, int i, int j, int across) {
        double[] ends = {values[i][j], values[i + across][j + 1 - across]};
        if ((ends[0] > 0) == (ends[1] > 0)) {
            return true;
        }
        double rise = Math.abs(ends[0] - ends[1]);
        double[] shares = {0, 1};
        for (int k = 0; k < BISECTIONS; k++) {
            double share = (shares[0] + shares[1]) / 2;
            double value = at(view, i + across * share, j + (1 - across) * share);
            int side = (value > 0) == (ends[0] > 0) ? 0 : 1;
            shares[side] = share;
            ends[side] = value;
        }
        return Math.abs(ends[0] - ends[1]) < 0.6 * rise;
    }
}
