package staircase.web.page;

import java.util.List;
import java.util.stream.Stream;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.math.Typeset;
import staircase.web.view.Pieces;

/** The system as it was read, typeset beneath the input box. */
final class InputEcho {
    private final El place = El.byId("reading");

    void clear() {
        place.clear();
    }

    void show(ReportReader report) {
        clear();
        if (!report.hasEquations()) {
            return;
        }
        El heading = El.of("p", "help").text("Read over " + report.field() + ", in ");
        heading.add(Typeset.label(String.join(", ", report.variables())));
        if (!report.parameters().isEmpty()) {
            heading.text(" with parameters ").add(Typeset.label(String.join(", ", report.parameters())));
        }
        List<String> lines = Stream.concat(report.statedEquations().stream(), report.conditions().stream())
                .toList();
        place.add(
                heading.text(", as"),
                Pieces.list(lines, Typeset::formula)
                        .attr("role", "group")
                        .attr("aria-label", "As read")
                        .attr("tabindex", "0"));
    }
}
