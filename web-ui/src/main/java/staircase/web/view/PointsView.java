package staircase.web.view;

import java.util.ArrayList;
import java.util.List;
import staircase.control.TaskName;
import staircase.report.reader.PointSetEntry;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.engine.Query;
import staircase.web.math.NumberText;
import staircase.web.math.Typeset;

/** The staircase, fibres and basis of a point set. */
final class PointsView implements View {
    @Override
    public List<El> draw(AnsweredQuery answer) {
        ReportReader report = answer.report();
        List<El> parts = new ArrayList<>();
        if (report.pointSet().interpolant().isPresent()) {
            parts.add(Pieces.section(
                    "Interpolant",
                    Pieces.help("The one combination of the monomial basis that has the given values."),
                    Pieces.formulas(List.of(report.pointSet().interpolant().get()))
                            .style("interpolant", true)));
        }
        // One curve is an answer in itself. A whole family of them would only push the staircase down.
        int least = report.pointSet()
                .leastDegree()
                .map(lowest -> lowest.polynomials().size())
                .orElse(0);
        if (least == 1) {
            parts.add(leastDegree(report));
        }
        parts.add(Pieces.section(
                "Monomial basis",
                Pieces.help(
                        "In " + report.order() + " order, with "
                                + String.join(" > ", report.variables())
                                + ": one monomial for each point. A design on these points can estimate all these terms together."),
                Pieces.monomials(report.monomialBasis()).style("monomial-basis", true)));
        parts.add(Pieces.section(
                "Leading monomials",
                Pieces.help(
                        "The corners of the staircase. On the points, each equals a combination of the monomial basis."),
                Pieces.monomials(report.leadingMonomials()).style("leading-monomials", true)));
        parts.add(PointSetFigures.of(answer));
        if (least > 1) {
            parts.add(leastDegree(report));
        }
        parts.add(fibres(report));
        if (report.hasBasis()) {
            parts.add(Pieces.section(
                    "Gröbner basis",
                    AlgebraParts.basis(report),
                    solveButton(answer, "Solve this ideal", report.basis())));
        }
        return parts;
    }

    private static El leastDegree(ReportReader report) {
        PointSetEntry.LeastDegree least = report.pointSet().leastDegree().orElseThrow();
        List<String> polynomials = least.polynomials();
        int size = report.variables().size();
        String kind = size == 2 ? "curve" : size == 3 ? "surface" : "hypersurface";
        return Pieces.section(
                "The " + kind + (polynomials.size() > 1 ? "s" : "") + " of least degree",
                Pieces.help("No " + kind + " of degree below "
                        + least.degree()
                        + " passes through all the points. Of that degree, "
                        + (polynomials.size() > 1
                                ? "these do, and their linear combinations."
                                : "only this one does.")),
                Pieces.formulas(polynomials.stream().map(f -> f + " = 0").toList())
                        .style("least-degree", true));
    }

    private static El fibres(ReportReader report) {
        El meaning = El.of("p", "help")
                .text("A fibre is a set of points that differ only in ")
                .add(Typeset.label(report.variables().get(0)))
                .text(".");
        El table = Table.of(
                "Fibres by size",
                List.of("Points in the fibre", "Fibres"),
                report.pointSet().fibres(),
                fibre -> List.of(count(fibre.size()), count(fibre.count())));
        return Pieces.section("Fibres", meaning, table.style("fibres", true));
    }

    private static El count(int count) {
        return El.of("span").text(NumberText.grouped(count));
    }

    /** A button that carries polynomials in the answer's variables and field to the solver. */
    static El solveButton(AnsweredQuery answer, String label, List<String> basis) {
        ReportReader report = answer.report();
        String field = report.isOverQ() ? "" : "field: " + report.field() + "\n";
        String variables = "variables: " + String.join(", ", report.variables()) + "\n";
        return El.of("p", "tools")
                .add(El.button(
                        label,
                        () -> answer.host()
                                .open(Query.of(TaskName.SOLVE, variables + field + String.join("\n", basis) + "\n"))));
    }
}
