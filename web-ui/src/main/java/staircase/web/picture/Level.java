package staircase.web.picture;

import java.util.ArrayList;
import java.util.List;
import staircase.web.math.FloatTerm;

/** A polynomial in any number of variables, evaluated in floating point. */
final class Level {
    private final double[] coefficients;
    private final int[][] exponents;

    Level(List<FloatTerm> terms) {
        coefficients = terms.stream().mapToDouble(FloatTerm::coefficient).toArray();
        exponents = new int[terms.size()][];
        for (int k = 0; k < exponents.length; k++) {
            exponents[k] = terms.get(k).exponents().stream().mapToInt(e -> e).toArray();
        }
    }

    /** From an expanded polynomial in the {@code names}, as the core prints it. */
    static Level of(String polynomial, List<String> names) {
        return new Level(FloatTerm.of(polynomial, names));
    }

    /** The value, or 0 if it is lost in the rounding errors. */
    double at(double... point) {
        double value = 0;
        double size = 0;
        for (int k = 0; k < coefficients.length; k++) {
            double term = term(k, point, -1);
            value += term;
            size += Math.abs(term);
        }
        return Math.abs(value) < 1e-14 * size ? 0 : value;
    }

    double[] gradient(double[] point) {
        double[] gradient = new double[point.length];
        for (int k = 0; k < coefficients.length; k++) {
            for (int i = 0; i < point.length; i++) {
                gradient[i] += exponents[k][i] == 0 ? 0 : exponents[k][i] * term(k, point, i);
            }
        }
        return gradient;
    }

    private double term(int k, double[] point, int lowered) {
        double term = coefficients[k];
        for (int i = 0; i < point.length; i++) {
            term *= Curve.power(point[i], exponents[k][i] - (i == lowered ? 1 : 0));
        }
        return term;
    }

    /**
     * The nearest places where the sign changes, along the axes and diagonals from a point. They give the size of the
     * zero set there, whatever its scale.
     */
    List<double[]> crossingsAround(double[] start) {
        List<double[]> found = new ArrayList<>();
        double[] signs = new double[start.length == 2 ? 9 : 27];
        double farthest = 1e12;
        for (double reach = 1e-9; reach < farthest; reach *= 1.1) {
            for (int ray = 0; ray < signs.length; ray++) {
                double[] point = start.clone();
                for (int i = 0, digits = ray; i < point.length; i++, digits /= 3) {
                    point[i] += reach * (digits % 3 - 1);
                }
                double sign = Math.signum(at(point));
                if (sign * signs[ray] < 0) {
                    found.add(point);
                    farthest = Math.min(farthest, 3 * reach);
                }
                signs[ray] = sign == 0 ? signs[ray] : sign;
            }
        }
        return found;
    }
}
