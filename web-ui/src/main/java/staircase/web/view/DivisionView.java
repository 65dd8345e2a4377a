package staircase.web.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import staircase.report.reader.DivisionEntry;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.math.Typeset;

/** The answers of {@code divide}, as a long division, and of {@code member}. */
final class DivisionView implements View {
    @Override
    public List<El> draw(AnsweredQuery answer) {
        ReportReader report = answer.report();
        List<String> variables = report.variables();
        String f = AlgebraParts.freeLetter("f", variables);
        String q = AlgebraParts.freeLetter("q", variables);
        String order = " in " + report.order() + " order, with " + String.join(" > ", variables) + ".";
        DivisionEntry division = report.division();
        if (division.hasQuotients()) {
            List<El> parts = new ArrayList<>(List.of(Pieces.section(
                    "Divisors",
                    Pieces.help("The first that can divide is used, so their order matters."),
                    divisors(answer, f))));
            if (division.hasMoves()) {
                parts.add(Pieces.section(
                        "Long division",
                        Pieces.help("Terms fall" + order),
                        El.of("div", "scrolling").attr("tabindex", "0").add(table(division, f, q))));
            }
            parts.add(Pieces.section(
                    "Quotients and remainder",
                    numbered(q, division.quotients())
                            .add(AlgebraParts.named(AlgebraParts.freeLetter("r", variables), division.remainder()))
                            .style("quotients", true)));
            return parts;
        }
        if (!division.hasCofactors()) {
            return List.of(Pieces.section(
                    "Normal form",
                    Pieces.help("The remainder by the Gröbner basis" + order + " It is 0 exactly for members."),
                    Pieces.formulas(List.of(division.normalForm().orElseThrow()))
                            .style("normal-form", true)));
        }
        List<String> products = IntStream.rangeClosed(1, division.cofactors().size())
                .mapToObj(k -> q + k + "*" + f + k)
                .toList();
        return List.of(Pieces.section(
                "Cofactors",
                El.of("p").add(Typeset.formula(division.polynomial() + " = " + String.join(" + ", products))),
                numbered(q, division.cofactors()).style("cofactors", true),
                Pieces.help("These are the equations, as left side minus right:"),
                numbered(f, report.equations())));
    }

    private static El numbered(String letter, List<String> polynomials) {
        El list = El.of("dl", "named");
        for (int k = 0; k < polynomials.size(); k++) {
            list.add(AlgebraParts.named(letter + (k + 1), polynomials.get(k)));
        }
        return list;
    }

    /** The divisors, each but the first with a button that swaps it with the one before. */
    private static El divisors(AnsweredQuery answer, String f) {
        ReportReader report = answer.report();
        List<String> divisors = report.division().divisors();
        return Pieces.list(IntStream.range(0, divisors.size()).boxed().toList(), k -> {
                    El line = El.of("p", "choices").add(Typeset.formula(f + (k + 1) + " = " + divisors.get(k)));
                    return k == 0
                            ? line
                            : line.add(El.button("Move up", () -> {
                                        List<String> swapped = new ArrayList<>(divisors);
                                        swapped.set(k, swapped.set(k - 1, divisors.get(k)));
                                        answer.host()
                                                .open(answer.query()
                                                        .withInput(input(report, report.variables(), swapped)));
                                    })
                                    .attr("aria-label", "Move up divisor " + (k + 1))
                                    .style("small", true));
                })
                .style("divisors", true);
    }

    /** An input with these equations, over the report's field, in these names. */
    static String input(ReportReader report, List<String> names, List<String> equations) {
        return "variables: " + String.join(", ", names) + "\n"
                + (report.isOverQ() ? "" : "field: " + report.field() + "\n")
                + String.join("\n", equations) + "\n";
    }

    /** The layout of Cox, Little and O'Shea: quotients above, divisors on the left, the remainder on the right. */
    private static El table(DivisionEntry division, String f, String q) {
        El table = El.of("table", "long-division");
        List<String> quotients = division.quotients();
        El divisors = El.of("td");
        for (int k = 0; k < quotients.size(); k++) {
            table.add(El.of("tr").add(cell("", q + (k + 1)).text(" :"), cell("", quotients.get(k)), El.of("td")));
            divisors.add(El.of("div").add(Typeset.label(division.divisors().get(k))));
        }
        table.add(El.of("tr")
                .add(
                        divisors,
                        cell("dividend", division.polynomial()),
                        El.of("th").text("Remainder")));
        for (DivisionEntry.Move move : division.moves()) {
            if (move.divisor().isPresent()) {
                String term = move.term();
                table.add(El.of("tr")
                        .add(
                                cell(
                                        "why",
                                        (term.equals("1") ? "" : term + "*")
                                                + f
                                                + move.divisor().getAsInt()),
                                cell("subtracted", move.subtracted()),
                                El.of("td")));
            }
            table.add(El.of("tr")
                    .add(
                            El.of("td"),
                            cell("rest", move.rest()),
                            move.divisor().isPresent()
                                    ? El.of("td")
                                    : El.of("td", "moved").text("→ ").add(Typeset.label(move.term()))));
        }
        return table.add(El.of("tr").add(El.of("td"), El.of("td"), cell("total", division.remainder())));
    }

    private static El cell(String classes, String formula) {
        return El.of("td", classes).add(Typeset.formula(formula));
    }
}
