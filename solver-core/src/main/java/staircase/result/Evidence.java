package staircase.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.reduction.Symbol;

/**
 * Why an answer holds, and what keeps it from being proved. Certainty is decided here and nowhere else.
 *
 * @param arguments those that were carried through, in order
 * @param approximated the constants that are known only by their enclosures, if the answer rests on those
 */
public record Evidence(List<Argument> arguments, List<Doubt> doubts, List<Symbol> approximated) {
    /** Nothing is established yet. */
    public static final Evidence NONE = new Evidence(List.of(), List.of(), List.of());

    /** How sure an answer is. */
    public enum Certainty {
        PROVED,
        PROBABLE
    }

    /** An answer is proved if something speaks for it and nothing against. One that claims nothing yet has no certainty. */
    public Optional<Certainty> certainty() {
        return !doubts.isEmpty()
                ? Optional.of(Certainty.PROBABLE)
                : arguments.isEmpty() ? Optional.empty() : Optional.of(Certainty.PROVED);
    }

    /** Whether it rests on enclosures, so that no amount of work would prove it. */
    public boolean isNumerical() {
        return doubts.contains(Doubt.APPROXIMATED) || doubts.contains(Doubt.GUESSED);
    }

    public Evidence with(Argument argument) {
        return new Evidence(union(arguments, List.of(argument)), doubts, approximated);
    }

    public Evidence with(Doubt doubt) {
        return new Evidence(arguments, union(doubts, List.of(doubt)), approximated);
    }

    /** The same, resting on the enclosures of some constants. */
    public Evidence withApproximated(List<Symbol> constants) {
        return new Evidence(arguments, doubts, union(approximated, constants)).with(Doubt.APPROXIMATED);
    }

    private static <T> List<T> union(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        second.stream().filter(item -> !first.contains(item)).forEach(all::add);
        return List.copyOf(all);
    }
}
