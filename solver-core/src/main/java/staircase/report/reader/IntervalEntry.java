package staircase.report.reader;

import java.util.Optional;

/**
 * An interval or a point of the real line. One of a parameter has a count of solutions; one of a variable is made
 * of solutions, and says which of its ends belong to it.
 */
public final class IntervalEntry extends RealCountEntry {

    IntervalEntry(NamedValues values) {
        super(values);
    }

    /** The lower end, unless it is unbounded below. */
    public Optional<CoordinateEntry> from() {
        return part("from", CoordinateEntry::new);
    }

    /** The upper end, unless it is unbounded above. */
    public Optional<CoordinateEntry> to() {
        return part("to", CoordinateEntry::new);
    }

    public boolean includesFrom() {
        return isSet("fromIncluded");
    }

    public boolean includesTo() {
        return isSet("toIncluded");
    }

    public boolean isPoint() {
        return from().isPresent() && from().equals(to());
    }
}
