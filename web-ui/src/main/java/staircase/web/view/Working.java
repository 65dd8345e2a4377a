package staircase.web.view;

import java.util.List;
import staircase.report.Report;
import staircase.web.dom.El;
import staircase.web.math.Typeset;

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

    /** Typesets the words that hold a power or a product. */
    private static El sentence(String text) {
        El sentence = El.of("p");
        for (String word : text.split(" ", -1)) {
            int end = word.length();
            while (end > 0 && ".,;:".indexOf(word.charAt(end - 1)) >= 0) {
                end--;
            }
            if (word.contains("^") || word.contains("*")) {
                sentence.add(Typeset.label(word.substring(0, end))).text(word.substring(end) + " ");
            } else {
                sentence.text(word + " ");
            }
        }
        return sentence;
    }

    private static El step(Report step) {
        El item = El.of("div", "step").add(El.of("h4").text(step.text("title")), sentence(step.text("text")));
        if (step.has("polynomials") && !step.texts("polynomials").isEmpty()) {
            List<String> polynomials = step.texts("polynomials");
            boolean singleTerms = polynomials.stream().noneMatch(polynomial -> polynomial.contains(" "));
            item.add(singleTerms ? Pieces.monomials(polynomials) : Pieces.formulas(polynomials));
        }
        if (step.has("matrix")) {
            item.add(Matrix.of(step.rows("matrix")));
        }
        return step.has("source") ? item.add(El.of("p", "source").text(step.text("source"))) : item;
    }
}
