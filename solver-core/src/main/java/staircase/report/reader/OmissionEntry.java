package staircase.report.reader;

import java.util.Optional;
import staircase.control.Option;

/** A part that was left out of a report. */
public final class OmissionEntry extends Entry {

    OmissionEntry(NamedValues values) {
        super(values);
    }

    /** The key that the part would have had. */
    public String part() {
        return values.text("part");
    }

    /** A whole sentence. */
    public String reason() {
        return values.text("reason");
    }

    /** The option that lifts the limit, if one would. */
    public Optional<Option> option() {
        return optionalText("option").flatMap(Option::withKey);
    }
}
