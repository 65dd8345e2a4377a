package staircase.web.view;

import java.util.List;
import staircase.report.Report;
import staircase.web.dom.El;

/** A reduced basis and its staircase. */
final class GroebnerView implements View {
    @Override
    public List<El> draw(Answer answer) {
        Report report = answer.report();
        if (!report.has("basis")) {
            return List.of();
        }
        return List.of(
                Pieces.section(
                        answer.query().flag("radical") ? "Gröbner basis of the radical" : "Gröbner basis",
                        Algebra.basis(report)),
                Pieces.openFold("Staircase", () -> Algebra.staircase(report)));
    }
}
