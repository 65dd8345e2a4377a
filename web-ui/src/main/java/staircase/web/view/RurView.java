package staircase.web.view;

import java.util.ArrayList;
import java.util.List;
import staircase.report.reader.ReportReader;
import staircase.report.reader.RepresentationEntry;
import staircase.web.dom.El;

/** Rouillier's representation, whole or split into components. */
final class RurView implements View {
    @Override
    public List<El> draw(AnsweredQuery answer) {
        ReportReader report = answer.report();
        if (report.isInfinite()) {
            return List.of(AlgebraParts.wayOn(answer), AlgebraParts.basisFold(answer, true));
        }
        List<String> variables = report.variables();
        List<El> parts = new ArrayList<>();
        if (report.rur().isPresent()) {
            parts.add(Pieces.section(
                    "Rational univariate representation",
                    AlgebraParts.rur(report.rur().get(), variables)));
        }
        if (report.hasComponents()) {
            parts.add(Pieces.section(
                    "One component for each irreducible factor",
                    Pieces.list(
                            report.components(),
                            component -> component(component.representation().orElseThrow(), variables))));
        }
        if (report.hasMonomialBasis()) {
            parts.add(Pieces.fold("Monomial basis and staircase", () -> AlgebraParts.staircase(report)));
        }
        parts.add(AlgebraParts.basisFold(answer, false));
        return parts;
    }

    private static El component(RepresentationEntry component, List<String> variables) {
        return El.of("div", "card component")
                .add(
                        El.of("h4").text("Multiplicity " + component.multiplicity()),
                        AlgebraParts.rur(component, variables));
    }
}
