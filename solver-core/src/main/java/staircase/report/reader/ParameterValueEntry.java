package staircase.report.reader;

import java.util.List;

/** The value that one parameter was given. */
public final class ParameterValueEntry extends Entry {

    ParameterValueEntry(NamedValues values) {
        super(values);
    }

    public String parameter() {
        return values.text("parameter");
    }

    public String value() {
        return values.text("value");
    }

    /** A rational number near the value. Only the reply that places a point among boundaries has it. */
    public String near() {
        return values.text("near");
    }

    /** In that reply, the values at which this parameter alone would meet a boundary. */
    public List<CoordinateEntry> crossings() {
        return parts("special", CoordinateEntry::new);
    }
}
