package staircase.report.reader;

import java.util.List;
import java.util.OptionalInt;

/** Why there is no answer. */
public final class ErrorEntry extends Entry {
    /** The name of a task, and the index in the message at which it starts. */
    public record TaskMention(String task, int offset) {}

    ErrorEntry(NamedValues values) {
        super(values);
    }

    public String message() {
        return values.text("message");
    }

    /** The exit status: 2 for bad input or usage, 3 for a limit, 1 for a bug. The first release gave none. */
    public int status() {
        return values.count("status");
    }

    public OptionalInt line() {
        return optionalCount("line");
    }

    /** The column, counted from 1, or 0 for the whole line. */
    public int column() {
        return optionalCount("column").orElse(0);
    }

    public List<SuggestionEntry> suggestions() {
        return parts("suggestions", SuggestionEntry::new);
    }

    public List<TaskMention> tasks() {
        return parts("tasks", one -> new TaskMention(one.text("task"), one.count("offset")));
    }
}
