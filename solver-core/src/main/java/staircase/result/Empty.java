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
    /** The equations contradict each other, or have no real solution where only real ones count. */
    public static final Empty CONTRADICTORY = new Empty(Optional.empty(), Optional.empty());
}
