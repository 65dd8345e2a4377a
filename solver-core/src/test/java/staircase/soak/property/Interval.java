package staircase.soak.property;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.Numeric;
import staircase.Truth;
import staircase.report.Report;

/** An entry of {@code intervals}, of an unknown or of a parameter. */
record Interval(Report entry) {
    Optional<Numeric> end(String side) {
        return entry.has(side) ? Optional.of(Numeric.of(entry.part(side))) : Optional.empty();
    }

    /** An interval of a parameter is open unless it is a single point. */
    boolean includes(String side) {
        return entry.has(side + "Included") ? entry.flag(side + "Included") : isPoint();
    }

    boolean isPoint() {
        return entry.has("from") && entry.has("to") && entry.part("from").equals(entry.part("to"));
    }

    Truth contains(Numeric x) {
        return within("from", end("from").map(x::minus))
                .and(within("to", end("to").map(to -> to.minus(x))));
    }

    private Truth within(String side, Optional<Numeric> room) {
        return room.map(gap -> includes(side) ? gap.isPositive().or(gap.isZero()) : gap.isPositive())
                .orElse(Truth.YES);
    }

    /** Some points well inside, which are no simple numbers. */
    List<Numeric> innerPoints() {
        double from = end("from")
                .map(Numeric::re)
                .orElseGet(() -> end("to").map(Numeric::re).orElse(10.0) - 20);
        double to = end("to").map(Numeric::re).orElse(from + 20);
        return Stream.of(0.0137, 0.2719, 0.5113, 0.7541, 0.9871)
                .map(share -> Numeric.of(from + share * (to - from)))
                .filter(x -> contains(x) == Truth.YES)
                .toList();
    }

    @Override
    public String toString() {
        return "from " + end("from").map(Numeric::toString).orElse("-infinity") + " to "
                + end("to").map(Numeric::toString).orElse("infinity");
    }
}
