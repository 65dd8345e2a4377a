package staircase.web.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import staircase.control.Option;
import staircase.export.notation.SubscriptedName;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.engine.Query;
import staircase.web.picture.Bifurcation;
import staircase.web.picture.Figure;
import staircase.web.picture.Plane;
import staircase.web.picture.Shapes;
import staircase.web.picture.Viewport;

/** The bifurcation diagram of a system with one parameter. It solves again whenever its range is moved. */
final class Diagram {
    private final AnsweredQuery answer;
    private final String parameter;
    private final List<String> variables;
    private final DoubleSupplier present;
    private final Consumer<Viewport.Point> picked;
    private final Bifurcation branches;
    private final Viewport range;
    private final El place = El.of("div", "diagram");
    private final El choice = El.of("select").attr("aria-label", "Variable to draw");
    private @Nullable Plane plane;
    private Viewport solved;
    private Viewport view;
    private boolean busy;

    Diagram(AnsweredQuery answer, DoubleSupplier present, Consumer<Viewport.Point> picked) {
        this.answer = answer;
        this.present = present;
        this.picked = picked;
        parameter = answer.report().parameters().get(0);
        variables = answer.report().variables();
        variables.forEach(name -> choice.add(El.of("option").attr("value", name).text(name)));
        choice.on("change", () -> {
            build();
            choice.call("focus");
        });
        branches = new Bifurcation(answer.report().intervals());
        range = branches.range(present.getAsDouble());
        view = range;
        solved = range;
        build();
        solve();
    }

    El figure() {
        return place;
    }

    Viewport view() {
        return view;
    }

    void repaint() {
        if (plane != null) {
            plane.repaint();
        }
    }

    private void build() {
        int variable = Math.max(0, variables.indexOf(choice.value()));
        plane = new Plane(
                        SubscriptedName.inline(parameter),
                        SubscriptedName.inline(variables.get(variable)),
                        branches.fitted(range, variable),
                        wanted -> shapes(wanted, variable))
                .onPick(picked);
        El figure = plane.figure(
                "Bifurcation diagram",
                "Each real solution against " + parameter + ". The numbers count them, and a ring marks a fold, where "
                        + "solutions meet. The solid line is the present value. Click to move it.");
        if (variables.size() > 1) {
            figure.add(El.of("label", "help").text("Draw ").add(choice));
        }
        place.clear().add(figure);
    }

    private List<El> shapes(Viewport wanted, int variable) {
        view = wanted;
        if (!busy && (view.centreX() != solved.centreX() || view.unitX() != solved.unitX())) {
            solve();
        }
        List<El> shapes = branches.shapes(view, variable);
        double across = view.across(present.getAsDouble());
        if (across >= 0 && across <= Figure.WIDTH) {
            shapes.add(Shapes.line("present", across, 0, across, Figure.HEIGHT));
        }
        return shapes;
    }

    private void solve() {
        busy = true;
        place.attr("aria-busy", "true");
        solved = view;
        next(branches.values(view), new ArrayList<>());
    }

    private void next(List<Bifurcation.Value> values, List<ReportReader> reports) {
        if (reports.size() < values.size()) {
            Query query = Explorer.atPoint(
                            answer.query(),
                            parameter + "=" + values.get(reports.size()).text())
                    .with(Option.REAL)
                    .with(Option.DIGITS, "12");
            answer.host().ask(query, reply -> {
                reports.add(reply.report());
                next(values, reports);
            });
            return;
        }
        branches.take(values, reports);
        if (!place.has("data-fitted")) {
            place.flag("data-fitted", true);
            build();
        }
        busy = false;
        place.attr("aria-busy", "false");
        repaint();
    }
}
