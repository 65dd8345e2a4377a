package staircase.report;

import java.util.ArrayList;
import java.util.List;

/** Lays out solutions as a table, and intervals, with closed forms beside decimals. */
final class PointLines {
    private PointLines() {}

    /** A row for each solution, or a paragraph if the rows would be too wide. */
    static List<String> table(List<Report> solutions, List<String> variables) {
        if (solutions.isEmpty()) {
            return List.of();
        }
        List<String> head = new ArrayList<>(List.of("#"));
        head.addAll(variables);
        boolean multiple = solutions.stream().anyMatch(solution -> multiplicity(solution) > 1);
        head.add(multiple ? "multiplicity" : "");
        List<List<String>> rows = new ArrayList<>(List.of(head));
        for (Report solution : solutions) {
            List<String> row = new ArrayList<>(List.of("" + rows.size()));
            solution.parts("coordinates").forEach(coordinate -> row.add(value(coordinate)));
            row.add(multiple ? "" + multiplicity(solution) : "");
            rows.add(row);
        }
        List<String> table = KeyListing.columns(rows);
        if (variables.size() == 1 || table.stream().allMatch(line -> line.length() <= TextForm.WIDTH)) {
            return table;
        }
        List<String> lines = new ArrayList<>();
        for (int k = 1; k < rows.size(); k++) {
            int multiplicity = multiplicity(solutions.get(k - 1));
            lines.add("Solution " + k + (multiplicity > 1 ? " (multiplicity " + multiplicity + ")" : ""));
            for (int i = 1; i <= variables.size(); i++) {
                lines.add("  " + head.get(i) + " = " + rows.get(k).get(i));
            }
        }
        return lines;
    }

    private static int multiplicity(Report solution) {
        return solution.has("multiplicity") ? solution.count("multiplicity") : 1;
    }

    private static String value(Report coordinate) {
        String decimal = coordinate.text("text");
        String form = formula(coordinate);
        String value = form.isEmpty()
                ? decimal
                : coordinate.has("exact") && !form.contains("sqrt") ? form : form + " = " + decimal;
        return value
                + (coordinate.has("degrees") ? " (" + coordinate.text("degrees") + " degrees)" : "")
                + (coordinate.has("minimalPolynomial") && !coordinate.has("exact")
                        ? ", a root of " + coordinate.text("minimalPolynomial")
                        : "");
    }

    private static String formula(Report coordinate) {
        return coordinate.has("exact")
                ? coordinate.text("exact")
                : coordinate.has("closedForm") ? coordinate.text("closedForm") : "";
    }

    /** {@code from} and {@code to} in columns, and whether they belong. */
    static List<String> intervals(List<Report> intervals, String variable) {
        List<List<String>> rows = new ArrayList<>();
        for (Report interval : intervals) {
            rows.add(List.of(
                    interval.has("from") ? value(interval.part("from")) : "-infinity",
                    sign(interval, "fromIncluded") + " " + variable + " " + sign(interval, "toIncluded"),
                    interval.has("to") ? value(interval.part("to")) : "infinity"));
        }
        return KeyListing.columns(rows);
    }

    private static String sign(Report interval, String included) {
        return interval.has(included) && interval.flag(included) ? "<=" : "<";
    }
}
