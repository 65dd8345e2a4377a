package staircase.web.page;

import java.util.List;
import java.util.function.Consumer;
import staircase.report.reader.ErrorEntry;
import staircase.report.reader.ReportReader;
import staircase.report.reader.SuggestionEntry;
import staircase.web.dom.El;
import staircase.web.engine.Query;

/** The suggestions of a report or an error, as buttons above the answer. */
final class Offers {
    private final El place = El.byId("suggestions");
    private final Consumer<Query> accept;

    /** {@code accept} hears the query as a suggestion changes it. */
    Offers(Consumer<Query> accept) {
        this.accept = accept;
    }

    void clear() {
        place.clear();
    }

    void show(Query asked, ReportReader report) {
        clear();
        List<SuggestionEntry> suggestions =
                report.error().map(ErrorEntry::suggestions).orElse(report.suggestions());
        if (!suggestions.isEmpty()) {
            place.add(El.of("strong").text("Did you mean this?"));
            for (SuggestionEntry suggestion : suggestions) {
                String input = suggestion.input();
                Query changed =
                        suggestion.task().map(task -> Query.of(task, input)).orElse(asked.withInput(input));
                place.add(El.button(suggestion.text(), () -> accept.accept(changed)));
            }
        }
    }
}
