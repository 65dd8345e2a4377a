package staircase.web.view;

import java.util.List;
import staircase.report.Report;
import staircase.web.dom.El;
import staircase.web.math.Typeset;

/** Hermite's quadratic form, with what its rank and signature count. */
final class HermiteView implements View {
    @Override
    public List<El> draw(Answer answer) {
        Report report = answer.report();
        if (Algebra.isInfinite(report)) {
            return List.of(Algebra.wayOn(answer));
        }
        if (!report.has("matrix")) {
            return List.of();
        }
        boolean signed = answer.query().value("sign").isPresent();
        El counts = El.of("dl", "counts");
        count(
                counts,
                report,
                "rank",
                "Rank",
                signed ? "solutions where the sign polynomial is not zero" : "distinct solutions");
        count(
                counts,
                report,
                "signature",
                "Signature",
                signed
                        ? "real solutions where it is positive, less those where it is negative"
                        : "distinct real solutions");
        El entries = El.of("p", "help")
                .text("Each entry is the trace of multiplication by ")
                .add(Typeset.label(signed ? "h*m_i*m_j" : "m_i*m_j"))
                .text((signed ? ", the sign polynomial times" : ", a product of") + " two monomials of the basis:");
        return List.of(
                counts,
                Pieces.section(
                        "Hermite's matrix",
                        entries,
                        Pieces.monomials(report.texts("monomialBasis")),
                        Matrix.of(report.rows("matrix"))));
    }

    private static void count(El counts, Report report, String key, String name, String meaning) {
        if (report.has(key)) {
            El value =
                    El.of("strong", key).text(String.valueOf(report.count(key)).replace('-', '−'));
            counts.add(El.of("div", "card")
                    .add(El.of("dt").text(name), El.of("dd").add(value).text(" " + meaning)));
        }
    }
}
