package staircase.result;

import java.util.List;
import java.util.Optional;
import staircase.number.Rational;
import staircase.poly.PolynomialSystem;
import staircase.reduction.ParameterPoint;
import staircase.reduction.back.GeneralSolution;
import staircase.reduction.back.SolvedBranch;

/**
 * The solutions of a problem with parameters. A part is missing if it was not asked for, or is omitted.
 *
 * @param general for general values
 * @param counts of the real solutions, for all real values
 * @param branches for all complex values
 * @param point at the values that were given
 */
public record Parametric(
        Optional<GeneralSolution> general,
        Optional<RealCounts> counts,
        Optional<Branches> branches,
        Optional<AtPoint> point)
        implements SolutionSet {
    /** One of which only the solutions at a point are known. */
    public static Parametric of(AtPoint point) {
        return new Parametric(Optional.empty(), Optional.empty(), Optional.empty(), Optional.of(point));
    }

    /**
     * Disjoint branches that cover all values, from general to special.
     *
     * @param system the polynomial system whose variables their indices refer to
     */
    public record Branches(PolynomialSystem system, List<SolvedBranch> list) {}

    /**
     * The solutions at one value of each parameter.
     *
     * @param place where that is among the branches, if they were found
     */
    public record AtPoint(ParameterPoint values, SolutionSet solutions, Optional<Place> place) {}

    /**
     * Where a point lies.
     *
     * @param branch the index of the branch that holds it
     * @param special for each parameter, the rational values at which it alone would meet a condition of some branch
     */
    public record Place(int branch, List<List<Rational>> special) {}
}
