package staircase.web.view;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Option;
import staircase.control.TaskName;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.dom.Marks;
import staircase.web.engine.Query;
import staircase.web.math.Typeset;
import staircase.web.picture.SolutionPictures;

/** An elimination ideal: a tick box for each variable, the equations that are left, and their picture. */
final class EliminateView implements View {
    @Override
    public List<El> draw(AnsweredQuery answer) {
        ReportReader report = answer.report();
        List<String> kept = report.kept();
        List<El> parts = new ArrayList<>(List.of(boxes(answer)));
        List<String> basis = report.implicit().map(List::of).orElse(report.basis());
        if (!basis.isEmpty()) {
            parts.add(Pieces.section(
                    report.implicit().isPresent()
                            ? "The equation"
                            : "The reduced basis in " + report.order() + " order",
                    Pieces.formulas(basis.stream().map(f -> f + " = 0").toList())
                            .style("basis", true),
                    Pieces.help("Every solution satisfies " + (basis.size() > 1 ? "these" : "this")
                            + ". The converse can fail: a zero need not extend to a solution, or to a real one.")));
        }
        if (!basis.isEmpty() && report.dimension() > 0 && kept.size() <= 3 && report.isOverQ()) {
            parts.add(answer.later(
                    Query.of(TaskName.SOLVE, DivisionView.input(report, kept, basis)),
                    zeros -> Pieces.pictures(SolutionPictures.of(zeros, new Marks()))));
        }
        return parts;
    }

    private static El boxes(AnsweredQuery answer) {
        List<String> variables = answer.report().variables();
        List<String> kept = answer.report().kept();
        El boxes = El.of("fieldset", "choices keep").add(El.of("legend").text("Variables to keep"));
        for (String name : variables) {
            List<String> toggled = variables.stream()
                    .filter(other -> kept.contains(other) != other.equals(name))
                    .toList();
            El box = El.of("input")
                    .attr("type", "checkbox")
                    .attr("name", name)
                    .checked(kept.contains(name))
                    .flag("disabled", toggled.isEmpty());
            box.on("change", () -> answer.host().open(answer.query().with(Option.KEEP, String.join(",", toggled))));
            boxes.add(El.of("label").add(box).text(" ").add(Typeset.label(name)));
        }
        return boxes;
    }
}
