package staircase.web.picture;

import java.util.ArrayList;
import java.util.List;
import staircase.web.math.FloatTerm;

/**
 * The real zeros of a polynomial in two variables, to within a pixel or so. Marching squares finds where the sign
 * changes. It misses isolated points and repeated factors, so each local minimum of the size is also followed downhill
 * by Newton's method, and drawn if it reaches zero.
 */
public final class Curve {
    private static final int CELL = 3;
    static final int COLUMNS = Figure.WIDTH / CELL + 3;
    static final int ROWS = Figure.HEIGHT / CELL + 3;
    private static final int NEWTON_STEPS = 80;

    /** Moves the grid off the round numbers, where curves like to lie. */
    private static final double OFFSET = -0.37 * CELL;

    private final double[] coefficients;
    private final int[] xExponents;
    private final int[] yExponents;

    /** The lines as a path, and the points that stand alone, both in the picture's units. */
    public record Trace(String path, List<Viewport.Point> isolated) {}

    /** From an expanded polynomial in the two {@code names}, as the core prints it. */
    public Curve(String polynomial, List<String> names) {
        this(FloatTerm.of(polynomial, names));
    }

    Curve(List<FloatTerm> terms) {
        coefficients = terms.stream().mapToDouble(FloatTerm::coefficient).toArray();
        xExponents = terms.stream().mapToInt(term -> term.exponents().get(0)).toArray();
        yExponents = terms.stream().mapToInt(term -> term.exponents().get(1)).toArray();
    }

    public Trace trace(Viewport view) {
        double[][] values = sample(view);
        StringBuilder path = new StringBuilder();
        boolean[][] crossed = new boolean[COLUMNS][ROWS];
        for (int i = 0; i + 1 < COLUMNS; i++) {
            for (int j = 0; j + 1 < ROWS; j++) {
                crossed[i][j] = march(values, i, j, path);
            }
        }
        List<Viewport.Point> touched = new ArrayList<>();
        for (int i = 1; i + 1 < COLUMNS; i++) {
            for (int j = 1; j + 1 < ROWS; j++) {
                boolean nearCrossing = crossed[i][j] || crossed[i - 1][j] || crossed[i][j - 1] || crossed[i - 1][j - 1];
                if (!nearCrossing
                        && (dips(values[i - 1][j], values[i][j], values[i + 1][j])
                                || dips(values[i][j - 1], values[i][j], values[i][j + 1]))) {
                    descend(view, place(i), place(j), touched);
                }
            }
        }
        return joined(path, touched);
    }

    /** Points all around the region that the curve encloses, or none if the curve leaves the view. */
    List<Viewport.Point> extentIfBounded(Viewport view) {
        double[][] values = sample(view);
        List<Viewport.Point> inside = new ArrayList<>();
        for (int i = 0; i < COLUMNS; i++) {
            for (int j = 0; j < ROWS; j++) {
                if ((values[i][j] > 0) != (values[0][0] > 0)) {
                    if (i == 0 || j == 0 || i == COLUMNS - 1 || j == ROWS - 1) {
                        return List.of();
                    }
                    inside.add(view.at(place(i), place(j)));
                }
            }
        }
        return inside;
    }

    static double place(double index) {
        return OFFSET + CELL * index;
    }

    double[][] sample(Viewport view) {
        double[][] values = new double[COLUMNS][ROWS];
        double[] powers = new double[ROWS];
        for (int k = 0; k < coefficients.length; k++) {
            for (int j = 0; j < ROWS; j++) {
                powers[j] = power(view.at(0, place(j)).y(), yExponents[k]);
            }
            for (int i = 0; i < COLUMNS; i++) {
                double factor = coefficients[k] * power(view.at(place(i), 0).x(), xExponents[k]);
                for (int j = 0; j < ROWS; j++) {
                    values[i][j] += factor * powers[j];
                }
            }
        }
        return values;
    }

    static double power(double base, int exponent) {
        double result = 1;
        for (int rest = exponent; rest > 0; rest >>= 1) {
            result *= (rest & 1) == 1 ? base : 1;
            base *= base;
        }
        return result;
    }

    /** Draws the curve's way through one cell, and says whether there is one. */
    static boolean march(double[][] values, int i, int j, StringBuilder path) {
        int crossings = 0;
        for (int side = 0; side < 4; side++) {
            int fromI = i + (side == 1 || side == 2 ? 1 : 0);
            int fromJ = j + side / 2;
            int toI = i + (side < 2 ? 1 : 0);
            int toJ = j + (side == 1 || side == 2 ? 1 : 0);
            double from = values[fromI][fromJ];
            double to = values[toI][toJ];
            if (!Double.isFinite(values[i][j] + values[i + 1][j] + values[i][j + 1] + values[i + 1][j + 1])) {
                return false;
            }
            if ((from > 0) != (to > 0)) {
                double share = from / (from - to);
                path.append(Shapes.to(
                        crossings++ % 2 == 0 ? 'M' : 'L',
                        place(fromI + share * (toI - fromI)),
                        place(fromJ + share * (toJ - fromJ))));
            }
        }
        return crossings > 0;
    }

    /** Whether the middle value is the smallest, and small enough that a zero may lie beside it. */
    private static boolean dips(double before, double middle, double after) {
        double size = Math.abs(middle);
        return size <= Math.min(Math.abs(before), Math.abs(after))
                && 2 * size < Math.max(Math.abs(before), Math.abs(after));
    }

    private void descend(Viewport view, double startAcross, double startDown, List<Viewport.Point> zeros) {
        double across = startAcross;
        double down = startDown;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Viewport.Point p = view.at(across, down);
            double value = 0;
            double size = 0;
            double slopeAcross = 0;
            double slopeDown = 0;
            for (int k = 0; k < coefficients.length; k++) {
                double x = power(p.x(), xExponents[k]);
                double y = power(p.y(), yExponents[k]);
                value += coefficients[k] * x * y;
                size += Math.abs(coefficients[k] * x * y);
                slopeAcross += coefficients[k] * xExponents[k] * power(p.x(), xExponents[k] - 1) * y * view.unitX();
                slopeDown -= coefficients[k] * yExponents[k] * x * power(p.y(), yExponents[k] - 1) * view.unitY();
            }
            double slope = Math.sqrt(slopeAcross * slopeAcross + slopeDown * slopeDown);
            if (Math.abs(value) <= 1e-15 * size || Math.abs(value) < 1e-6 * slope) {
                zeros.add(new Viewport.Point(across, down));
                return;
            }
            across -= value / slope * slopeAcross / slope;
            down -= value / slope * slopeDown / slope;
            if (!(Math.abs(across - startAcross) + Math.abs(down - startDown) < 4 * CELL)) {
                return;
            }
        }
    }

    /** Joins each zero to the near ones; those with none near, but copies of themselves, stand alone. */
    private static Trace joined(StringBuilder path, List<Viewport.Point> zeros) {
        List<Viewport.Point> isolated = new ArrayList<>();
        for (Viewport.Point zero : zeros) {
            boolean alone = true;
            for (Viewport.Point other : zeros) {
                double distance = distance(zero, other);
                if (distance > 1 && distance < 2.2 * CELL) {
                    alone = false;
                    if (zero.x() + zero.y() / 7 < other.x() + other.y() / 7) {
                        path.append(Shapes.to('M', zero.x(), zero.y())).append(Shapes.to('L', other.x(), other.y()));
                    }
                }
            }
            if (alone && isolated.stream().noneMatch(known -> distance(known, zero) <= 1)) {
                isolated.add(zero);
            }
        }
        return new Trace(path.toString(), isolated);
    }

    private static double distance(Viewport.Point first, Viewport.Point second) {
        return Math.max(Math.abs(first.x() - second.x()), Math.abs(first.y() - second.y()));
    }
}
