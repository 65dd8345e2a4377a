package staircase.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lays out keys of any kind as an indented outline, and cells as columns. */
final class KeyListing {
    /** Keys for programs, which repeat what a sentence says or name the release. An outline has them only by request. */
    private static final Set<String> FOR_PROGRAMS = Set.of("version", "omitted", "outcome", "allOf", "anyOf", "tasks");

    private KeyListing() {}

    /** Every key that is for people. */
    static List<String> of(Report report) {
        // The status of an error is an exit status, and that of an answer says how many solutions there are.
        return of(report, key -> !FOR_PROGRAMS.contains(key) && !(key.equals("status") && report.has("message")));
    }

    static List<String> of(Report report, Predicate<String> wanted) {
        List<String> lines = new ArrayList<>();
        report.values().forEach((key, value) -> lines.addAll(wanted.test(key) ? entry(label(key), value) : List.of()));
        return lines;
    }

    private static List<String> entry(String label, Object value) {
        if (!(value instanceof Report || value instanceof List)) {
            return List.of(label + ": " + (value instanceof Boolean flag ? (flag ? "yes" : "no") : value));
        }
        List<String> inner = value instanceof Report part ? of(part) : list((List<?>) value);
        return inner.isEmpty()
                ? inner
                : Stream.concat(Stream.of(label + ":"), TextForm.indented(inner).stream())
                        .toList();
    }

    private static List<String> list(List<?> items) {
        List<String> lines = new ArrayList<>();
        List<List<String>> matrix = new ArrayList<>();
        // Single words, such as names and monomials, share lines.
        boolean words = items.stream()
                .allMatch(item -> item instanceof BigInteger || (item instanceof String word && !word.contains(" ")));
        StringBuilder row = new StringBuilder();
        for (int k = 0; k < items.size(); k++) {
            Object item = items.get(k);
            if (item instanceof Report) {
                lines.addAll(entry(String.valueOf(k + 1), item));
            } else if (item instanceof List<?> cells) {
                matrix.add(cells.stream().map(Object::toString).toList());
            } else if (words) {
                row.append(item).append(k + 1 < items.size() ? ", " : "");
                if (row.length() > TextForm.WIDTH || k + 1 == items.size()) {
                    lines.add(row.toString().trim());
                    row.setLength(0);
                }
            } else {
                lines.add(item.toString());
            }
        }
        return matrix.isEmpty() ? lines : columns(matrix);
    }

    /** The rows with their cells lined up. */
    static List<String> columns(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int k = 0; k < row.size(); k++) {
                widths[k] = Math.max(widths[k], row.get(k).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            int gap = 0;
            for (int k = 0; k < row.size(); k++) {
                if (!row.get(k).isEmpty()) {
                    line.append(" ".repeat(gap)).append(row.get(k));
                    gap = 0;
                }
                gap += widths[k] + 3 - row.get(k).length();
            }
            lines.add(line.toString());
        }
        return lines;
    }

    /** {@code monomialBasis} becomes "Monomial basis", and {@code rur} "RUR". */
    private static String label(String key) {
        if (key.equals("rur") || key.equals("pur")) {
            return key.toUpperCase(Locale.ROOT);
        }
        StringBuilder label = new StringBuilder().append(Character.toUpperCase(key.charAt(0)));
        for (int k = 1; k < key.length(); k++) {
            char letter = key.charAt(k);
            label.append(Character.isUpperCase(letter) ? " " : "").append(Character.toLowerCase(letter));
        }
        return label.toString();
    }
}
