package staircase.web.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import staircase.expression.Expression.Comparison;
import staircase.expression.TreeText;
import staircase.read.syntax.Printed;
import staircase.report.reader.CoordinateEntry;
import staircase.report.reader.IntervalEntry;
import staircase.report.reader.RealCountEntry;
import staircase.report.reader.RegionEntry;
import staircase.report.reader.ReportReader;
import staircase.report.reader.SolutionEntry;
import staircase.web.dom.El;
import staircase.web.math.NumberText;
import staircase.web.math.Typeset;

/** The numbers of real solutions in words: for each interval of one parameter, or else for each region. */
final class RegionList {

    private RegionList() {}

    /** @param shown hears a region's sample, when the user asks to see it */
    static El of(ReportReader report, Consumer<List<String>> shown) {
        boolean line = report.hasIntervals();
        El section = Pieces.section(
                report.hasConditions() ? "Real solutions that meet the conditions" : "Real solutions",
                (line
                                ? Pieces.list(
                                        report.intervals(),
                                        interval -> interval(
                                                interval, report.parameters().get(0)))
                                : Pieces.list(report.regions(), region -> region(region, shown)))
                        .style("regions", true));
        List<String> boundary = report.boundary();
        if (!line && !boundary.isEmpty()) {
            section.add(Pieces.fold("This says nothing where one of these is zero", () -> Pieces.formulas(boundary)));
        }
        return section;
    }

    /** The number of real solutions at one point, if its report tells. */
    static List<El> headline(ReportReader point) {
        long count = point.solutions().stream().filter(SolutionEntry::isReal).count();
        int dimension = point.realDimension().orElse(point.hasSolutions() || point.dimension() < 0 ? 0 : -2);
        String words = dimension > 0
                ? "Infinitely many real solutions"
                : count == 0 ? "No real solution" : NumberText.counted((int) count, "real solution");
        String meeting =
                point.hasConditions() ? (count > 1 || dimension > 0 ? " meet" : " meets") + " the conditions" : "";
        return dimension < -1 ? List.of() : List.of(El.of("p", "real-count").text(words + meeting));
    }

    private static El interval(IntervalEntry interval, String parameter) {
        El words = outcome(interval);
        Optional<CoordinateEntry> from = interval.from();
        Optional<CoordinateEntry> to = interval.to();
        if (from.isEmpty() && to.isEmpty()) {
            words.text(" for all values");
        } else if (to.isEmpty() || interval.isPoint()) {
            addEnd(
                    withCondition(words).add(Typeset.label(parameter)).text(to.isEmpty() ? " > " : " = "),
                    from.orElseThrow());
        } else {
            withCondition(words);
            from.ifPresent(end -> addEnd(words, end).text(" < "));
            addEnd(words.add(Typeset.label(parameter)).text(" < "), to.get());
        }
        return El.of("div", "region").add(words);
    }

    private static El addEnd(El words, CoordinateEntry end) {
        return words.add(Typeset.label(end.exact().orElse(end.text())))
                .text(end.exact().isPresent() ? "" : "…");
    }

    private static El region(RegionEntry region, Consumer<List<String>> shown) {
        El words = outcome(region);
        List<List<String>> ways = region.when();
        if (ways.stream().allMatch(List::isEmpty)) {
            words.text(" for general values");
        } else {
            withCondition(words);
            String or = ways.stream().anyMatch(way -> way.size() > 1) ? ", or if " : " or ";
            for (int k = 0; k < ways.size(); k++) {
                addInequalities(words.text(k == 0 ? "" : or), ways.get(k));
            }
        }
        El example = El.button("Example", () -> shown.accept(region.sample()))
                .attr("aria-label", "Show an example with " + region.outcome() + ".")
                .style("small", true);
        return El.of("div", "region").add(words, example);
    }

    /** Each side is typeset by itself, so that a line may break at any word or sign. */
    private static void addInequalities(El words, List<String> inequalities) {
        for (int k = 0; k < inequalities.size(); k++) {
            Comparison inequality = (Comparison) Printed.formula(inequalities.get(k));
            words.text(k == 0 ? "" : " and ")
                    .add(Typeset.label(TreeText.of(inequality.left())))
                    .text(" " + inequality.sign() + " ")
                    .add(Typeset.label(TreeText.of(inequality.right())));
        }
    }

    private static El outcome(RealCountEntry entry) {
        String outcome = entry.outcome();
        return El.of("p", "condition")
                .add(El.of("strong").text(Character.toUpperCase(outcome.charAt(0)) + outcome.substring(1)));
    }

    /** A condition may be long enough to scroll, so it takes the focus. */
    private static El withCondition(El words) {
        return words.text(" if ").attr("tabindex", "0");
    }
}
