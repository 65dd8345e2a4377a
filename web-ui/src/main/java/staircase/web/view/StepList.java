package staircase.web.view;

import java.util.List;
import staircase.control.Option;
import staircase.control.TaskName;
import staircase.export.notation.Prose;
import staircase.expression.Expression;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Sum;
import staircase.expression.Trees;
import staircase.read.syntax.Printed;
import staircase.report.reader.ReportReader;
import staircase.report.reader.StepEntry;
import staircase.web.dom.El;
import staircase.web.engine.Query;
import staircase.web.math.Typeset;
import staircase.web.picture.StaircasePicture;

/** The steps of the textbook method. They are computed when their fold is first opened, unless they were asked for. */
final class StepList {
    private static final String TITLE = "The working, step by step";

    private final AnsweredQuery answer;
    private final El place = El.of("div");

    private StepList(AnsweredQuery answer) {
        this.answer = answer;
    }

    static El of(AnsweredQuery answer) {
        if (answer.report().hasSteps()) {
            return Pieces.openFold(TITLE, () -> new StepList(answer).show(answer.query()));
        }
        return Pieces.fold(TITLE, () -> new StepList(answer).show(answer.query().with(Option.STEPS)));
    }

    private El show(Query query) {
        return place.clear()
                .add(
                        query.equals(answer.query()) && answer.report().hasSteps()
                                ? steps(answer.report(), query)
                                : answer.later(query, report -> steps(report, query)));
    }

    private El steps(ReportReader report, Query query) {
        if (report.steps().isEmpty()) {
            return Pieces.help("There are no steps to show for this input.");
        }
        return Pieces.list(report.steps(), step -> step(step, query)).style("steps", true);
    }

    private static El sentence(String text) {
        El sentence = El.of("p");
        List<String> pieces = Prose.pieces(text);
        for (int k = 0; k < pieces.size(); k++) {
            if (k % 2 == 0) {
                sentence.text(pieces.get(k));
            } else {
                sentence.add(Typeset.formula(pieces.get(k)));
            }
        }
        return sentence;
    }

    private El step(StepEntry step, Query query) {
        El item = El.of("div", "step").add(El.of("h4").text(step.title()), sentence(step.text()));
        if (!step.lines().isEmpty()) {
            item.add(Pieces.list(step.lines(), line -> sentence(line)).style("lines", true));
        }
        if (!step.polynomials().isEmpty()) {
            List<String> polynomials = step.polynomials();
            boolean singleTerms = polynomials.stream().noneMatch(StepList::isLong);
            item.add(singleTerms ? Pieces.monomials(polynomials) : Pieces.formulas(polynomials));
        }
        if (step.hasMatrix()) {
            item.add(MatrixWindow.of(step.matrix()));
        }
        if (step.hasLeadingMonomials() && query.isOf(TaskName.GROEBNER)) {
            item.add(StaircasePicture.of(step.variables(), step.leadingMonomials()));
        }
        if (step.hasOpenPairs() && query.isOf(TaskName.GROEBNER)) {
            item.add(choice(step.openPairs(), query));
        }
        step.source().ifPresent(source -> item.add(El.of("p", "source").text(source)));
        return item;
    }

    /** Whether a formula is more than one term, and so needs a line of its own. */
    private static boolean isLong(String formula) {
        List<Expression> items = Printed.formulas(formula);
        return items.size() != 1
                || Trees.any(
                        items.get(0),
                        node -> node instanceof Sum || node instanceof Comparison || node instanceof Expression.Tuple);
    }

    /** Buttons that take a pair next, and one that takes back the last choice. */
    private El choice(List<String> open, Query query) {
        String chosen = query.value(Option.PAIRS).map(pairs -> pairs + ",").orElse("");
        El line = El.of("p", "choices").text(open.isEmpty() ? "" : "Choose the next pair: ");
        for (String pair : open) {
            line.add(El.button(pair.replace("-", " and "), () -> choose(query.with(Option.PAIRS, chosen + pair)))
                    .style("small", true)
                    .attr("data-pair", pair));
        }
        if (!chosen.isEmpty()) {
            int cut = chosen.lastIndexOf(',', chosen.length() - 2);
            line.add(El.button(
                            "Undo",
                            () -> choose(
                                    cut < 0
                                            ? query.without(Option.PAIRS)
                                            : query.with(Option.PAIRS, chosen.substring(0, cut))))
                    .style("small", true));
        }
        return line;
    }

    /** The place keeps its height meanwhile, so that the page does not jump. */
    private void choose(Query query) {
        place.raw().getStyle().setProperty("min-height", place.raw().getClientHeight() + "px");
        show(query);
    }
}
