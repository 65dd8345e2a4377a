package staircase.result;

import java.util.Optional;
import staircase.control.Refusal;

/**
 * The equations have no solution.
 *
 * @param candidates those of the reduced system, if it has some and all were rejected
 * @param undefined says what has no value, if that is why
 */
public record Empty(Optional<Candidates> candidates, Optional<Refusal> undefined) implements SolutionSet {
    /** There is no list of rejected candidates to show. */
    public static final Empty WITHOUT_CANDIDATES = new Empty(Optional.empty(), Optional.empty());
}
