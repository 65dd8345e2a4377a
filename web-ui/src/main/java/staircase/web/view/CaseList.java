package staircase.web.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import staircase.control.Option;
import staircase.report.reader.BranchEntry;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.math.Typeset;

/** The cases in words, each with its formulas and a fold for its RUR, and with one of them lit. */
final class CaseList {
    private static final int LONGEST_NARROW = 60;

    /** By their branches, so that a fold stays open when more cases come. */
    private final Map<BranchEntry, El> drawn = new HashMap<>();

    private List<BranchEntry> branches = List.of();
    private int lit = -1;

    /** The cases that the answer has so far, unless none were asked for. */
    List<El> section(AnsweredQuery answer) {
        ReportReader report = answer.report();
        branches = report.branches();
        if (answer.query().flag(Option.GENERIC) || (answer.isComplete() && branches.isEmpty())) {
            return List.of();
        }
        El section = Pieces.section("The cases");
        if (!answer.isComplete()) {
            section.add(Pieces.help(
                    answer.stage() == AnsweredQuery.Stage.GROWING
                            ? "Still looking for cases…"
                            : "Not all cases were found."));
        } else if (branches.size() > 1 && report.generic().isPresent() && !report.isAtPoint()) {
            section.add(Pieces.help(report.summary()));
        }
        section.add(Pieces.list(
                        branches,
                        branch -> marked(branch, drawn.computeIfAbsent(branch, unused -> item(branch, report))))
                .style("cases", true));
        return List.of(section);
    }

    /** Lights the case with this index, or none for -1. */
    void light(int index) {
        lit = index;
        drawn.forEach(this::marked);
    }

    private El marked(BranchEntry branch, El item) {
        boolean applies = lit >= 0 && lit < branches.size() && branches.get(lit).equals(branch);
        return item.style("lit", applies).attr("aria-current", String.valueOf(applies));
    }

    private static El item(BranchEntry branch, ReportReader report) {
        List<String> variables = report.variables();
        El item = El.of("div", "case").add(words(branch));
        if (!branch.families().isEmpty()) {
            boolean general = !report.isAtPoint()
                    && report.generic()
                            .filter(generic -> generic.families().equals(branch.families()))
                            .isPresent();
            item.add(
                    general
                            ? El.of("span", "remark").text("The formulas are those above.")
                            : Families.of(branch.families(), variables));
        } else if (branch.hasFreeVariables() && branch.matching().isEmpty()) {
            item.add(El.of("span", "remark")
                    .add(Typeset.label(String.join(", ", branch.freeVariables())))
                    .text(" can vary freely."));
        }
        branch.rur()
                .ifPresent(rur -> item.add(Pieces.details(
                        "representation",
                        El.of("summary", "remark").text("Rational univariate representation"),
                        () -> AlgebraParts.rur(rur, variables))));
        return item;
    }

    /** A branch's sentence, "If a = 0 and b != 0: one solution.", with its conditions typeset. */
    static El words(BranchEntry branch) {
        El words = El.of("p", "condition");
        if (branch.summary().length() > LONGEST_NARROW) {
            words.attr("tabindex", "0"); // it may scroll
        }
        words.text(branch.allOf().isEmpty() && branch.anyOf().isEmpty() ? "Always" : "If ");
        join(words, branch.allOf(), " and ");
        if (!branch.allOf().isEmpty() && !branch.anyOf().isEmpty()) {
            words.text(" and either ");
        }
        join(words, branch.anyOf(), " or ");
        return words.text(": ").add(El.of("strong").text(branch.outcome() + "."));
    }

    private static void join(El words, List<String> relations, String joint) {
        for (int k = 0; k < relations.size(); k++) {
            words.text(k == 0 ? "" : joint).add(Typeset.label(relations.get(k)));
        }
    }
}
