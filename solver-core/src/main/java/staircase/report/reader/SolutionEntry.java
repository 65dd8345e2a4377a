package staircase.report.reader;

import java.util.List;

/** One solution, or one point picked from infinitely many. */
public final class SolutionEntry extends Entry {

    SolutionEntry(NamedValues values) {
        super(values);
    }

    public List<CoordinateEntry> coordinates() {
        return parts("coordinates", CoordinateEntry::new);
    }

    public CoordinateEntry coordinate(int variable) {
        return new CoordinateEntry(values.parts("coordinates").get(variable));
    }

    /** A point picked from infinitely many has none. */
    public boolean hasMultiplicity() {
        return values.has("multiplicity");
    }

    /** The multiplicity, or 1 if it is not known. */
    public int multiplicity() {
        return optionalCount("multiplicity").orElse(1);
    }

    public boolean isReal() {
        return isSet("real");
    }

    /** Whether it is known not to be real. Over a finite field, a solution is neither real nor complex. */
    public boolean isComplex() {
        return values.has("real") && !isReal();
    }
}
