package staircase.web.picture;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.export.notation.SubscriptedName;
import staircase.report.reader.CoordinateEntry;
import staircase.report.reader.IntervalEntry;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.math.NumberText;

/** The intervals of one variable on a line. Their ends are evenly spaced, so that a short one shows beside a long one. */
final class NumberLine {
    private static final int HEIGHT = 96;
    private static final int LEVEL = 40;
    private static final int MOST_LABELS = 12;

    private NumberLine() {}

    static El of(ReportReader report) {
        List<IntervalEntry> intervals = report.intervals();
        List<CoordinateEntry> ends = intervals.stream()
                .flatMap(interval -> Stream.concat(interval.from().stream(), interval.to().stream()))
                .distinct()
                .toList();
        double gap = Figure.WIDTH / (ends.size() + 1.0);
        El canvas = Figure.canvas(HEIGHT)
                .add(
                        Shapes.line("axis", 0, LEVEL, Figure.WIDTH, LEVEL),
                        Shapes.label(
                                "name end",
                                Figure.WIDTH - 7,
                                LEVEL - 20,
                                SubscriptedName.inline(report.variables().get(0))));
        El dots = El.svg("g", "");
        for (IntervalEntry interval : intervals) {
            double[] places = {-10, Figure.WIDTH + 10};
            for (int k = 0; k < 2; k++) {
                Optional<CoordinateEntry> end = k == 0 ? interval.from() : interval.to();
                boolean included = k == 0 ? interval.includesFrom() : interval.includesTo();
                if (end.isPresent()) {
                    places[k] = gap * (ends.indexOf(end.get()) + 1);
                    dots.add(Shapes.dot(included ? "solution" : "solution hollow", places[k], LEVEL, 5.5));
                }
            }
            canvas.add(Shapes.line("interval", places[0], LEVEL, places[1], LEVEL));
        }
        for (int k = 0; k < ends.size() && ends.size() <= MOST_LABELS; k++) {
            CoordinateEntry end = ends.get(k);
            String brief = end.exact().filter(exact -> exact.length() < 7).orElse(end.text());
            canvas.add(Shapes.label(
                    "tick",
                    gap * (k + 1),
                    LEVEL + (ends.size() > 6 && k % 2 == 1 ? 38 : 22),
                    NumberText.readable(brief, 4)));
        }
        if (intervals.isEmpty()) {
            canvas.add(Shapes.label("notice", Figure.WIDTH / 2.0, LEVEL + 26, "No real solution"));
        }
        return Figure.of(
                        "Real line",
                        canvas.add(dots),
                        "The solutions are the thick parts and the filled dots. A hollow end is left out. Not to scale.")
                .style("real-line", true);
    }
}
