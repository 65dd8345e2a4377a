package staircase.report.reader;

import java.util.List;

/**
 * The values of the parameters, off the boundary, at which there is one and the same number of real solutions.
 */
public final class RegionEntry extends RealCountEntry {

    RegionEntry(NamedValues values) {
        super(values);
    }

    /** Alternatives, each a list of strict inequalities that all hold. */
    public List<List<String>> when() {
        return rows("when");
    }

    /** A value for each parameter. */
    public List<String> sample() {
        return texts("sample");
    }
}
