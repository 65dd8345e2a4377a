package staircase.result;

import java.util.Optional;
import staircase.reduction.back.SolutionList;

/**
 * The equations have finitely many solutions, and at least one.
 *
 * @param counted whether multiplicities are known. They are not for the real points of infinitely many complex ones
 * @param algebra of a polynomial system in the variables that were typed, if one has exactly these solutions
 * @param candidates those of the reduced system, if the solutions were chosen among them
 */
public record Points(
        SolutionList solutions, boolean counted, Optional<QuotientAlgebra> algebra, Optional<Candidates> candidates)
        implements SolutionSet {}
