package staircase.report.reader;

import java.util.OptionalInt;

/** The number of real solutions over a region or an interval of the parameters. */
public abstract class RealCountEntry extends Entry {

    RealCountEntry(NamedValues values) {
        super(values);
    }

    public String summary() {
        return values.text("summary");
    }

    /** The number in words, with no full stop. Reports of the first release lack it. */
    public String outcome() {
        return values.text("outcome");
    }

    /** The number; absent if it is infinite. */
    public OptionalInt real() {
        return optionalCount("real");
    }
}
