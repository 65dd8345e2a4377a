package staircase.web.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.dom.Marks;
import staircase.web.picture.SolutionPictures;

/** The table of solutions and their pictures, with the algebra folded beneath. */
final class SolveView implements View {
    private static final int LARGEST_UNFOLDED = 64;

    @Override
    public List<El> draw(AnsweredQuery answer) {
        ReportReader report = answer.report();
        if (report.isInfinite()) {
            return new InfiniteView(answer).draw();
        }
        List<El> parts = new ArrayList<>(solutions(answer));
        if (report.hasMonomialBasis()) {
            String title = "Monomial basis and staircase";
            Supplier<El> staircase = () -> AlgebraParts.staircase(report);
            parts.add(
                    report.monomialBasis().size() <= LARGEST_UNFOLDED
                            ? Pieces.openFold(title, staircase)
                            : Pieces.fold(title, staircase));
        }
        parts.add(AlgebraParts.basisFold(answer, false));
        report.rur().ifPresent(rur -> parts.add(AlgebraParts.rurFold(rur, report.variables())));
        return parts;
    }

    /** The table, if there are solutions to list, and the pictures, with rows and dots tied together. */
    static List<El> solutions(AnsweredQuery answer) {
        ReportReader report = answer.report();
        Marks marks = new Marks();
        El pictures = Pieces.pictures(SolutionPictures.of(report, marks));
        boolean listed = !report.solutions().isEmpty();
        return listed
                ? List.of(SolutionTable.of(answer, SolutionTable.Rows.SOLUTIONS, marks), pictures)
                : List.of(pictures);
    }
}
