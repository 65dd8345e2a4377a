package staircase.parametric;

import java.util.List;
import staircase.poly.Polynomial;

/**
 * A rational univariate representation that holds at every point of a branch. Its polynomials are in a new variable,
 * their ring's first, and the parameters.
 *
 * @param separating the separating element, in the variables
 * @param polynomial its characteristic polynomial, whose leading coefficient vanishes nowhere on the branch
 * @param denominator at no point of the branch does it share a root with {@code polynomial}
 */
public record ParametricRur(
        Polynomial separating, Polynomial polynomial, Polynomial denominator, List<Polynomial> numerators) {}
