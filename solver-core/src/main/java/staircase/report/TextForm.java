package staircase.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import staircase.control.TaskName;
import staircase.report.reader.BranchEntry;
import staircase.report.reader.DivisionEntry;
import staircase.report.reader.ReportReader;
import staircase.report.reader.RepresentationEntry;
import staircase.report.reader.StepEntry;

/**
 * Lays a report, or a part of one, out as an answer: paragraphs that give what was asked, then the notes, the certainty
 * and the steps. With the flag {@code verbose} among its keys, an outline of everything else follows.
 */
final class TextForm {
    static final int WIDTH = 100;

    /** Keys that the paragraphs give in full, or that are not for people. */
    private static final Set<String> TOLD = keys(
            "format task verbose omitted summary notes suggestions certainty steps solutions generic regions boundary intervals "
                    + "periods isolated realPoints moves quotients remainder cofactors basis implicit pur families unless collisions eliminant leastDegree");

    /** Keys that restate the input or the summary, or tell how the answer was found. Any other is part of the answer. */
    private static final Set<String> DETAILS = keys(
            "version field variables parameters equations conditions typed domain status dimension degree distinct real matching "
                    + "proof numerical freeVariables realDimension realParts order leadingMonomials monomialBasis rur "
                    + "reduction components branches branch at poly divisors kept member inRadical power normalForm sign "
                    + "rank signature points duplicates candidate pseudoEliminant multipliers compatiblePart "
                    + "compositeDivisors largestCoefficient");

    private final StringBuilder text = new StringBuilder();
    private final Report keys;
    private final ReportReader report;
    private final List<String> variables;

    private TextForm(Report keys) {
        this.keys = keys;
        report = new ReportReader(keys);
        variables = report.variables();
    }

    private static Set<String> keys(String names) {
        return new HashSet<>(List.of(names.split(" ", -1)));
    }

    static String of(Report report) {
        TextForm form = new TextForm(report);
        if (!form.report.isAnswer()) {
            return String.join("\n", KeyListing.of(report)) + "\n";
        }
        form.lead();
        form.solutionSet();
        form.algebra();
        form.paragraph(KeyListing.of(report, key -> !TOLD.contains(key) && !DETAILS.contains(key)));
        form.ending();
        return form.text.toString();
    }

    private void lead() {
        // The general answer leads, unless the question was about one point.
        boolean leads = !report.isAtPoint();
        if (leads) {
            general();
        }
        boolean told = leads
                && report.generic()
                        .filter(generic -> generic.summary().equals(report.summary()))
                        .isPresent();
        if (!report.summary().isEmpty() && !told) {
            paragraph(List.of(report.summary()));
        }
        paragraph(PointLines.table(report.solutions(), variables));
        if (!leads) {
            general();
        }
    }

    private void general() {
        report.generic().ifPresent(generic -> paragraph(FamilyLines.generic(generic, variables)));
        paragraph(report.hasRegions() ? RegionLines.of(report) : List.of());
    }

    private void solutionSet() {
        paragraph(report.periods().stream()
                .map(period -> "The period of " + period.variable() + " is " + period.period() + ".")
                .toList());
        report.reduction()
                .ifPresent(reduction -> paragraph(reduction.rejected().stream()
                        .map(one -> one.candidate() + " is extraneous: " + one.reason() + ".")
                        .toList()));
        if (report.branch().isPresent()) {
            titled(
                    "This point lies in the case",
                    List.of(report.branches().get(report.branch().getAsInt()).summary()));
        } else if (!report.isAtPoint()) {
            report.branches().forEach(this::branch);
        }
        if (!report.hasSolutions() && (report.isOf(TaskName.SOLVE) || report.isOf(TaskName.CASES))) {
            infinitelyMany();
        }
    }

    private void branch(BranchEntry branch) {
        List<String> lines = new ArrayList<>(List.of(branch.summary()));
        if (branch.hasFamilies()) {
            lines.addAll(indented(FamilyLines.of(branch.families(), variables)));
        } else if (branch.matching().isEmpty()) {
            branch.rur().ifPresent(rur -> lines.addAll(indented(AlgebraLines.representation(rur, variables))));
        }
        paragraph(lines);
    }

    private void infinitelyMany() {
        ComponentLines.of(report.components(), variables)
                .forEach(line -> text.append(line).append('\n'));
        titled(
                "For almost any " + String.join(", ", report.freeVariables()),
                FamilyLines.of(report.families(), variables));
        if (!report.unless().isEmpty()) {
            paragraph(List.of("Unless " + FamilyLines.anyIsZero(report.unless()) + "."));
        }
        titled("Isolated points", PointLines.table(report.isolated(), variables));
        if (report.hasIntervals() && !report.hasRegions()) {
            titled("Intervals", PointLines.intervals(report.intervals(), variables.get(0)));
        } else {
            titled(
                    report.hasRealDimension(0) ? "The real solutions" : "Some real solutions",
                    PointLines.table(report.realPoints(), variables));
        }
    }

    private void algebra() {
        String order = report.hasOrder()
                ? " (" + report.order() + ", " + String.join(" > ", report.hasKept() ? report.kept() : variables) + ")"
                : "";
        DivisionEntry division = report.division();
        if (division.hasQuotients()) {
            titled("Long division" + order, AlgebraLines.longDivision(division));
            titled(
                    "Quotients, times their divisors",
                    AlgebraLines.multiples(division.quotients(), division.divisors()));
            titled("Remainder", List.of(division.remainder()));
        } else if (division.hasCofactors()) {
            titled("It is the sum of", AlgebraLines.multiples(division.cofactors(), report.equations()));
        } else {
            division.normalForm().ifPresent(form -> titled("Normal form" + order, List.of(form)));
        }
        report.pointSet().leastDegree().ifPresent(least -> titled("Of least degree", least.polynomials()));
        if (report.implicit().isPresent()) {
            paragraph(List.of("  " + report.implicit().get() + " = 0"));
        } else {
            titled("Basis" + order, report.basis());
        }
        if (report.isOf(TaskName.POINTS) || report.isOf(TaskName.HERMITE)) {
            paragraph(KeyListing.of(keys, "monomialBasis"::equals));
        }
        if (report.isOf(TaskName.FIBRES) || report.isOf(TaskName.ELIMINANT)) {
            paragraph(KeyListing.of(keys, key -> key.equals("eliminant") || key.equals("components")));
        }
        if (report.isOf(TaskName.RUR) && report.hasComponents()) {
            report.components().forEach(component -> component.representation().ifPresent(this::representation));
        } else if (report.isOf(TaskName.RUR)) {
            report.rur().ifPresent(this::representation);
        }
        report.pur().ifPresent(this::representation);
    }

    private void representation(RepresentationEntry form) {
        paragraph(AlgebraLines.representation(form, variables));
    }

    private void ending() {
        List<String> lines = new ArrayList<>();
        report.notes().forEach(note -> lines.add("Note: " + note));
        if (report.hasCertainty()) {
            lines.add(
                    report.isProved()
                            ? "Proved."
                            : report.isNumerical()
                                    ? "Probable: it rests on enclosures of the constants."
                                    : "Probable: no proof was made.");
        }
        paragraph(lines);
        int number = 0;
        for (StepEntry step : report.steps()) {
            titled("Step " + ++number + ". " + step.title(), AlgebraLines.step(step));
        }
        if (report.isVerbose()) {
            paragraph(KeyListing.of(keys, DETAILS::contains));
        }
    }

    static List<String> indented(List<String> lines) {
        return lines.stream().map(line -> "  " + line).toList();
    }

    private void titled(String title, List<String> lines) {
        text.append(lines.isEmpty() ? "" : title + ":\n");
        paragraph(indented(lines));
    }

    private void paragraph(List<String> lines) {
        lines.forEach(line -> text.append(line).append('\n'));
        text.append(lines.isEmpty() ? "" : "\n");
    }
}
