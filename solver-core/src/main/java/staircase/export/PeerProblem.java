package staircase.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import staircase.control.TaskName;
import staircase.export.notation.FamilyLine;
import staircase.report.reader.ReductionEntry;
import staircase.report.reader.ReportReader;

/**
 * The equations of a report, a point set's basis, or the polynomials behind other equations, in names that another system takes. A name stays if it is one letter
 * and some digits. Any other could be a keyword there, or not be a name at all, so it is replaced.
 */
final class PeerProblem {
    private final ReportReader report;

    private final List<String> variables;
    private final List<String> polynomials;

    private final List<String> given;
    private final List<String> renamed = new ArrayList<>();
    private final List<String> parameters;

    PeerProblem(ReportReader report) {
        this.report = report;
        Optional<ReductionEntry> reduction = report.reduction();
        variables = reduction.map(ReductionEntry::variables).orElse(report.variables());
        parameters = reduction.map(ReductionEntry::parameters).orElse(report.freeParameters());
        polynomials = reduction
                .map(ReductionEntry::equations)
                .orElse(report.hasEquations() ? report.equations() : report.basis());
        List<String> roots = FormulaGroup.of(report).stream()
                .flatMap(group -> group.lines().stream())
                .map(FamilyLine::root)
                .filter(root -> !root.isEmpty())
                .toList();
        given = Stream.of(variables, parameters, report.variables(), report.freeParameters(), roots)
                .flatMap(List::stream)
                .distinct()
                .toList();
        int fresh = 0;
        for (String name : given) {
            String safe = name;
            while (!isSafe(safe) || (!safe.equals(name) && given.contains(safe))) {
                safe = "v" + ++fresh;
            }
            renamed.add(safe);
        }
    }

    private static boolean isSafe(String name) {
        return name.charAt(0) < 128
                && Character.isLetter(name.charAt(0))
                && name.chars().skip(1).allMatch(c -> c >= '0' && c <= '9');
    }

    List<String> variables() {
        return variables.stream().map(this::safeName).toList();
    }

    List<String> parameters() {
        return parameters.stream().map(this::safeName).toList();
    }

    /** Every name in the equations and the formulas. */
    List<String> names() {
        return renamed;
    }

    String characteristic() {
        return report.characteristic();
    }

    /** The monomial order of the answer, in the caller's spelling. */
    String order(String lex, String grlex, String grevlex) {
        boolean eliminates = report.isOf(TaskName.FIBRES) || report.isOf(TaskName.ELIMINANT);
        return switch (report.hasOrder() ? report.order() : eliminates ? "lex" : "grevlex") {
            case "lex" -> lex;
            case "grlex" -> grlex;
            default -> grevlex;
        };
    }

    /** Whether the answer was a basis, so that the other system should print its own. */
    boolean wantsBasis() {
        return report.hasBasis() && !report.hasKept();
    }

    /** The statement about the polynomial that was divided or tested, if there is one. */
    String aboutPoly(PeerSyntax syntax, UnaryOperator<String> statement) {
        return report.division().hasPolynomial()
                ? statement.apply(respelled(report.division().polynomial(), syntax)) + "\n"
                : "";
    }

    /** The statement about the variables that were eliminated and those kept, if this was an elimination. */
    String aboutElimination(BiFunction<List<String>, List<String>, String> statement) {
        if (!report.hasKept()) {
            return "";
        }
        List<String> kept = report.kept().stream().map(this::safeName).toList();
        return statement.apply(
                        variables().stream()
                                .filter(name -> !kept.contains(name))
                                .toList(),
                        variables().stream().filter(kept::contains).toList())
                + "\n";
    }

    boolean isDivision() {
        return report.division().hasQuotients();
    }

    /** At least one polynomial. */
    List<String> equations(PeerSyntax syntax) {
        List<String> nonzero = polynomials.stream()
                .filter(equation -> !equation.equals("0"))
                .map(equation -> respelled(equation, syntax))
                .toList();
        return nonzero.isEmpty() ? List.of("0") : nonzero;
    }

    /** What the reader of the export must know, as lines that start with {@code comment}. */
    String remarks(String comment) {
        List<String> remarks = new ArrayList<>();
        for (int k = 0; k < given.size(); k++) {
            if (!given.get(k).equals(renamed.get(k))) {
                remarks.add(renamed.get(k) + " stands for " + given.get(k));
            }
        }
        report.reduction().ifPresent(reduction -> {
            reduction
                    .renamedHelpers()
                    .forEach(helper -> remarks.add(safeName(helper.name()) + " stands for " + helper.meaning()));
            remarks.add("These polynomials stand behind the equations as typed, and may have more solutions.");
        });
        if (isDivision()) {
            remarks.add("Systems differ in how they divide by polynomials that are not a Groebner basis.");
        }
        if (report.isAtPoint()) {
            remarks.add("These are the equations at " + String.join(", ", Export.point(report)) + ".");
        }
        if (!parameters().isEmpty()) {
            remarks.add("The parameters are in the field, so the computation is of the generic case alone.");
        }
        if (!report.conditions().isEmpty()
                || report.reduction()
                        .filter(reduction -> !reduction.conditions().isEmpty())
                        .isPresent()) {
            remarks.add("The conditions are left out: these are the equations alone.");
        }
        return commented(comment, remarks);
    }

    /** The answer's formulas as comments, for a system that has no square roots. */
    String formulas(String comment) {
        List<String> lines = new ArrayList<>();
        for (FormulaGroup group : FormulaGroup.of(report)) {
            lines.add(group.heading(this::respelled));
            group.lines().forEach(line -> lines.add("  " + line.sentence(report.variables(), this::respelled)));
        }
        return commented(comment, lines);
    }

    private static String commented(String comment, List<String> lines) {
        return String.join(
                "", lines.stream().map(line -> comment + " " + line + "\n").toList());
    }

    String respelled(String formula) {
        return respelled(formula, PeerSyntax.PLAIN);
    }

    /** A formula in the safe names. */
    String respelled(String formula, PeerSyntax syntax) {
        return syntax.write(formula, this::safeName);
    }

    private String safeName(String name) {
        int index = given.indexOf(name);
        return index < 0 ? name : renamed.get(index);
    }
}
