package staircase.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import staircase.read.syntax.Printed;
import staircase.report.reader.DivisionEntry;
import staircase.report.reader.RepresentationEntry;
import staircase.report.reader.StepEntry;

/** Lays out a long division, a univariate representation and a step of the working as lines of text. */
final class AlgebraLines {
    private AlgebraLines() {}

    /** What is left on the left, with each multiple that is taken from it, and the terms of the remainder. */
    static List<String> longDivision(DivisionEntry division) {
        if (!division.hasMoves()) {
            return List.of();
        }
        List<List<String>> rows = new ArrayList<>(List.of(List.of("  " + division.polynomial())));
        for (DivisionEntry.Move move : division.moves()) {
            rows.add(
                    move.divisor().isPresent()
                            ? List.of(
                                    "- (" + move.subtracted() + ")",
                                    product(
                                            move.term(),
                                            division.divisors()
                                                    .get(move.divisor().getAsInt() - 1)))
                            : List.of("- (" + move.term() + ")", "to the remainder"));
            rows.add(List.of("= " + move.rest()));
        }
        return KeyListing.columns(rows);
    }

    static List<String> multiples(List<String> multipliers, List<String> polynomials) {
        return IntStream.range(0, multipliers.size())
                .mapToObj(k -> product(multipliers.get(k), polynomials.get(k)))
                .toList();
    }

    private static String product(String multiplier, String polynomial) {
        return (Printed.isSum(multiplier) ? "(" + multiplier + ")" : multiplier) + " * (" + polynomial + ")";
    }

    /** An RUR, a component of one, or a PUR. */
    static List<String> representation(RepresentationEntry form, List<String> variables) {

        List<String> lines = new ArrayList<>(List.of("With " + form.variable() + " = " + form.separating()
                + ", at each root of " + form.polynomial()
                + (form.multiplicity() > 1 ? ", with multiplicity " + form.multiplicity() : "")
                + ":"));
        List<String> values = form.numerators();
        String denominator = form.denominator();
        // A long denominator is written once.
        boolean apart = denominator.length() > 30;
        for (int i = 0; i < values.size(); i++) {
            lines.add("  " + variables.get(i) + " = "
                    + (denominator.equals("1")
                            ? values.get(i)
                            : "(" + values.get(i) + ")/(" + (apart ? "the denominator" : denominator) + ")"));
        }
        if (apart) {
            lines.add("  The denominator is " + denominator);
        }
        return lines;
    }

    static List<String> step(StepEntry step) {
        List<String> lines = new ArrayList<>(List.of(step.text()));
        lines.addAll(TextForm.indented(step.lines()));
        lines.addAll(TextForm.indented(step.polynomials()));
        lines.addAll(TextForm.indented(KeyListing.columns(step.matrix())));
        if (step.hasLeadingMonomials()) {
            lines.add("The corners of the staircase are now " + String.join(", ", step.leadingMonomials()) + ".");
        }
        step.source().ifPresent(source -> lines.add("(" + source + ")"));
        return lines;
    }
}
