package staircase.web.view;

import java.util.List;
import java.util.OptionalInt;
import staircase.control.Option;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.math.Typeset;

/** Hermite's quadratic form, with what its rank and signature count. */
final class HermiteView implements View {
    @Override
    public List<El> draw(AnsweredQuery answer) {
        ReportReader report = answer.report();
        if (report.isInfinite()) {
            return List.of(AlgebraParts.wayOn(answer));
        }
        if (!report.hasMatrix()) {
            return List.of();
        }
        boolean signed = answer.query().value(Option.SIGN).isPresent();
        El counts = El.of("dl", "counts");
        count(
                counts,
                report.rank(),
                "rank",
                "Rank",
                signed ? "solutions where the sign polynomial is not zero" : "distinct solutions");
        count(
                counts,
                report.signature(),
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
                        Pieces.monomials(report.monomialBasis()),
                        MatrixWindow.of(report.matrix())));
    }

    private static void count(El counts, OptionalInt count, String classes, String name, String meaning) {
        if (count.isPresent()) {
            El value = El.of("strong", classes)
                    .text(String.valueOf(count.getAsInt()).replace('-', '−'));
            counts.add(El.of("div", "card")
                    .add(El.of("dt").text(name), El.of("dd").add(value).text(" " + meaning)));
        }
    }
}
