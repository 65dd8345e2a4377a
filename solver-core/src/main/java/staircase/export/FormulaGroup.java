package staircase.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import staircase.export.notation.FamilyLine;
import staircase.report.reader.BranchEntry;
import staircase.report.reader.ComponentEntry;
import staircase.report.reader.ReportReader;
import staircase.report.reader.SolutionSetEntry;

/**
 * The formulas of one case or component, or of all the solutions if they are not split.
 *
 * @param conditions all of which hold; each is a list of alternatives
 */
record FormulaGroup(String title, List<List<String>> conditions, List<FamilyLine> lines) {
    /** Those for general values, of each branch and of each component. A report on one point has none. */
    static List<FormulaGroup> of(ReportReader report) {
        List<FormulaGroup> all = new ArrayList<>();
        if (report.isAtPoint()) {
            return all;
        }
        report.generic().ifPresent(generic -> add(all, "General values", generic, nonzero(generic.unless())));
        int number = 0;
        for (BranchEntry branch : report.branches()) {
            add(all, "Case " + ++number, branch, conditions(branch));
        }
        number = 0;
        for (ComponentEntry component : report.components()) {
            number++;
            if (!component.isExcluded()) {
                add(all, "Component " + number, component, List.of());
            }
        }
        if (all.isEmpty()) {
            add(all, "Solutions", report, nonzero(report.unless()));
        }
        return all;
    }

    private static List<List<String>> nonzero(List<String> polynomials) {
        return polynomials.stream().map(f -> List.of(f + " != 0")).toList();
    }

    private static List<List<String>> conditions(BranchEntry branch) {
        List<List<String>> conditions = new ArrayList<>();
        branch.zero().forEach(f -> conditions.add(List.of(f + " = 0")));
        conditions.add(branch.notAllZero().stream().map(f -> f + " != 0").toList());
        conditions.removeIf(List::isEmpty);
        return conditions;
    }

    private static void add(List<FormulaGroup> all, String title, SolutionSetEntry set, List<List<String>> conditions) {
        List<FamilyLine> lines = FamilyLine.apart(set.families());
        if (!lines.isEmpty()) {
            all.add(new FormulaGroup(title, conditions, lines));
        }
    }

    /** {@code Case 2: a = 0 and (b != 0 or c != 0)}, with each condition as {@code spelling} has it. */
    String heading(UnaryOperator<String> spelling) {
        List<String> clauses = conditions.stream()
                .map(any -> {
                    String either =
                            String.join(" or ", any.stream().map(spelling).toList());
                    return any.size() > 1 && conditions.size() > 1 ? "(" + either + ")" : either;
                })
                .toList();
        return title + (clauses.isEmpty() ? "" : ": ") + String.join(" and ", clauses);
    }
}
