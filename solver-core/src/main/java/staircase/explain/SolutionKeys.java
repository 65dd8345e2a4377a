package staircase.explain;

import java.util.ArrayList;
import java.util.List;
import staircase.expression.PlainText;
import staircase.poly.Ring;
import staircase.report.Report;
import staircase.roots.Coordinate;
import staircase.roots.Solution;

/** The keys of solutions over Q. */
public final class SolutionKeys {
    private SolutionKeys() {}

    public static Report of(Solution solution, Ring ring) {
        return Report.builder()
                .count("multiplicity", solution.multiplicity())
                .all(point(solution, ring))
                .build();
    }

    /** The same without the multiplicity, which is not known for points picked from infinitely many. */
    public static Report point(Solution solution, Ring ring) {
        List<Report> coordinates = new ArrayList<>();
        for (Coordinate coordinate : solution.coordinates()) {
            coordinates.add(coordinate(coordinate, ring, coordinates.size()));
        }
        return Report.builder()
                .flag("real", solution.real())
                .parts("coordinates", coordinates)
                .build();
    }

    /** A value of one of the ring's variables. */
    public static Report coordinate(Coordinate coordinate, Ring ring, int variable) {
        Report.Builder keys = Report.builder().text("text", coordinate.text());
        if (coordinate.exact() != null) {
            keys.text("exact", coordinate.exact().toString());
        }
        if (coordinate.closedForm() != null) {
            keys.text("closedForm", coordinate.closedForm().toString());
        }
        if (coordinate.minimalPolynomial() != null) {
            keys.text(
                    "minimalPolynomial",
                    PlainText.of(coordinate.minimalPolynomial().in(ring, variable)));
        }
        return keys.texts("re", coordinate.re()).texts("im", coordinate.im()).build();
    }
}
