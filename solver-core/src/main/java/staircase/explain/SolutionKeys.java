package staircase.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import staircase.expression.PlainText;
import staircase.poly.Ring;
import staircase.real.LinePartition;
import staircase.reduction.back.LineSet;
import staircase.reduction.back.ListedSolution;
import staircase.report.Report;
import staircase.roots.Coordinate;
import staircase.roots.Solution;

/** Prints solutions, their coordinates, and sets on a line. */
public final class SolutionKeys {
    private SolutionKeys() {}

    /** The entries of {@code solutions}, with their multiplicities if those were {@code counted}. */
    static List<Report> of(List<ListedSolution> solutions, Ring ring, boolean counted) {
        return solutions.stream().map(solution -> of(solution, ring, counted)).toList();
    }

    private static Report of(ListedSolution listed, Ring ring, boolean counted) {
        Solution solution = listed.solution();
        List<Report> coordinates = new ArrayList<>();
        for (Coordinate coordinate : solution.coordinates()) {
            int variable = coordinates.size();
            coordinates.add(coordinate(coordinate, listed.degrees().get(variable), ring, variable));
        }
        Report.Builder keys = Report.builder();
        if (counted) {
            keys.count("multiplicity", solution.multiplicity());
        }
        if (!ring.field().isFinite()) {
            keys.flag("real", solution.real());
        }
        return keys.parts("coordinates", coordinates).build();
    }

    /** A value of one of the ring's variables. */
    public static Report coordinate(Coordinate coordinate, Ring ring, int variable) {
        return coordinate(coordinate, null, ring, variable);
    }

    private static Report coordinate(Coordinate coordinate, @Nullable Coordinate degrees, Ring ring, int variable) {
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
        if (!ring.field().isFinite()) {
            keys.texts("re", coordinate.re()).texts("im", coordinate.im());
        }
        return (degrees == null ? keys : keys.text("degrees", degrees.text())).build();
    }

    /** A value for a sentence: a formula if there is one, and otherwise decimals. */
    static String brief(Coordinate coordinate) {
        return coordinate.exact() != null
                ? coordinate.exact().toString()
                : coordinate.closedForm() != null ? coordinate.closedForm().toString() : coordinate.text();
    }

    /** The entries of {@code intervals}, for a ring of one variable. */
    static List<Report> intervals(LineSet set, Ring ring) {
        List<Report> entries = new ArrayList<>();
        for (LinePartition.Interval<LineSet.End> interval : set.partition().intervals(true)) {
            Report.Builder keys = Report.builder();
            LineSet.End from = interval.from();
            LineSet.End to = interval.to();
            if (from != null) {
                keys.part("from", coordinate(from.value(), from.degrees(), ring, 0));
            }
            if (to != null) {
                keys.part("to", coordinate(to.value(), to.degrees(), ring, 0));
            }
            entries.add(keys.flag("fromIncluded", interval.fromIncluded())
                    .flag("toIncluded", interval.toIncluded())
                    .build());
        }
        return entries;
    }

    /** A set that is not empty, as one reads it: "x < -1 or x = 0 or 1 <= x < 2". */
    static String inWords(LineSet set, String variable) {
        return set.partition().intervals(true).stream()
                .map(interval -> inWords(interval, variable))
                .collect(Collectors.joining(" or "));
    }

    private static String inWords(LinePartition.Interval<LineSet.End> interval, String variable) {
        LineSet.End from = interval.from();
        LineSet.End to = interval.to();
        String upper = to == null ? "" : (interval.toIncluded() ? " <= " : " < ") + brief(to.value());
        if (from == null) {
            return to == null ? "every real " + variable : variable + upper;
        }
        String lower = brief(from.value());
        if (to == null) {
            return variable + (interval.fromIncluded() ? " >= " : " > ") + lower;
        }
        return interval.isPoint()
                ? variable + " = " + lower
                : lower + (interval.fromIncluded() ? " <= " : " < ") + variable + upper;
    }
}
