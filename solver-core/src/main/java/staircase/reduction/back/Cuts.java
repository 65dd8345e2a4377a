package staircase.reduction.back;

import java.util.List;
import staircase.ideal.Ideals;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Reduction;

/**
 * Where the real solutions of a problem in one variable begin and end. For an angle, the line is its helpers' circle, and
 * the last end is pi.
 *
 * @param ends rising, with values for the variable or its helpers only; one that matches is a solution
 * @param gaps whether the points before each end are solutions, and then those after the last
 */
public record Cuts(Selection ends, List<Boolean> gaps) {
    /** For the reduction's saturated system, without parameters. */
    public static Cuts of(Reduction reduction, PolynomialSystem system, int digits, Ideals ideals) {
        return new LineSearch(reduction, system, ideals).cuts(digits);
    }
}
