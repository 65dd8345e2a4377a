package staircase.explain;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Suggestion;
import staircase.report.Report;

/** The key {@code suggestions} of a report or an error. */
public final class SuggestionKeys {
    private SuggestionKeys() {}

    /** A report with that key alone; an empty one if there is nothing to suggest. */
    public static Report of(List<Suggestion> suggestions) {
        List<Report> parts = new ArrayList<>();
        for (Suggestion suggestion : suggestions) {
            Report.Builder part =
                    Report.builder().text("text", suggestion.text()).text("input", suggestion.input());
            parts.add((suggestion.task().isEmpty() ? part : part.text("task", suggestion.task())).build());
        }
        return (parts.isEmpty() ? Report.builder() : Report.builder().parts("suggestions", parts)).build();
    }
}
