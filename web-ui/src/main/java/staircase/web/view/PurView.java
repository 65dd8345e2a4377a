package staircase.web.view;

import java.util.List;
import staircase.report.Report;
import staircase.web.dom.El;

/** Ma, Sun and Wang's representation. */
final class PurView implements View {
    @Override
    public List<El> draw(Answer answer) {
        Report report = answer.report();
        if (Algebra.isInfinite(report)) {
            return List.of(Algebra.wayOn(answer), Algebra.basisFold(answer, true));
        }
        if (!report.has("pur")) {
            return List.of(Algebra.basisFold(answer, false));
        }
        Report pur = report.part("pur");
        List<String> variables = report.texts("variables");
        List<String> coordinates = pur.texts("coordinates");
        El polynomials = El.of("dl", "named pur");
        for (int k = 0; k < variables.size(); k++) {
            polynomials.add(Algebra.named(variables.get(k), coordinates.get(k)));
        }
        polynomials.add(Algebra.named(Algebra.freeLetter("f", report.texts("variables")), pur.text("polynomial")));
        return List.of(
                Pieces.section(
                        "Polynomial univariate representation", Algebra.oneRootEach(pur, variables), polynomials),
                Algebra.basisFold(answer, false));
    }
}
