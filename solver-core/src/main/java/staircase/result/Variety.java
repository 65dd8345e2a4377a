package staircase.result;

import java.util.List;
import java.util.Optional;
import staircase.expression.Problem;
import staircase.poly.PolynomialSystem;
import staircase.reduction.back.GeneralSolution;

/**
 * The equations have infinitely many solutions. Each part is missing until it is found, and stays so if it is omitted.
 *
 * @param dimension of the true solutions of a real problem if those were found, and otherwise of the complex ones
 * @param system a polynomial system in the variables that were typed whose solutions these are, if there is one
 * @param free a largest set of free variables; empty if none is known
 * @param formulas in the free variables, where there are no components to hold them
 * @param finite all that was asked for, if the conditions or the real numbers leave only finitely many solutions
 */
public record Variety(
        int dimension,
        Optional<PolynomialSystem> system,
        List<String> free,
        Optional<Components> components,
        Optional<RealSolutions> real,
        Optional<GeneralSolution> formulas,
        Optional<Points> finite)
        implements SolutionSet {
    /** One of which only the dimension is known. */
    public static Variety of(int dimension, Optional<PolynomialSystem> system, List<String> free) {
        return new Variety(
                dimension, system, free, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Whether there are conditions. Those of its polynomial system include that no denominator is zero. */
    public boolean isConditional(Problem problem) {
        return !system.map(own -> own.conditions().isEmpty())
                .orElse(problem.conditions().isEmpty());
    }

    public Variety with(Components found) {
        return new Variety(dimension, system, free, Optional.of(found), real, formulas, finite);
    }

    public Variety with(RealSolutions found) {
        return new Variety(dimension, system, free, components, Optional.of(found), formulas, finite);
    }

    public Variety with(Points found) {
        return new Variety(dimension, system, free, components, real, formulas, Optional.of(found));
    }

    public Variety withFormulas(List<String> freeVariables, Optional<GeneralSolution> found) {
        return new Variety(dimension, system, freeVariables, components, real, found, finite);
    }
}
