package staircase.web.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.control.Option;
import staircase.control.TaskName;
import staircase.report.reader.ComponentEntry;
import staircase.report.reader.CoordinateEntry;
import staircase.report.reader.ReductionEntry;
import staircase.report.reader.ReportReader;
import staircase.report.reader.SolutionEntry;
import staircase.web.dom.El;
import staircase.web.engine.Query;
import staircase.web.math.NumberText;
import staircase.web.math.Typeset;

/** Sliders for a component's free variables. The solver finds the points over their values, so special ones are right too. */
final class FreeValues {
    /** The first values, which lie within the unit sphere and avoid the likeliest special cases. */
    private static final List<String> START = List.of("0.5", "0.25", "-0.4", "0.1", "-0.3");

    private final AnsweredQuery answer;
    private final List<String> variables;
    private final List<String> free;
    private final List<String> lines = new ArrayList<>();
    private final List<Slider> sliders = new ArrayList<>();
    private final El points = El.of("div", "on-component").attr("aria-live", "polite");
    private boolean busy;
    private boolean stale;

    FreeValues(AnsweredQuery answer, ComponentEntry component) {
        this.answer = answer;
        variables = answer.report().variables();
        free = component.freeVariables();
        lines.add("variables: " + String.join(", ", variables));
        lines.addAll(component.basis());
        // A reduction has the denominators among its conditions.
        lines.addAll(answer.report()
                .reduction()
                .map(ReductionEntry::conditions)
                .orElse(answer.report().conditions()));
        free.forEach(name -> sliders.add(new Slider(name, START.get(sliders.size() % START.size()), this::solve)));
    }

    /** The sliders and the place for the points, which are found {@code atOnce} or when a slider first moves. */
    El start(boolean atOnce) {
        points.add(Pieces.help("Move a slider to see solutions."));
        if (atOnce) {
            solve();
        }
        return El.of("div", "free-values")
                .add(sliders.stream().map(Slider::row).toList())
                .add(points);
    }

    /** Stopping a run would cost a warm worker, so one finishes before the newest values are sent. */
    private void solve() {
        stale = busy;
        if (busy) {
            return;
        }
        busy = true;
        points.attr("aria-busy", "true");
        String input = Stream.concat(lines.stream(), sliders.stream().map(Slider::assignment))
                .collect(Collectors.joining("\n"));
        answer.host().ask(Query.of(TaskName.SOLVE, input).with(Option.DIGITS, "6"), reply -> {
            busy = false;
            points.clear().add(found(reply.report()));
            if (stale) {
                solve();
            } else {
                points.attr("aria-busy", "false");
            }
        });
    }

    private El found(ReportReader report) {
        if (report.error().isPresent() || !report.variables().equals(variables)) {
            return El.of("p", "error").text("Give each free variable a number, such as 1/2 or -0.3.");
        }
        if (report.solutions().isEmpty()) {
            return Pieces.help(
                    report.isInfinite()
                            ? "At these values: " + report.summary()
                            : report.hasConditions()
                                    ? "No solution here has these values and meets the conditions."
                                    : "No solution here has these values.");
        }
        List<CoordinateEntry> first = report.solutions().get(0).coordinates();
        for (int k = 0; k < free.size(); k++) {
            CoordinateEntry value = first.get(variables.indexOf(free.get(k)));
            String near = value.re().get(0);
            sliders.get(k).follow(near, near, List.of(), !stale);
        }
        return Pieces.list(report.solutions(), this::point);
    }

    private El point(SolutionEntry solution) {
        El line = El.of("span", "point");
        List<CoordinateEntry> coordinates = solution.coordinates();
        for (int i = 0; i < variables.size(); i++) {
            line.add(El.of("span")
                    .add(Typeset.label(variables.get(i)), Typeset.equalsSign())
                    .add(El.of("span", "decimal")
                            .text(NumberText.readable(
                                    NumberText.rounded(coordinates.get(i).text(), 6), 12))));
        }
        return solution.isReal() ? line : line.add(El.of("span", "remark").text("complex"));
    }
}
