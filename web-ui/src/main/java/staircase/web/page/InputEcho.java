package staircase.web.page;

import java.util.List;
import java.util.stream.Stream;
import staircase.report.Report;
import staircase.web.dom.El;
import staircase.web.math.Typeset;
import staircase.web.view.Pieces;

/** The system as it was read, typeset beneath the input box. */
final class InputEcho {
    private final El place = El.byId("reading");

    void clear() {
        place.clear();
    }

    void show(Report report) {
        clear();
        if (!report.has("equations")) {
            return;
        }
        El heading = El.of("p", "help").text("Read over " + report.text("field") + ", in ");
        heading.add(Typeset.label(String.join(", ", report.texts("variables"))));
        if (!report.texts("parameters").isEmpty()) {
            heading.text(" with parameters ").add(Typeset.label(String.join(", ", report.texts("parameters"))));
        }
        List<String> lines = Stream.concat(
                        report.has("typed")
                                ? report.texts("typed").stream()
                                : report.texts("equations").stream().map(equation -> equation + " = 0"),
                        report.has("conditions") ? report.texts("conditions").stream() : Stream.empty())
                .toList();
        place.add(
                heading.text(", as"),
                Pieces.list(lines, Typeset::formula)
                        .attr("role", "group")
                        .attr("aria-label", "As read")
                        .attr("tabindex", "0"));
    }
}
