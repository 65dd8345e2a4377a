package staircase.web.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import staircase.control.Option;
import staircase.report.reader.ComponentEntry;
import staircase.report.reader.ReportReader;
import staircase.report.reader.SolutionEntry;
import staircase.web.dom.El;
import staircase.web.dom.Marks;
import staircase.web.math.NumberText;
import staircase.web.math.Typeset;

/** Infinitely many solutions: the picture, a card for each component, and the points that stand apart. */
final class InfiniteView {
    /** With more cards or free variables than this, the sliders are folded. */
    private static final int MOST_OPEN = 3;

    private static final int COLOURS = 4;

    private final AnsweredQuery answer;
    private final ReportReader report;
    private final List<ComponentEntry> components;

    InfiniteView(AnsweredQuery answer) {
        this.answer = answer;
        report = answer.report();
        components =
                report.components().stream().filter(ComponentEntry::isProper).toList();
    }

    List<El> draw() {
        List<El> parts = new ArrayList<>();
        if (answer.isComplete() && report.realDimension().isEmpty() && report.isOverQ()) {
            parts.add(waysOn());
        }
        if (answer.isComplete()
                && !report.hasComponents()
                && report.realDimension().isEmpty()
                && !report.hasSolutions()) {
            parts.add(AlgebraParts.wayOn(answer));
        }
        boolean fewReal = report.hasRealDimension(0);
        List<SolutionEntry> isolated = report.isolated();
        if (!report.hasSolutions() && fewReal) {
            parts.add(Pieces.section("The real solutions", table(SolutionTable.Rows.REAL_POINTS)));
        }
        parts.addAll(SolveView.solutions(answer));
        if (report.hasFamilies()) {
            parts.add(formulas());
        }
        if (!components.isEmpty()) {
            List<Integer> indices =
                    IntStream.range(0, components.size()).boxed().toList();
            parts.add(Pieces.list(indices, this::card).style("components", true));
        }
        if (!report.hasSolutions() && isolated.stream().anyMatch(point -> !fewReal || !point.isReal())) {
            parts.add(El.of("div", "card isolated-points")
                    .add(
                            El.of("h3").text(NumberText.counted(isolated.size(), "isolated solution")),
                            table(SolutionTable.Rows.ISOLATED)));
        }
        if (!fewReal && !report.realPoints().isEmpty()) {
            parts.add(Pieces.fold(
                    "A real solution on every connected piece", () -> table(SolutionTable.Rows.REAL_POINTS)));
        }
        if (answer.isComplete()
                && (report.reduction().isPresent() || !report.equations().isEmpty())) {
            parts.add(AlgebraParts.basisFold(answer, !report.hasComponents()));
        }
        return parts;
    }

    /** Equations with roots, angles or constants have formulas, and no components. */
    private El formulas() {
        El card = El.of("div", "card")
                .add(
                        El.of("p")
                                .text("In terms of ")
                                .add(Typeset.label(String.join(", ", report.freeVariables())))
                                .text(":"),
                        Families.of(report.families(), report.variables()));
        List<String> exceptions =
                report.failures().stream().map(f -> f + " = 0").toList();
        return exceptions.isEmpty()
                ? card
                : card.add(
                        Pieces.help("The solutions may be others where one of these holds:"),
                        Pieces.formulas(exceptions));
    }

    private El table(SolutionTable.Rows rows) {
        return SolutionTable.of(answer, rows, new Marks());
    }

    /** Buttons that lift the budgets which ran out. */
    private El waysOn() {
        return El.of("p", "tools")
                .add(
                        report.hasComponents() || report.reduction().isPresent()
                                ? List.of()
                                : List.of(lifting("Find the components", Option.DECOMPOSE)))
                .add(lifting("Find the real solutions", Option.REAL));
    }

    private El lifting(String label, Option option) {
        return El.button(label, () -> answer.host().open(answer.query().with(option)))
                .style("small", true);
    }

    private El card(int index) {
        ComponentEntry component = components.get(index);
        String shape = component.shape();
        El card = El.of("div", "card component colour-" + index % COLOURS)
                .add(El.of("h3")
                        .text((components.size() > 1 ? (index + 1) + ". " : "") + "A " + shape + " ")
                        .add(El.of("span", "remark")
                                .text("dimension " + component.dimension() + ", degree " + component.degree())));
        component.remark().ifPresent(remark -> card.add(Pieces.help(remark)));
        List<String> free = component.freeVariables();
        Supplier<El> equations = () ->
                Pieces.formulas(component.basis().stream().map(g -> g + " = 0").toList());
        if (component.hasFamilies()) {
            card.add(
                    El.of("p")
                            .text("In terms of ")
                            .add(Typeset.label(String.join(", ", free)))
                            .text(":"),
                    Families.of(component.families(), report.variables()));
        } else if (answer.isComplete()) {
            card.add(lifting("Find its formulas", Option.DECOMPOSE));
        }
        if (answer.stage() != AnsweredQuery.Stage.GROWING && report.isOverQ() && !component.isExcluded()) {
            card.add(
                    components.size() <= MOST_OPEN && free.size() <= MOST_OPEN
                            ? new FreeValues(answer, component).start(index == 0)
                            : Pieces.fold("Choose values", () -> new FreeValues(answer, component).start(false)));
        }
        return card.add(component.hasFamilies() ? Pieces.fold("Its equations", equations) : equations.get());
    }
}
