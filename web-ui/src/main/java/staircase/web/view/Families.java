package staircase.web.view;

import java.util.List;
import staircase.export.notation.FamilyLine;
import staircase.export.notation.FormulaLayout;
import staircase.report.reader.FamilyEntry;
import staircase.web.dom.Browser;
import staircase.web.dom.El;
import staircase.web.math.NumberText;
import staircase.web.math.Typeset;

/** Solutions as formulas in the parameters or the free variables, as a textbook writes them. */
final class Families {
    /** A formula of more characters is folded. */
    private static final int LONGEST_SHOWN = 200;

    /** A formula of more characters may be wider than a phone. */
    private static final int LONGEST_NARROW = 28;

    private Families() {}

    /** A report's {@code families}, whose rows have a formula for each of {@code variables}. */
    static El of(List<FamilyEntry> families, List<String> variables) {
        return Pieces.list(FamilyLine.joined(families), line -> line(line, variables))
                .style("families", true);
    }

    private static El line(FamilyLine line, List<String> variables) {
        El drawn = El.of("div", "family");
        line.solved(variables)
                .forEach(k -> drawn.add(value(variables.get(k), line.values().get(k))));
        if (!line.root().isEmpty()) {
            drawn.add(
                    El.of("span", "remark")
                            .text("for " + line.eachRoot())
                            .add(Typeset.label(line.root()))
                            .text(" of"),
                    formula(line.polynomial() + " = 0"));
        }
        drawn.add(clause("provided", "if", "and", line.provided()));
        if (line.solved(variables).isEmpty() && line.root().isEmpty()) {
            drawn.text("any values");
        }
        if (line.multiplicity() > 1) {
            drawn.add(El.of("span", "remark").text("multiplicity " + line.multiplicity()));
        }
        return drawn.add(zeros("unless", "unless at some root", line.unless()));
    }

    /** Some words and then "a = 0 or b = 0", or nothing if there are no polynomials. */
    static List<El> zeros(String classes, String words, List<String> polynomials) {
        return clause(
                classes, words, "or", polynomials.stream().map(f -> f + " = 0").toList());
    }

    private static List<El> clause(String classes, String words, String joint, List<String> conditions) {
        El line = El.of("div", "clause " + classes);
        for (int k = 0; k < conditions.size(); k++) {
            line.add(El.of("span").text(k == 0 ? words : joint), formula(conditions.get(k)));
        }
        return conditions.isEmpty() ? List.of() : List.of(line);
    }

    /** An equation or a condition, which scrolls if it is wide and is folded if it is long. */
    private static El formula(String plain) {
        return plain.length() <= LONGEST_SHOWN
                ? wide(plain)
                : Pieces.details("long", El.of("summary").add(size("an equation of ", plain)), () -> wide(plain));
    }

    /** The formula for a variable. If it is folded, the variable stays in sight. */
    private static El value(String variable, String formula) {
        String plain = variable + " = " + formula;
        if (plain.length() <= LONGEST_SHOWN) {
            return wide(plain);
        }
        El summary = El.of("summary").add(Typeset.label(variable), Typeset.equalsSign(), size("a formula of ", plain));
        return Pieces.details("long", summary, () -> unfolded(formula));
    }

    private static El size(String words, String plain) {
        return El.of("span", "remark").text(words + NumberText.counted(plain.length(), "character"));
    }

    private static El wide(String plain) {
        El place = El.of("div", "wide").add(Typeset.formula(plain));
        return plain.length() > LONGEST_NARROW ? place.attr("tabindex", "0") : place;
    }

    /** A fraction cannot break across lines, so its two halves stand apart. */
    private static El unfolded(String plain) {
        List<String> halves = new FormulaLayout(plain).halves();
        return halves.isEmpty()
                ? wide(plain)
                : Pieces.group(
                        wide(halves.get(0)),
                        Pieces.help("divided by"),
                        wide(halves.get(1)),
                        Browser.copyButton("Copy", plain));
    }
}
