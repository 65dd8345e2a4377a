package staircase.report.reader;

import java.util.List;

/** The solutions for those values of the parameters that meet some conditions. */
public final class BranchEntry extends SolutionSetEntry {

    BranchEntry(NamedValues values) {
        super(values);
    }

    /** Products that all vanish. */
    public List<String> zero() {
        return texts("zero");
    }

    /** Products that do not all vanish, unless there are none. */
    public List<String> notAllZero() {
        return texts("notAllZero");
    }

    /** The relations that all hold, as the summary has them. Reports of the first release lack them. */
    public List<String> allOf() {
        return texts("allOf");
    }

    /** The relations of which at least one holds, unless there are none. */
    public List<String> anyOf() {
        return texts("anyOf");
    }

    /** The solutions in words, with no full stop. Reports of the first release lack it. */
    public String outcome() {
        return values.text("outcome");
    }
}
