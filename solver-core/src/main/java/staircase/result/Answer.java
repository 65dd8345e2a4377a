package staircase.result;

import java.util.List;
import java.util.Optional;
import staircase.expression.Problem;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Reduction;

/**
 * The solver's answer, or as much of it as is known so far.
 *
 * @param problem as it was typed, with the values of the parameters put in if some were given
 * @param reduction of that problem; or, if it has no value there, of the problem for general values
 * @param system the one of the reduction's systems that was solved
 */
public record Answer(
        Problem problem,
        Reduction reduction,
        Optional<PolynomialSystem> system,
        SolutionSet set,
        Evidence evidence,
        List<Omission> omitted) {}
