package staircase.web.view;

import staircase.report.Report;
import staircase.web.dom.El;

/** The steps of the textbook method. They are computed when their fold is first opened, unless they were asked for. */
final class Working {
    private static final String TITLE = "The working, step by step";

    private Working() {}

    static El of(Answer answer) {
        if (answer.report().has("steps")) {
            return Pieces.openFold(TITLE, () -> steps(answer.report()));
        }
        return Pieces.fold(TITLE, () -> answer.later(answer.query().with("steps"), Working::steps));
    }

    private static El steps(Report report) {
        if (report.parts("steps").isEmpty()) {
            return Pieces.help("There are no steps to show for this input.");
        }
        return Pieces.list(report.parts("steps"), Working::step).style("steps", true);
    }

    private static El step(Report step) {
        El item = El.of("div", "step")
                .add(El.of("h4").text(step.text("title")), El.of("p").text(step.text("text")));
        if (step.has("polynomials") && !step.texts("polynomials").isEmpty()) {
            item.add(Pieces.formulas(step.texts("polynomials")));
        }
        if (step.has("matrix")) {
            item.add(Matrix.of(step.rows("matrix")));
        }
        return step.has("source") ? item.add(El.of("p", "source").text(step.text("source"))) : item;
    }
}
