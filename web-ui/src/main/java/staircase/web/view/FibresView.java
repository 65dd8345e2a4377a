package staircase.web.view;

import java.util.List;
import java.util.stream.IntStream;
import staircase.report.reader.ComponentEntry;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.math.NumberText;
import staircase.web.math.Typeset;

/** A system split by the sizes of its fibres. */
final class FibresView implements View {
    @Override
    public List<El> draw(AnsweredQuery answer) {
        ReportReader report = answer.report();
        if (report.isInfinite()) {
            return List.of(AlgebraParts.wayOn(answer));
        }
        if (!report.hasComponents()) {
            return List.of();
        }
        List<ComponentEntry> components = report.components();
        return List.of(
                Pieces.help("Solve a component from its first polynomial down. Each brings in one more variable, which"
                        + " takes the same number of values over every choice of those before it."),
                Pieces.list(
                        IntStream.range(0, components.size()).boxed().toList(),
                        k -> component(answer, k + 1, components.get(k))));
    }

    private static El component(AnsweredQuery answer, int number, ComponentEntry component) {
        List<String> variables = answer.report().variables();
        List<Integer> sizes = component.fibreSizes();
        El levels = El.of("p", "fibre-sizes").text("Fibre sizes: ");
        for (int k = 0; k < sizes.size(); k++) {
            levels.text((k > 0 ? ", " : "") + sizes.get(k) + " in ")
                    .add(Typeset.label(variables.get(variables.size() - 1 - k)));
        }
        return Pieces.section(
                        "Component " + number + ": "
                                + NumberText.counted(component.degree().intValue(), "solution"),
                        levels,
                        Pieces.formulas(component.basis()),
                        PointsView.solveButton(answer, "Solve component " + number, component.basis()))
                .style("component", true);
    }
}
