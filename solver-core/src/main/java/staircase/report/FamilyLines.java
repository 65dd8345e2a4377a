package staircase.report;

import java.util.ArrayList;
import java.util.List;
import staircase.report.reader.FamilyEntry;
import staircase.report.reader.SolutionSetEntry;

/** Lays out families of solutions, and the answer for general values of the parameters, as lines of text. */
final class FamilyLines {
    private FamilyLines() {}

    static List<String> generic(SolutionSetEntry generic, List<String> variables) {
        List<String> lines = new ArrayList<>(List.of(generic.summary()));
        of(generic.families(), variables).forEach(line -> lines.add("  " + line));
        List<String> collisions = generic.collisions();
        List<String> failures = generic.failures();
        if (!failures.isEmpty()) {
            lines.add("Unless " + anyIsZero(failures) + ".");
        }
        if (!collisions.isEmpty()) {
            lines.add("Solutions may coincide where " + anyIsZero(collisions) + ".");
        }
        return lines;
    }

    static String anyIsZero(List<String> polynomials) {
        return String.join(" = 0 or ", polynomials) + " = 0";
    }

    /** One line for each solution, or for each family without formulas; a line for each variable where that is long. */
    static List<String> of(List<FamilyEntry> families, List<String> variables) {
        List<String> lines = new ArrayList<>();
        for (FamilyEntry family : families) {
            int multiplicity = family.multiplicity();
            List<String> remarks =
                    new ArrayList<>(multiplicity > 1 ? List.of("with multiplicity " + multiplicity) : List.of());
            if (family.hasFormulas()) {
                List<List<String>> rows = family.rows();
                for (int k = 0; k < rows.size(); k++) {
                    add(lines, variables, rows.get(k), provided(family, k, remarks));
                }
                continue;
            }
            remarks.add(
                    0,
                    (family.hasProvisos() ? "for each real root " : "for each of the " + family.count() + " roots ")
                            + family.root() + " of " + family.polynomial());
            if (!family.unless().isEmpty()) {
                remarks.add("unless " + anyIsZero(family.unless()) + " at a root");
            }
            add(lines, variables, family.rows().get(0), provided(family, 0, remarks));
        }
        return lines;
    }

    private static List<String> provided(FamilyEntry family, int row, List<String> remarks) {
        List<String> all = new ArrayList<>(remarks);
        if (!family.provided(row).isEmpty()) {
            all.add("if " + String.join(" and ", family.provided(row)));
        }
        return all;
    }

    private static void add(List<String> lines, List<String> variables, List<String> formulas, List<String> remarks) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            if (!variables.get(i).equals(formulas.get(i))) {
                parts.add(variables.get(i) + " = " + formulas.get(i));
            }
        }
        parts.addAll(remarks);
        String line = String.join(", ", parts);
        if (line.length() > TextForm.WIDTH) {
            for (int k = 0; k < parts.size(); k++) {
                lines.add((k == 0 ? "" : "  ") + parts.get(k) + (k + 1 < parts.size() ? "," : ""));
            }
        } else if (!parts.isEmpty()) {
            lines.add(line);
        }
    }
}
