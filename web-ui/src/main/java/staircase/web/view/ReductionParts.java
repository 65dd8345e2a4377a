package staircase.web.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import staircase.report.reader.ReductionEntry;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.math.Typeset;

/** What stands behind the answer to equations that are not polynomial. */
final class ReductionParts {
    private static final int MOST_UNFOLDED = 6;

    private ReductionParts() {}

    /** The candidates that were rejected, and the polynomial system. */
    static El of(ReportReader report) {
        ReductionEntry reduction = report.reduction().orElseThrow();
        El all = El.of("div", "reduction");
        List<ReductionEntry.Rejection> rejected = reduction.rejected();
        if (!rejected.isEmpty()) {
            Supplier<El> list = () -> Pieces.list(
                            rejected,
                            one -> El.of("span")
                                    .add(Typeset.formula(one.candidate()))
                                    .text(" is extraneous: " + one.reason() + "."))
                    .style("rejected", true);
            String title = "Rejected candidates";
            boolean none = report.solutions().isEmpty();
            all.add(
                    none && rejected.size() <= MOST_UNFOLDED
                            ? Pieces.section(title, list.get())
                            : Pieces.fold(title, list));
        }
        return all.add(Pieces.fold("The polynomial system behind it", () -> system(reduction)));
    }

    private static El system(ReductionEntry reduction) {
        El all = El.of("div");
        List<String> helpers = reduction.renamedHelpers().stream()
                .map(helper -> helper.name() + " = " + helper.meaning())
                .toList();
        if (!helpers.isEmpty()) {
            all.add(
                    Pieces.help("These helpers stand for the parts that are not polynomial."),
                    Pieces.formulas(helpers));
        }
        List<String> lines = new ArrayList<>();
        reduction.equations().forEach(f -> lines.add(f + " = 0"));
        lines.addAll(reduction.conditions());
        all.add(Pieces.help("Every solution of the equations as typed solves this system."), Pieces.formulas(lines));
        reduction.rur().ifPresent(rur -> all.add(AlgebraParts.rur(rur, reduction.variables())));
        return all;
    }
}
