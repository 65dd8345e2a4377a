package staircase.web.view;

import java.util.List;
import staircase.report.reader.ReportReader;
import staircase.report.reader.RepresentationEntry;
import staircase.web.dom.El;

/** Ma, Sun and Wang's representation. */
final class PurView implements View {
    @Override
    public List<El> draw(AnsweredQuery answer) {
        ReportReader report = answer.report();
        if (report.isInfinite()) {
            return List.of(AlgebraParts.wayOn(answer), AlgebraParts.basisFold(answer, true));
        }
        if (report.pur().isEmpty()) {
            return List.of(AlgebraParts.basisFold(answer, false));
        }
        RepresentationEntry pur = report.pur().get();
        List<String> variables = report.variables();
        List<String> coordinates = pur.numerators();
        El polynomials = El.of("dl", "named pur");
        for (int k = 0; k < variables.size(); k++) {
            polynomials.add(AlgebraParts.named(variables.get(k), coordinates.get(k)));
        }
        polynomials.add(AlgebraParts.named(AlgebraParts.freeLetter("f", report.variables()), pur.polynomial()));
        return List.of(
                Pieces.section(
                        "Polynomial univariate representation", AlgebraParts.oneRootEach(pur, variables), polynomials),
                AlgebraParts.basisFold(answer, false));
    }
}
