package staircase.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Lays a report, or a part of one, out as an answer: paragraphs that give what was asked, then the notes, the certainty
 * and the steps. With the flag {@code verbose} among its keys, an outline of everything else follows.
 */
final class TextForm {
    static final int WIDTH = 100;

    /** Keys that the paragraphs give in full, or that are not for people. */
    private static final Set<String> TOLD = keys(
            "format version omitted task verbose summary notes suggestions certainty steps solutions generic regions boundary intervals "
                    + "periods isolated realPoints moves quotients remainder cofactors basis implicit pur families unless eliminant leastDegree");

    /** Keys that restate the input or the summary, or tell how the answer was found. Any other is part of the answer. */
    private static final Set<String> DETAILS = keys(
            "field variables parameters equations conditions typed domain status dimension degree distinct real matching "
                    + "proof numerical freeVariables realDimension realParts order leadingMonomials monomialBasis rur "
                    + "reduction components branches branch at poly divisors kept member inRadical power normalForm sign "
                    + "rank signature points duplicates candidate pseudoEliminant multipliers compatiblePart "
                    + "compositeDivisors largestCoefficient");

    private final StringBuilder text = new StringBuilder();
    private final Report report;
    private final List<String> variables;
    private final String task;

    private TextForm(Report report) {
        this.report = report;
        variables = report.has("variables") ? report.texts("variables") : List.of();
        task = report.has("task") ? report.text("task") : "";
    }

    private static Set<String> keys(String names) {
        return new HashSet<>(List.of(names.split(" ", -1)));
    }

    static String of(Report report) {
        // An error object, or a nested object such as one solution, is no answer.
        if (!report.has("variables") || report.has("helpers") || report.has("title")) {
            return String.join("\n", KeyListing.of(report, key -> true)) + "\n";
        }
        TextForm form = new TextForm(report);
        form.lead();
        form.solutionSet();
        form.algebra();
        form.paragraph(KeyListing.of(report, key -> !TOLD.contains(key) && !DETAILS.contains(key)));
        form.ending();
        return form.text.toString();
    }

    private void lead() {
        // The general answer leads, unless the question was about one point.
        boolean leads = !report.has("at");
        if (leads) {
            general();
        }
        if (report.has("summary")
                && !(leads
                        && report.has("generic")
                        && report.text("summary").equals(report.part("generic").text("summary")))) {
            paragraph(List.of(report.text("summary")));
        }
        paragraph(PointLines.table(parts(report, "solutions"), variables));
        if (!leads) {
            general();
        }
    }

    private void general() {
        paragraph(report.has("generic") ? FamilyLines.generic(report.part("generic"), variables) : List.of());
        paragraph(report.has("regions") ? RegionLines.of(report) : List.of());
    }

    private void solutionSet() {
        paragraph(parts(report, "periods").stream()
                .map(period -> "The period of " + period.text("variable") + " is " + period.text("period") + ".")
                .toList());
        if (report.has("reduction")) {
            paragraph(parts(report.part("reduction"), "rejected").stream()
                    .map(one -> one.text("candidate") + " is extraneous: " + one.text("reason") + ".")
                    .toList());
        }
        if (report.has("branch")) {
            titled(
                    "This point lies in the case",
                    List.of(report.parts("branches").get(report.count("branch")).text("summary")));
        } else if (!report.has("at")) {
            for (Report branch : parts(report, "branches")) {
                List<String> lines = new ArrayList<>(List.of(branch.text("summary")));
                lines.addAll(indented(
                        branch.has("families")
                                ? FamilyLines.of(branch.parts("families"), variables)
                                : branch.has("rur") && !branch.has("matching")
                                        ? AlgebraLines.representation(branch.part("rur"), variables)
                                        : List.of()));
                paragraph(lines);
            }
        }
        if (report.has("solutions") || !(task.equals("solve") || task.equals("cases"))) {
            return;
        }
        ComponentLines.of(parts(report, "components"), variables)
                .forEach(line -> text.append(line).append('\n'));
        if (report.has("families")) {
            titled(
                    "For almost any " + String.join(", ", report.texts("freeVariables")),
                    FamilyLines.of(report.parts("families"), variables));
        }
        if (report.has("unless") && !report.texts("unless").isEmpty()) {
            paragraph(List.of("Unless " + FamilyLines.anyIsZero(report.texts("unless")) + "."));
        }
        titled("Isolated points", PointLines.table(parts(report, "isolated"), variables));
        if (report.has("intervals") && !report.has("regions")) {
            titled("Intervals", PointLines.intervals(report.parts("intervals"), variables.get(0)));
        } else if (report.has("realPoints")) {
            titled(
                    report.has("realDimension") && report.count("realDimension") == 0
                            ? "The real solutions"
                            : "Some real solutions",
                    PointLines.table(report.parts("realPoints"), variables));
        }
    }

    private void algebra() {
        String order = report.has("order")
                ? " (" + report.text("order") + ", "
                        + String.join(" > ", report.has("kept") ? report.texts("kept") : variables) + ")"
                : "";
        if (report.has("quotients")) {
            titled("Long division" + order, AlgebraLines.longDivision(report));
            titled(
                    "Quotients, times their divisors",
                    AlgebraLines.multiples(report.texts("quotients"), report.texts("divisors")));
            titled("Remainder", List.of(report.text("remainder")));
        } else if (report.has("cofactors")) {
            titled("It is the sum of", AlgebraLines.multiples(report.texts("cofactors"), report.texts("equations")));
        } else if (report.has("normalForm")) {
            titled("Normal form" + order, List.of(report.text("normalForm")));
        }
        if (report.has("leastDegree")) {
            titled("Of least degree", report.part("leastDegree").texts("polynomials"));
        }
        if (report.has("implicit")) {
            paragraph(List.of("  " + report.text("implicit") + " = 0"));
        } else if (report.has("basis")) {
            titled("Basis" + order, report.texts("basis"));
        }
        if (task.equals("points") || task.equals("hermite")) {
            paragraph(KeyListing.of(report, "monomialBasis"::equals));
        }
        if (task.equals("fibres") || task.equals("eliminant")) {
            paragraph(KeyListing.of(report, key -> key.equals("eliminant") || key.equals("components")));
        }
        if (report.has(task) && (task.equals("rur") || task.equals("pur"))) {
            for (Report form : report.has("components") ? report.parts("components") : List.of(report.part(task))) {
                paragraph(AlgebraLines.representation(form, variables));
            }
        }
    }

    private void ending() {
        List<String> lines = new ArrayList<>();
        if (report.has("notes")) {
            report.texts("notes").forEach(note -> lines.add("Note: " + note));
        }
        if (report.has("certainty")) {
            lines.add(
                    report.text("certainty").equals("proved")
                            ? "Proved."
                            : report.has("numerical")
                                    ? "Probable: it rests on enclosures of the constants."
                                    : "Probable: no proof was made.");
        }
        paragraph(lines);
        int number = 0;
        for (Report step : parts(report, "steps")) {
            titled("Step " + ++number + ". " + step.text("title"), AlgebraLines.step(step));
        }
        if (report.has("verbose")) {
            paragraph(KeyListing.of(report, DETAILS::contains));
        }
    }

    private static List<Report> parts(Report report, String key) {
        return report.has(key) ? report.parts(key) : List.of();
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
