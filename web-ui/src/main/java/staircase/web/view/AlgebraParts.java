package staircase.web.view;

import java.util.List;
import java.util.Locale;
import staircase.control.TaskName;
import staircase.report.reader.ReportReader;
import staircase.report.reader.RepresentationEntry;
import staircase.web.dom.El;
import staircase.web.math.NumberText;
import staircase.web.math.Typeset;
import staircase.web.picture.StaircasePicture;

/** The algebraic objects that several tasks report, each with a line on what it is. */
final class AlgebraParts {
    private AlgebraParts() {}

    /** For infinitely many solutions: how to get a list of solutions all the same. */
    static El wayOn(AnsweredQuery answer) {
        ReportReader report = answer.report();
        List<String> free = report.freeVariables();
        El hint = El.of("p", "hint");
        if (free.isEmpty()) {
            return hint.text("Add an equation to cut the solutions down to a list.");
        }
        return hint.text("To get a list of solutions, add an equation such as ")
                .add(Typeset.label(free.get(0) + " = 1"))
                .text(free.size() > 1 ? " for each free variable" : "")
                .text(", or start with the line ")
                .add(El.of("code").text("parameters: " + String.join(", ", free)))
                .text(" to see every case.");
    }

    /** The staircase, its corners and the monomials under it, as far as the report has them. */
    static El staircase(ReportReader report) {
        El all = El.of("div", "beside");
        El words = El.of("div");
        if (report.hasMonomialBasis()) {
            List<String> basis = report.monomialBasis();
            words.add(
                    Pieces.help("The monomial basis has " + NumberText.counted(basis.size(), "monomial")
                            + ", one for each solution counted with multiplicity. Every polynomial reduces to a"
                            + " combination of them."),
                    Pieces.monomials(basis).style("monomial-basis", true));
        }
        if (report.hasLeadingMonomials()) {
            List<String> corners = report.leadingMonomials();
            words.add(
                    Pieces.help("The corners of the staircase are the leading monomials of the Gröbner basis."),
                    Pieces.monomials(corners));
            return all.add(words).add(StaircasePicture.of(report.variables(), corners));
        }
        return all.add(words);
    }

    /** The grevlex basis, which is computed when its fold is opened; or the reduction, for what has no such basis. */
    static El basisFold(AnsweredQuery answer, boolean open) {
        if (answer.report().reduction().isPresent()) {
            return ReductionParts.of(answer.report());
        }
        String title = "Gröbner basis";
        return open ? Pieces.section(title, laterBasis(answer)) : Pieces.fold(title, () -> laterBasis(answer));
    }

    private static El laterBasis(AnsweredQuery answer) {
        return answer.later(
                answer.query().forTask(TaskName.GROEBNER),
                report -> report.isInfinite() ? Pieces.group(basis(report), staircase(report)) : basis(report));
    }

    static El basis(ReportReader report) {
        List<String> basis = report.basis();
        String probable = report.isProbable() ? " It is probable, not proved." : "";
        return Pieces.group(
                Pieces.help("The reduced basis in " + report.order() + " order, with "
                        + String.join(" > ", report.variables()) + ", has "
                        + NumberText.counted(basis.size(), "polynomial") + "." + probable),
                Pieces.formulas(basis).style("basis", true));
    }

    /** A rational univariate representation: a report's {@code rur}, a component, or a branch's. */
    static El rur(RepresentationEntry rur, List<String> variables) {
        List<String> numerators = rur.numerators();
        String g = freeLetter("g", variables);
        El names = El.of("p", "fractions");
        for (int k = 0; k < variables.size(); k++) {
            names.add(Typeset.label(variables.get(k) + " = " + g + "_" + (k + 1) + "/" + g + "_0"))
                    .text(" ");
        }
        El polynomials = El.of("dl", "named")
                .add(named(freeLetter("f", variables), rur.polynomial()))
                .add(named(g + "_0", rur.denominator()));
        for (int k = 0; k < numerators.size(); k++) {
            polynomials.add(named(g + "_" + (k + 1), numerators.get(k)));
        }
        return El.of("div", "rur").add(oneRootEach(rur, variables), names, polynomials);
    }

    static El rurFold(RepresentationEntry rur, List<String> variables) {
        return Pieces.fold("Rational univariate representation", () -> rur(rur, variables));
    }

    /** The sentence that opens an RUR or a PUR. */
    static El oneRootEach(RepresentationEntry representation, List<String> variables) {
        return El.of("p")
                .text("Put ")
                .add(Typeset.formula(representation.variable() + " = " + representation.separating()))
                .text(". Each root of ")
                .add(Typeset.label(freeLetter("f", variables)))
                .text(" gives one solution, with");
    }

    /** A letter to name a polynomial by: the usual one, or its capital if a variable starts with that. */
    static String freeLetter(String usual, List<String> variables) {
        return variables.stream().anyMatch(name -> name.startsWith(usual)) ? usual.toUpperCase(Locale.ROOT) : usual;
    }

    static List<El> named(String name, String polynomial) {
        return List.of(
                El.of("dt").add(Typeset.label(name), Typeset.equalsSign()),
                El.of("dd").add(Typeset.formula(polynomial)));
    }
}
