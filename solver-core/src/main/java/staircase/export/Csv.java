package staircase.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.export.notation.FamilyLine;
import staircase.report.reader.CoordinateEntry;
import staircase.report.reader.DivisionEntry;
import staircase.report.reader.ReportReader;
import staircase.report.reader.SolutionEntry;

/** The main table of a report, for a spreadsheet. No cell can be taken for a formula. */
final class Csv {
    /** Tells spreadsheets that the file is UTF-8. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private Csv() {}

    static boolean hasTable(ReportReader report) {
        return points(report).isPresent()
                || !FormulaGroup.of(report).isEmpty()
                || report.hasMatrix()
                || report.hasBasis()
                || report.hasMonomialBasis()
                || report.division().hasQuotients()
                || report.division().hasCofactors();
    }

    static String of(ReportReader report) {
        return rows(report).stream()
                .map(row -> row.stream().map(Csv::cell).collect(Collectors.joining(",")) + "\r\n")
                .collect(Collectors.joining("", BYTE_ORDER_MARK, ""));
    }

    private static Optional<List<SolutionEntry>> points(ReportReader report) {
        if (report.hasSolutions()) {
            return Optional.of(report.solutions());
        } else if (report.hasIsolated()) {
            return Optional.of(report.isolated());
        }
        return report.hasRealPoints() ? Optional.of(report.realPoints()) : Optional.empty();
    }

    private static List<List<String>> rows(ReportReader report) {
        if (!report.hasSolutions() && !FormulaGroup.of(report).isEmpty()) {
            return formulas(report);
        }
        Optional<List<SolutionEntry>> points = points(report);
        if (points.isPresent()) {
            return solutions(report, points.get());
        }
        List<List<String>> rows = new ArrayList<>();
        DivisionEntry division = report.division();
        if (report.hasMatrix()) {
            rows.add(report.monomialBasis());
            rows.addAll(report.matrix());
        } else if (report.hasBasis()) {
            addColumn(rows, "basis", report.basis());
        } else if (report.hasMonomialBasis()) {
            addColumn(rows, "monomialBasis", report.monomialBasis());
        } else if (division.hasQuotients()) {
            addColumn(rows, "quotients", division.quotients());
            addColumn(rows, "remainder", List.of(division.remainder()));
        } else {
            addColumn(rows, "cofactors", division.cofactors());
        }
        return rows;
    }

    private static void addColumn(List<List<String>> rows, String heading, List<String> cells) {
        rows.add(List.of(heading));
        cells.forEach(cell -> rows.add(List.of(cell)));
    }

    private static List<List<String>> formulas(ReportReader report) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(formulaRow("where", "multiplicity", report.variables(), List.of("for each root", "of", "provided")));
        for (FormulaGroup group : FormulaGroup.of(report)) {
            for (FamilyLine line : group.lines()) {
                rows.add(formulaRow(
                        group.heading(text -> text),
                        "" + line.multiplicity(),
                        line.values(),
                        List.of(line.root(), line.polynomial(), String.join(" and ", line.provisos(text -> text)))));
            }
        }
        for (SolutionEntry point : report.isolated()) {
            List<String> values = point.coordinates().stream()
                    .map(CoordinateEntry::formulaOrText)
                    .toList();
            rows.add(formulaRow("Isolated point", multiplicity(point), values, List.of("", "", "")));
        }
        return rows;
    }

    private static List<String> formulaRow(String where, String multiplicity, List<String> values, List<String> roots) {
        return Stream.of(List.of(where, multiplicity), values, roots)
                .flatMap(List::stream)
                .toList();
    }

    private static String multiplicity(SolutionEntry solution) {
        return solution.hasMultiplicity() ? String.valueOf(solution.multiplicity()) : "";
    }

    private static List<List<String>> solutions(ReportReader report, List<SolutionEntry> solutions) {
        boolean rational = report.isOverQ();
        List<String> header = new ArrayList<>(rational ? List.of("multiplicity", "real") : List.of("multiplicity"));
        for (String name : report.variables()) {
            header.addAll(rational ? List.of("Re " + name, "Im " + name, "exact " + name) : List.of(name));
            if (report.periods().stream().anyMatch(period -> period.variable().equals(name))) {
                header.add("degrees " + name);
            }
        }
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (SolutionEntry solution : solutions) {
            List<String> row = new ArrayList<>(List.of(multiplicity(solution)));
            if (rational) {
                row.add(solution.isReal() ? "yes" : "no");
            }
            for (CoordinateEntry value : solution.coordinates()) {
                if (rational) {
                    row.addAll(parts(value.text()));
                }
                row.add(value.formula());
                value.degrees().ifPresent(row::add);
            }
            rows.add(row);
        }
        return rows;
    }

    /** The real and imaginary parts of a decimal such as {@code 0.5 - 1.25*I}. */
    static List<String> parts(String decimal) {
        if (!decimal.endsWith("I")) {
            return List.of(decimal, "0");
        }
        int space = decimal.indexOf(' ');
        String imaginary = decimal.substring(space + 1).replace("+ ", "").replace("- ", "-");
        return List.of(
                space < 0 ? "0" : decimal.substring(0, space),
                imaginary.replace("*I", "").replace("I", "1"));
    }

    /** A number as it is. Anything else is quoted, after an apostrophe unless it starts with a letter. */
    static String cell(String text) {
        if (text.isEmpty() || isNumber(text)) {
            return text;
        }
        return "\"" + (Character.isLetter(text.charAt(0)) ? "" : "'") + text.replace("\"", "\"\"") + "\"";
    }

    private static boolean isNumber(String text) {
        int end = digits(text, text.startsWith("-") ? 1 : 0);
        if (end > 0 && text.startsWith(".", end)) {
            end = digits(text, end + 1);
        }
        if (end > 0 && (text.startsWith("e", end) || text.startsWith("E", end))) {
            end = digits(text, end + (text.startsWith("-", end + 1) || text.startsWith("+", end + 1) ? 2 : 1));
        }
        return end == text.length();
    }

    /** Where the digits that start at an index end, or -1 if there are none. */
    private static int digits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end > start ? end : -1;
    }
}
