package staircase.web.view;

import java.util.List;
import staircase.control.Option;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;

/** A reduced basis and its staircase. */
final class GroebnerView implements View {
    @Override
    public List<El> draw(AnsweredQuery answer) {
        ReportReader report = answer.report();
        if (!report.hasBasis()) {
            return List.of();
        }
        return List.of(
                Pieces.section(
                        answer.query().flag(Option.RADICAL) ? "Gröbner basis of the radical" : "Gröbner basis",
                        AlgebraParts.basis(report)),
                Pieces.openFold("Staircase", () -> AlgebraParts.staircase(report)));
    }
}
