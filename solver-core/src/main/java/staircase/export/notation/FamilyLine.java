package staircase.export.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.report.reader.FamilyEntry;

/**
 * One line of a report's {@code families}: a solution, two that ± joins, or one for each root of a polynomial.
 *
 * @param values a formula for each variable
 * @param provided inequalities without which this is no solution
 * @param realRoots whether only the real roots give solutions
 * @param root the name that runs through the roots of {@code polynomial}; both are empty if there is none
 * @param unless polynomials that must not vanish at any root
 */
public record FamilyLine(
        List<String> values,
        List<String> provided,
        int multiplicity,
        boolean realRoots,
        String root,
        String polynomial,
        List<String> unless) {
    /** A line for each row. */
    public static List<FamilyLine> apart(List<FamilyEntry> families) {
        return families.stream()
                .flatMap(family -> lines(family, false).stream())
                .toList();
    }

    /** Rows that differ only in signs share a line. All its upper signs go together, as do the lower. */
    public static List<FamilyLine> joined(List<FamilyEntry> families) {
        return families.stream().flatMap(family -> lines(family, true).stream()).toList();
    }

    /** The indices of the variables that do not stand for themselves. */
    public List<Integer> solved(List<String> variables) {
        return IntStream.range(0, values.size())
                .filter(k -> !values.get(k).equals(variables.get(k)))
                .boxed()
                .toList();
    }

    /** Each of those as {@code x = formula}. */
    public List<String> equations(List<String> variables) {
        return solved(variables).stream()
                .map(k -> variables.get(k) + " = " + values.get(k))
                .toList();
    }

    /** The words before {@link #root}. */
    public String eachRoot() {
        return realRoots ? "each real root " : "each root ";
    }

    /** The whole line, with its formulas as {@code spelling} has them. */
    public String sentence(List<String> variables, UnaryOperator<String> spelling) {
        String all =
                String.join(", ", equations(variables).stream().map(spelling).toList());
        if (!root.isEmpty()) {
            all += (all.isEmpty() ? "" : ", for ") + eachRoot() + spelling.apply(root) + " of "
                    + spelling.apply(polynomial + " = 0");
        }
        for (int k = 0; k < unless.size(); k++) {
            all += (k == 0 ? ", unless at some root " : " or ") + spelling.apply(unless.get(k) + " = 0");
        }
        for (int k = 0; k < provided.size(); k++) {
            all += (k == 0 ? ", if " : " and ") + spelling.apply(provided.get(k));
        }
        return (all.isEmpty() ? "any values" : all) + (multiplicity > 1 ? " (multiplicity " + multiplicity + ")" : "");
    }

    /** What must hold besides, for an export that has one place for it, with formulas as {@code spelling} has them. */
    public List<String> provisos(UnaryOperator<String> spelling) {
        List<String> all = new ArrayList<>(provided.stream().map(spelling).toList());
        if (realRoots && !root.isEmpty()) {
            all.add(spelling.apply(root) + " is real");
        }
        unless.forEach(f -> all.add(spelling.apply(f + " != 0") + " at each root"));
        return all;
    }

    private static List<FamilyLine> lines(FamilyEntry family, boolean joining) {
        List<List<String>> values = family.rows();
        int width = values.get(0).size();
        // A row is its formulas and then its provisos, so that the signs of both are joined.
        List<List<String>> rows = new ArrayList<>();
        for (List<String> row : values) {

            rows.add(Stream.concat(row.stream(), family.provided(rows.size()).stream())
                    .toList());
        }
        List<FamilyLine> lines = new ArrayList<>();
        while (!rows.isEmpty()) {
            List<String> row = rows.remove(0);
            for (int k = 0; joining && k < rows.size(); k++) {
                Optional<String> both = join(String.join(";", row), String.join(";", rows.get(k)));
                if (both.isPresent()) {
                    rows.remove(k);
                    row = List.of(both.get().split(";", -1));
                    break;
                }
            }
            lines.add(new FamilyLine(
                    row.subList(0, width),
                    row.subList(width, row.size()),
                    family.multiplicity(),
                    family.hasProvisos(),
                    family.root(),
                    family.polynomial(),
                    family.unless()));
        }
        return lines;
    }

    /** The text that gives one of these with its upper signs and the other with its lower. Its first sign is ±. */
    private static Optional<String> join(String first, String second) {
        StringBuilder both = new StringBuilder();
        boolean flipped = false;
        boolean signed = false;
        int i = 0;
        int j = 0;
        while (i < first.length() && j < second.length()) {
            char a = first.charAt(i);
            char b = second.charAt(j);
            if (a == b) {
                both.append(a);
            } else if (a == '-' || b == '-') {
                flipped = signed ? flipped : a == '-';
                signed = true;
                both.append((a == '-') == flipped ? '±' : '∓');
            } else {
                return Optional.empty();
            }
            // A leading plus is not written.
            i += a == b || a == '-' || a == '+' ? 1 : 0;
            j += a == b || b == '-' || b == '+' ? 1 : 0;
        }
        return i == first.length() && j == second.length() ? Optional.of(both.toString()) : Optional.empty();
    }
}
