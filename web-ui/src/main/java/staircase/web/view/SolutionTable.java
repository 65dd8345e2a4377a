package staircase.web.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import staircase.control.Option;
import staircase.export.notation.SubscriptedName;
import staircase.report.reader.CoordinateEntry;
import staircase.report.reader.ReportReader;
import staircase.report.reader.SolutionEntry;
import staircase.web.dom.Browser;
import staircase.web.dom.El;
import staircase.web.dom.Marks;
import staircase.web.engine.Query;
import staircase.web.math.NumberText;
import staircase.web.math.Typeset;

/** The solutions of a {@code solve} report. A click on a cell tells all that is known about that coordinate. */
final class SolutionTable {
    private static final int MOST_DIGITS = 10_000;
    private static final int DIGITS_IN_A_CELL = 60;
    private static final int DIGITS_UNASKED = 6;
    private static final int DIGITS_COMPUTED = 15;
    private static final int MOST_COMPARED = 100;
    private static final int LONGEST_CLOSED_FORM = 60;

    /** The lists of solutions that a report may have. One answer may show several, so the ids of their controls differ. */
    enum Rows {
        SOLUTIONS(""),
        ISOLATED("-isolated"),
        REAL_POINTS("-realPoints");

        private final String idSuffix;

        Rows(String idSuffix) {
            this.idSuffix = idSuffix;
        }

        List<SolutionEntry> of(ReportReader report) {
            return switch (this) {
                case SOLUTIONS -> report.solutions();
                case ISOLATED -> report.isolated();
                case REAL_POINTS -> report.realPoints();
            };
        }
    }

    private final AnsweredQuery answer;
    private final Rows rows;
    private final List<String> variables;
    private final List<SolutionEntry> solutions;
    private final int shownDigits;
    private final El detail = El.of("div", "detail").attr("aria-live", "polite").flag("hidden", true);
    private @Nullable List<SolutionEntry> withMinimalPolynomials;

    private SolutionTable(AnsweredQuery answer, Rows rows) {
        this.rows = rows;
        this.answer = answer;
        variables = answer.report().variables();
        solutions = rows.of(answer.report());
        shownDigits = answer.query().value(Option.DIGITS).isPresent() ? MOST_DIGITS : digitsThatTellApart();
    }

    /** Six, or as many more as it takes for no two rows to look alike. */
    private int digitsThatTellApart() {
        int digits = DIGITS_UNASKED;
        while (solutions.size() <= MOST_COMPARED
                && digits < DIGITS_COMPUTED
                && looks(digits) < looks(DIGITS_COMPUTED)) {
            digits++;
        }
        return digits;
    }

    private long looks(int digits) {
        return solutions.stream()
                .map(solution -> solution.coordinates().stream()
                        .map(value -> needsDecimal(value) ? NumberText.rounded(value.text(), digits) : value.formula())
                        .toList())
                .distinct()
                .count();
    }

    /**  Row k is tied to index k of {@code marks}. */
    static El of(AnsweredQuery answer, Rows rows, Marks marks) {
        return new SolutionTable(answer, rows).draw(marks);
    }

    private El draw(Marks marks) {
        Table table = new Table(solutions.size(), marks);
        table.column(El.of("span").text("#"), this::number, Comparator.naturalOrder());
        for (int k = 0; k < variables.size(); k++) {
            int variable = k;
            table.column(Typeset.label(variables.get(k)), row -> cell(row, variable), order(variable));
        }
        if (solutions.stream().anyMatch(solution -> solution.multiplicity() > 1)) {
            table.column(
                    El.of("span").text("Multiplicity"),
                    row -> El.of("span", "decimal").text(String.valueOf(multiplicity(row))),
                    Comparator.comparing(this::multiplicity));
        }
        List<String> names = new ArrayList<>(List.of(""));
        variables.forEach(variable -> names.add(SubscriptedName.inline(variable)));
        names.add("Multiplicity");
        table.stackIfWide(names);
        return El.of("div", "solutions")
                .style("crowded", variables.size() > 2)
                .add(table.draw("Solutions"), tools(table), detail);
    }

    private El tools(Table table) {
        El tools = El.of("div", "tools");
        long real = solutions.stream().filter(SolutionEntry::isReal).count();
        if (real > 0 && real < solutions.size()) {
            El box = El.of("input").attr("type", "checkbox").attr("id", id("real-only"));
            box.on(
                    "change",
                    () -> table.filter(
                            row -> !box.checked() || solutions.get(row).isReal()));
            tools.add(El.of("label").add(box).text(" Real solutions only"));
        }
        int digits = answer.query()
                .value(Option.DIGITS)
                .map(text -> Integer.parseInt(text.trim()))
                .orElse(DIGITS_COMPUTED);
        boolean decimals = solutions.stream()
                .anyMatch(solution -> solution.coordinates().stream().anyMatch(SolutionTable::needsDecimal));
        if (decimals && digits < MOST_DIGITS) {
            Query finer = answer.query().with(Option.DIGITS, String.valueOf(Math.min(MOST_DIGITS, 2 * digits)));
            tools.add(El.button("More digits", () -> answer.host().open(finer))
                    .attr("id", id("more-digits"))
                    .style("small", true));
        }
        return tools.add(El.of("span", "help").text("Click a value for more about it."));
    }

    private String id(String name) {
        return name + rows.idSuffix;
    }

    private int multiplicity(int row) {
        return solutions.get(row).multiplicity();
    }

    private CoordinateEntry coordinate(int row, int variable) {
        return solutions.get(row).coordinate(variable);
    }

    private El number(int row) {
        SolutionEntry solution = solutions.get(row);
        String kind = solution.isReal() ? "real" : solution.isComplex() ? "complex" : "";
        return El.of("span", "number")
                .text(String.valueOf(row + 1))
                .add(El.of("span", "kind " + kind).text(" " + kind));
    }

    /** By real part and then imaginary part, as far as the digits tell them apart. */
    private Comparator<Integer> order(int variable) {
        List<List<String>> keys = new ArrayList<>();
        Comparator<String> numeric =
                Comparator.comparingDouble(NumberText::approximate).thenComparing(NumberText::compare);
        return (first, second) -> {
            for (int row = keys.size(); row < solutions.size(); row++) {
                CoordinateEntry value = coordinate(row, variable);
                keys.add(
                        value.hasBounds()
                                ? List.of(value.re().get(0), value.im().get(0))
                                : List.of(value.formula(), "0"));
            }
            int real = numeric.compare(keys.get(first).get(0), keys.get(second).get(0));
            return real != 0
                    ? real
                    : numeric.compare(keys.get(first).get(1), keys.get(second).get(1));
        };
    }

    private El cell(int row, int variable) {
        CoordinateEntry value = coordinate(row, variable);
        El cell = El.button("", () -> explain(row, variable)).attr("class", "cell");
        String formula = value.formula();
        // A long closed form would crowd the table, and waits behind the click.
        boolean shown = value.exact().isPresent() || (!formula.isEmpty() && formula.length() <= LONGEST_CLOSED_FORM);
        if (shown) {
            cell.add(Typeset.number(formula));
        }
        if (needsDecimal(value)) {
            String decimal = NumberText.readable(NumberText.rounded(value.text(), shownDigits), DIGITS_IN_A_CELL);
            // A line may break between the real and the imaginary part, and nowhere else.
            int sign = decimal.indexOf(' ');
            El number = El.of("span", shown ? "decimal aside" : "decimal");
            number.add(El.of("span").text(sign < 0 ? decimal : decimal.substring(0, sign)));
            if (sign >= 0) {
                number.text(" ").add(El.of("span").text(decimal.substring(sign + 1)));
            }
            cell.text(shown ? " " : "").add(number);
        }
        if (value.degrees().isPresent()) {
            cell.add(El.of("span", "decimal aside degrees")
                    .text(NumberText.readable(
                                    NumberText.rounded(value.degrees().get(), DIGITS_UNASKED), DIGITS_IN_A_CELL)
                            + "°"));
        }
        return cell;
    }

    private static boolean needsDecimal(CoordinateEntry value) {
        return value.exact().isEmpty()
                || ((!value.isRational() || value.formula().length() > 12)
                        && !value.formula().equals(value.text()));
    }

    private void explain(int row, int variable) {
        CoordinateEntry value = coordinate(row, variable);
        El heading = El.of("h3").add(Typeset.label(variables.get(variable))).text(" in solution " + (row + 1));
        El facts = El.of("dl");
        String formula = value.formula();
        if (!formula.isEmpty()) {
            fact(facts, "Exactly", Typeset.number(formula), formula);
        }
        if (needsDecimal(value)) {
            El digits = El.of("span", "digits").text(NumberText.readable(value.text(), Integer.MAX_VALUE - 1));
            fact(facts, "About", digits, value.text());
        }
        if (value.degrees().isPresent()) {
            fact(
                    facts,
                    "In degrees",
                    El.of("span", "digits")
                            .text(NumberText.readable(value.degrees().get(), Integer.MAX_VALUE - 1)),
                    value.degrees().get());
            answer.report().periods().stream()
                    .filter(period -> period.variable().equals(variables.get(variable)))
                    .forEach(period -> fact(facts, "Period", Typeset.number(period.period()), period.period()));
        }
        if (value.hasBounds() && value.exact().isEmpty()) {
            bounds(facts, "Real part in", value.re());
            bounds(facts, "Imaginary part in", value.im());
        }
        if (value.hasBounds() && value.degrees().isEmpty()) {
            facts.add(
                    El.of("dt").text("Minimal polynomial"),
                    El.of("dd", "minimal").add(minimal(row, variable)));
        }
        El close = El.button("Close", () -> detail.flag("hidden", true)).style("small", true);
        detail.clear().flag("hidden", false).add(El.of("div", "heading").add(heading, close), facts);
        Browser.reveal(detail);
    }

    private static void bounds(El facts, String name, List<String> ends) {
        if (!ends.equals(List.of("0", "0"))) {
            String interval = "[" + ends.get(0) + ", " + ends.get(1) + "]";
            fact(facts, name, El.of("span", "digits").text(NumberText.readable(interval, DIGITS_IN_A_CELL)), interval);
        }
    }

    private static void fact(El facts, String name, El shown, String copied) {
        facts.add(El.of("dt").text(name), El.of("dd").add(shown).text(" ").add(Browser.copyButton("Copy", copied)));
    }

    /** Solutions come in a fixed order, so a second run with minimal polynomials has them in the same rows. */
    private El minimal(int row, int variable) {
        if (answer.query().flag(Option.MINIMAL_POLYNOMIALS)) {
            withMinimalPolynomials = solutions;
        }
        if (withMinimalPolynomials == null) {
            return answer.later(
                    answer.query().without(Option.STEPS).without(Option.PROVE).with(Option.MINIMAL_POLYNOMIALS),
                    report -> {
                        withMinimalPolynomials = rows.of(report).isEmpty() ? solutions : rows.of(report);
                        return minimal(row, variable);
                    });
        }
        CoordinateEntry value = withMinimalPolynomials.get(row).coordinate(variable);
        return value.minimalPolynomial()
                .map(Typeset::formula)
                .orElseGet(() -> El.of("span").text("None is known."));
    }
}
