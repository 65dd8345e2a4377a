package staircase.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out a long division, a univariate representation and a step of the working as lines of text. */
final class AlgebraLines {
    private AlgebraLines() {}

    /** What is left on the left, with each multiple that is taken from it, and the terms of the remainder. */
    static List<String> longDivision(Report report) {
        if (!report.has("moves")) {
            return List.of();
        }
        List<List<String>> rows = new ArrayList<>(List.of(List.of("  " + report.text("poly"))));
        for (Report move : report.parts("moves")) {
            rows.add(
                    move.has("divisor")
                            ? List.of(
                                    "- (" + move.text("subtracted") + ")",
                                    product(
                                            move.text("term"),
                                            report.texts("divisors").get(move.count("divisor") - 1)))
                            : List.of("- (" + move.text("term") + ")", "to the remainder"));
            rows.add(List.of("= " + move.text("rest")));
        }
        return KeyListing.columns(rows);
    }

    static List<String> multiples(List<String> multipliers, List<String> polynomials) {
        return IntStream.range(0, multipliers.size())
                .mapToObj(k -> product(multipliers.get(k), polynomials.get(k)))
                .toList();
    }

    private static String product(String multiplier, String polynomial) {
        return (multiplier.contains(" ") ? "(" + multiplier + ")" : multiplier) + " * (" + polynomial + ")";
    }

    /** An RUR, a component of one, or a PUR. */
    static List<String> representation(Report form, List<String> variables) {
        boolean rational = form.has("numerators");
        List<String> lines = new ArrayList<>(List.of("With " + form.text("variable") + " = " + form.text("separating")
                + ", at each root of " + form.text("polynomial")
                + (form.has("multiplicity") && form.count("multiplicity") > 1
                        ? ", with multiplicity " + form.count("multiplicity")
                        : "")
                + ":"));
        List<String> values = form.texts(rational ? "numerators" : "coordinates");
        String denominator = rational ? form.text("denominator") : "1";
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

    static List<String> step(Report step) {
        List<String> lines = new ArrayList<>(List.of(step.text("text")));
        for (String key : List.of("lines", "polynomials")) {
            lines.addAll(TextForm.indented(step.has(key) ? step.texts(key) : List.of()));
        }
        if (step.has("matrix")) {
            lines.addAll(TextForm.indented(KeyListing.columns(step.rows("matrix"))));
        }
        if (step.has("leadingMonomials")) {
            lines.add(
                    "The corners of the staircase are now " + String.join(", ", step.texts("leadingMonomials")) + ".");
        }
        if (step.has("source")) {
            lines.add("(" + step.text("source") + ")");
        }
        return lines;
    }
}
