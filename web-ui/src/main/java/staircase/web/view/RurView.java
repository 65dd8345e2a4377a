package staircase.web.view;

import java.util.ArrayList;
import java.util.List;
import staircase.report.Report;
import staircase.web.dom.El;

/** Rouillier's representation, whole or split into components. */
final class RurView implements View {
    @Override
    public List<El> draw(Answer answer) {
        Report report = answer.report();
        if (Algebra.isInfinite(report)) {
            return List.of(Algebra.wayOn(answer), Algebra.basisFold(answer, true));
        }
        List<String> variables = report.texts("variables");
        List<El> parts = new ArrayList<>();
        if (report.has("rur")) {
            parts.add(Pieces.section("Rational univariate representation", Algebra.rur(report.part("rur"), variables)));
        }
        if (report.has("components")) {
            parts.add(Pieces.section(
                    "One component for each irreducible factor",
                    Pieces.list(report.parts("components"), component -> component(component, variables))));
        }
        if (report.has("monomialBasis")) {
            parts.add(Pieces.fold("Monomial basis and staircase", () -> Algebra.staircase(report)));
        }
        parts.add(Algebra.basisFold(answer, false));
        return parts;
    }

    private static El component(Report component, List<String> variables) {
        return El.of("div", "card component")
                .add(
                        El.of("h4").text("Multiplicity " + component.count("multiplicity")),
                        Algebra.rur(component, variables));
    }
}
