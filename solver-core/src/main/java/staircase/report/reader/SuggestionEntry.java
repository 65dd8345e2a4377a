package staircase.report.reader;

import java.util.Optional;

/** Another reading of the input. */
public final class SuggestionEntry extends Entry {

    SuggestionEntry(NamedValues values) {
        super(values);
    }

    public String text() {
        return values.text("text");
    }

    public String input() {
        return values.text("input");
    }

    /** The name of the task to ask for, if it is another. */
    public Optional<String> task() {
        return optionalText("task");
    }
}
