package staircase.roots;

import java.util.List;
import org.jspecify.annotations.Nullable;
import staircase.number.ClosedForm;
import staircase.poly.IntPolynomial;

/**
 * One coordinate of a solution.
 *
 * @param text the value to the digits asked for, right to within one unit of the last
 * @param re the ends of an interval that holds the real part
 * @param im the same for the imaginary part
 * @param exact the value, if it is rational or quadratic
 * @param minimalPolynomial primitive, if it was asked for
 * @param closedForm a formula for a value that is not {@code exact}, if one is known
 */
public record Coordinate(
        String text,
        List<String> re,
        List<String> im,
        @Nullable QuadraticNumber exact,
        @Nullable IntPolynomial minimalPolynomial,
        @Nullable ClosedForm closedForm) {}
