package staircase.report;

import java.util.ArrayList;
import java.util.List;
import staircase.report.reader.CoordinateEntry;
import staircase.report.reader.IntervalEntry;
import staircase.report.reader.SolutionEntry;

/** Lays out solutions as a table, and intervals, with closed forms beside decimals. */
final class PointLines {
    private PointLines() {}

    /** A row for each solution, or a paragraph if the rows would be too wide. */
    static List<String> table(List<SolutionEntry> solutions, List<String> variables) {
        if (solutions.isEmpty()) {
            return List.of();
        }
        List<String> head = new ArrayList<>(List.of("#"));
        head.addAll(variables);
        boolean multiple = solutions.stream().anyMatch(solution -> solution.multiplicity() > 1);
        head.add(multiple ? "multiplicity" : "");
        List<List<String>> rows = new ArrayList<>(List.of(head));
        for (SolutionEntry solution : solutions) {
            List<String> row = new ArrayList<>(List.of("" + rows.size()));
            solution.coordinates().forEach(coordinate -> row.add(value(coordinate)));
            row.add(multiple ? "" + solution.multiplicity() : "");
            rows.add(row);
        }
        List<String> table = KeyListing.columns(rows);
        if (variables.size() == 1 || table.stream().allMatch(line -> line.length() <= TextForm.WIDTH)) {
            return table;
        }
        List<String> lines = new ArrayList<>();
        for (int k = 1; k < rows.size(); k++) {
            int multiplicity = solutions.get(k - 1).multiplicity();
            lines.add("Solution " + k + (multiplicity > 1 ? " (multiplicity " + multiplicity + ")" : ""));
            for (int i = 1; i <= variables.size(); i++) {
                lines.add("  " + head.get(i) + " = " + rows.get(k).get(i));
            }
        }
        return lines;
    }

    private static String value(CoordinateEntry coordinate) {
        String form = coordinate.formula();
        String value =
                form.isEmpty() ? coordinate.text() : coordinate.isRational() ? form : form + " = " + coordinate.text();
        return value
                + coordinate
                        .degrees()
                        .map(degrees -> " (" + degrees + " degrees)")
                        .orElse("")
                + coordinate
                        .minimalPolynomial()
                        .filter(unused -> coordinate.exact().isEmpty())
                        .map(f -> ", a root of " + f)
                        .orElse("");
    }

    /** {@code from} and {@code to} in columns, and whether they belong. */
    static List<String> intervals(List<IntervalEntry> intervals, String variable) {
        List<List<String>> rows = new ArrayList<>();
        for (IntervalEntry interval : intervals) {
            rows.add(List.of(
                    interval.from().map(PointLines::value).orElse("-infinity"),
                    sign(interval.includesFrom()) + " " + variable + " " + sign(interval.includesTo()),
                    interval.to().map(PointLines::value).orElse("infinity")));
        }
        return KeyListing.columns(rows);
    }

    private static String sign(boolean included) {
        return included ? "<=" : "<";
    }
}
