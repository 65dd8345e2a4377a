package staircase.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import staircase.export.notation.FamilyLine;
import staircase.export.notation.Latex;
import staircase.export.notation.Prose;
import staircase.report.reader.BranchEntry;
import staircase.report.reader.ComponentEntry;
import staircase.report.reader.CoordinateEntry;
import staircase.report.reader.DivisionEntry;
import staircase.report.reader.EliminantEntry;
import staircase.report.reader.PointSetEntry;
import staircase.report.reader.ReportReader;
import staircase.report.reader.RepresentationEntry;
import staircase.report.reader.SolutionEntry;
import staircase.report.reader.SolutionSetEntry;
import staircase.report.reader.StepEntry;

/** A report as a whole document that needs no package. Formulas are set inline, where they can break across lines. */
final class LatexDocument {
    private static final int WIDEST_MATRIX = 12;

    private final StringBuilder out = new StringBuilder();
    private final List<String> variables;

    private LatexDocument(ReportReader report) {
        variables = report.variables();
    }

    static String of(ReportReader report) {
        LatexDocument document = new LatexDocument(report);
        document.input(report);
        document.answer(report);
        document.objects(report);
        document.realCounts(report);
        document.numbered("Components", report.components(), component -> "", document::component);
        document.numbered("Cases", report.branches(), branch -> "", document::branch);
        document.numbered("The working", report.steps(), StepEntry::title, document::step);
        String body = document.out.toString();
        return "\\documentclass{article}\n" + LatexLetters.declarations(body) + "\\begin{document}\n\\raggedright\n\n"
                + body + "\\end{document}\n";
    }

    private void input(ReportReader report) {
        out.append("\\section*{Input}\n");
        List<String> parameters = report.parameters();
        paragraph("Over " + Latex.words(report.field()) + ", in " + inline(variables)
                + (report.isAtPoint()
                        ? ", at " + inline(Export.point(report))
                        : parameters.isEmpty() ? "" : ", with parameters " + inline(parameters))
                + ".");
        report.statedEquations().forEach(equation -> paragraph(math(equation)));
        report.conditions().forEach(condition -> paragraph(math(condition)));
    }

    private void answer(ReportReader report) {
        out.append("\\section*{Answer}\n");
        Optional<SolutionSetEntry> general = report.generic().filter(unused -> !report.isAtPoint());
        general.ifPresent(generic -> {
            words(generic.summary());
            families(generic);
        });
        if (general.isEmpty() || report.hasBranches()) {
            words(report.summary());
        }
        if (report.hasCertainty()) {
            paragraph(report.isProved() ? "Proved." : "Probable: no proof was made.");
        } else if (report.hasBranches()) {
            paragraph("The run was cut short, so there may be more cases.");
        }
        report.proof().ifPresent(this::words);
        report.notes().forEach(this::words);
        items(report.solutions().stream().map(this::solution).toList());
        report.reduction()
                .ifPresent(reduction -> reduction
                        .rejected()
                        .forEach(one -> paragraph(
                                math(one.candidate()) + Latex.words(" is extraneous: " + one.reason() + "."))));
        report.periods()
                .forEach(period ->
                        paragraph(math(period.variable()) + " has the period " + math(period.period()) + "."));
        if (!report.hasSolutions()) {
            points("Isolated points", report.isolated());
            points("Real points", report.realPoints());
        }
    }

    private void points(String title, List<SolutionEntry> points) {
        if (!points.isEmpty()) {
            heading(title);
            items(points.stream().map(this::solution).toList());
        }
    }

    private void zeros(String words, List<String> polynomials) {
        if (!polynomials.isEmpty()) {
            paragraph(polynomials.stream().map(f -> math(f + " = 0")).collect(Collectors.joining(" or\n", words, ".")));
        }
    }

    /** The formulas of a set of solutions, and the values that they leave out. */
    private void families(SolutionSetEntry set) {
        for (FamilyLine line : FamilyLine.joined(set.families())) {
            paragraph(
                    "\\quad " + line.sentence(variables, formula -> "$\\displaystyle " + Latex.formula(formula) + "$"));
        }
        zeros("This holds unless ", set.failures());
        zeros("Solutions may coincide where ", set.collisions());
    }

    private void realCounts(ReportReader report) {
        if (report.hasRegions()) {
            heading("Real solutions for each value");
            if (report.hasIntervals()) {
                report.intervals().forEach(interval -> words(interval.summary()));
            } else {
                report.regions().forEach(region -> words(region.summary()));
                zeros("Nothing is said where ", report.boundary());
            }
        }
    }

    private String solution(SolutionEntry solution) {
        List<String> values = new ArrayList<>();
        for (CoordinateEntry coordinate : solution.coordinates()) {
            values.add("$" + Latex.formula(variables.get(values.size()))
                    + (coordinate.formula().isEmpty() ? " \\approx " : " = ")
                    + Latex.formula(coordinate.formulaOrText().replace('I', 'i')) + "$"
                    + coordinate
                            .degrees()
                            .map(degrees -> " (" + math(degrees) + " degrees)")
                            .orElse(""));
        }
        return String.join(",\n", values)
                + (solution.multiplicity() > 1 ? " (multiplicity " + solution.multiplicity() + ")" : "");
    }

    /** Whatever algebra the report itself holds. */
    private void objects(ReportReader report) {
        DivisionEntry division = report.division();
        EliminantEntry eliminant = report.eliminant();
        PointSetEntry points = report.pointSet();
        formulas(report);
        listed("Polynomial", division.hasPolynomial() ? List.of(division.polynomial()) : List.of());
        listed("Remainder", division.hasQuotients() ? List.of(division.remainder()) : List.of());
        listed("Normal form", division.normalForm());
        listed("Sign polynomial", report.sign());
        listed("Tested for membership", eliminant.candidate());
        listed("Eliminant", eliminant.polynomial());
        listed("Pseudo-eliminant", eliminant.pseudoEliminant());
        listed("Interpolant", points.interpolant());
        listed("Quotients", division.quotients());
        listed("Cofactors", division.cofactors());
        points.leastDegree().ifPresent(least -> listed("Of least degree", least.polynomials()));
        listed("Monomial basis", report.monomialBasis());
        listed("Leading monomials", report.leadingMonomials());
        basis(report.hasOrder() ? "Basis (" + report.order() + ")" : "Basis", report);
        matrix(report.matrix());
        report.rur().ifPresent(this::representation);
        report.pur().ifPresent(this::representation);
    }

    private void component(ComponentEntry component) {
        sizes(component);
        component.representation().ifPresent(form -> paragraph("multiplicity: " + form.multiplicity()));
        formulas(component);
        listed("Remainder", component.remainder());
        listed("Modulus", component.modulus());
        basis("Basis", component);
        component.representation().ifPresent(this::representation);
    }

    private void branch(BranchEntry branch) {
        words(branch.summary());
        sizes(branch);
        formulas(branch);
        listed("All of these vanish", branch.zero());
        listed("Not all of these vanish", branch.notAllZero());
        branch.rur().ifPresent(this::representation);
    }

    private void step(StepEntry step) {
        prose(step.text());
        step.lines().forEach(this::prose);
        listed("Leading monomials", step.leadingMonomials());
        step.polynomials().forEach(polynomial -> paragraph(math(polynomial)));
        matrix(step.matrix());
        step.source().ifPresent(this::words);
    }

    private void sizes(SolutionSetEntry set) {
        if (set.hasDimension()) {
            paragraph("dimension: " + set.dimension());
        }
        if (set.hasDegree()) {
            paragraph("degree: " + set.degree());
        }
        set.distinct().ifPresent(count -> paragraph("distinct: " + count));
        set.matching().ifPresent(count -> paragraph("matching: " + count));
    }

    private void formulas(SolutionSetEntry set) {
        families(set);
        listed("Free variables", set.freeVariables());
    }

    private void basis(String title, SolutionSetEntry set) {
        if (set.hasBasis()) {
            heading(title);
            set.basis().forEach(polynomial -> paragraph(math(polynomial)));
        }
    }

    private void representation(RepresentationEntry form) {
        boolean rational = form.isRational();
        heading((rational ? "Rational" : "Polynomial") + " univariate representation");
        paragraph("With " + math(form.variable() + " = " + form.separating()) + ", at each root of "
                + math(form.polynomial()) + ":");
        List<String> values = form.numerators();
        for (int k = 0; k < values.size(); k++) {
            String value = Latex.formula(values.get(k));
            paragraph("$" + Latex.formula(variables.get(k)) + " = "
                    + (rational ? "(" + value + ") / \\mathcal{D}" : value) + "$");
        }
        if (rational) {
            paragraph("$\\mathcal{D} = " + Latex.formula(form.denominator()) + "$");
        }
    }

    private void matrix(List<List<String>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        int characters = rows.stream()
                .mapToInt(row -> String.join("  ", row).length())
                .max()
                .orElse(0);
        if (rows.size() > 3 * WIDEST_MATRIX || rows.get(0).size() > WIDEST_MATRIX || characters > 80) {
            heading("Rows of the matrix");
            rows.forEach(row -> paragraph("(" + inline(row) + ")"));
            return;
        }
        String body = rows.stream()
                .map(row -> row.stream().map(Latex::formula).collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(" \\\\\n"));
        paragraph("\\[\\left(\\begin{array}{" + "r".repeat(rows.get(0).size()) + "}\n" + body
                + "\n\\end{array}\\right)\\]");
    }

    private <T> void numbered(String section, List<T> parts, Function<T, String> title, Consumer<T> contents) {
        for (int k = 0; k < parts.size(); k++) {
            out.append(k == 0 ? "\\section*{" + section + "}\n" : "");
            out.append("\\subsection*{" + (k + 1) + ". " + Latex.words(title.apply(parts.get(k))) + "}\n");
            contents.accept(parts.get(k));
        }
    }

    private void items(List<String> items) {
        if (!items.isEmpty()) {
            paragraph("\\begin{enumerate}\n\\item " + String.join("\n\\item ", items) + "\n\\end{enumerate}");
        }
    }

    private void listed(String title, List<String> formulas) {
        if (!formulas.isEmpty()) {
            heading(title);
            paragraph(inline(formulas));
        }
    }

    private void listed(String title, Optional<String> formula) {
        formula.ifPresent(one -> listed(title, List.of(one)));
    }

    private void words(String text) {
        if (!text.isEmpty()) {
            paragraph(Latex.words(text));
        }
    }

    private void prose(String text) {
        List<String> pieces = Prose.pieces(text);
        paragraph(IntStream.range(0, pieces.size())
                .mapToObj(k -> k % 2 == 0 ? Latex.words(pieces.get(k)) : math(pieces.get(k)))
                .collect(Collectors.joining()));
    }

    private void heading(String title) {
        out.append("\\subsubsection*{" + Latex.words(title) + "}\n");
    }

    private void paragraph(String latex) {
        out.append(latex).append("\\par\\smallskip\n");
    }

    private static String inline(List<String> formulas) {
        return formulas.stream().map(LatexDocument::math).collect(Collectors.joining(",\n"));
    }

    private static String math(String plain) {
        return "$" + Latex.formula(plain) + "$";
    }
}
