package staircase.cli;

import java.util.List;
import staircase.report.reader.SuggestionEntry;

/** The suggestions of a report or an error, for a terminal. */
final class SuggestionLines {
    private SuggestionLines() {}

    /** Each suggestion, with the lines that it changes in the input. */
    static String of(List<SuggestionEntry> suggestions, String input) {
        if (suggestions.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder();
        List<String> typed = lines(input);
        for (SuggestionEntry suggestion : suggestions) {
            text.append("Suggestion: ").append(suggestion.text());
            text.append(suggestion
                    .task()
                    .map(task -> ", with the task " + task + ".\n")
                    .orElse(":\n"));
            for (String line : lines(suggestion.input())) {
                text.append(typed.contains(line) ? "" : "  " + line + "\n");
            }
        }
        return text + "\n";
    }

    private static List<String> lines(String text) {
        return List.of(text.replace("\r", "").split("\n", -1));
    }
}
