package staircase.web.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import staircase.report.Report;
import staircase.web.dom.El;
import staircase.web.math.Typeset;

/** The cases in words, each opening to its RUR, with one of them lit. */
final class CaseList {
    private final Report report;
    private final List<Report> branches;
    private final List<El> drawn = new ArrayList<>();
    private int lit = -1;

    CaseList(Report report) {
        this.report = report;
        branches = report.parts("branches");
    }

    El section() {
        List<Integer> indices = IntStream.range(0, branches.size()).boxed().toList();
        return Pieces.section("The cases", Pieces.list(indices, this::item).style("cases", true));
    }

    void light(int index) {
        lit = index;
        for (int k = 0; k < drawn.size(); k++) {
            drawn.get(k).style("lit", k == lit).attr("aria-current", String.valueOf(k == lit));
        }
    }

    private El item(int index) {
        Report branch = branches.get(index);
        El item = El.of("details", "case").add(El.of("summary").add(words(branch)));
        item.on("toggle", () -> {
            if (!item.has("data-filled")) {
                item.flag("data-filled", true).add(contents(branch));
            }
        });
        drawn.add(item.style("lit", index == lit).attr("aria-current", String.valueOf(index == lit)));
        return item;
    }

    private El contents(Report branch) {
        if (branch.has("rur")) {
            return Algebra.rur(branch.part("rur"), report.texts("variables"));
        }
        return branch.has("freeVariables")
                ? El.of("p")
                        .add(Typeset.label(String.join(", ", branch.texts("freeVariables"))))
                        .text(" can vary freely.")
                : El.of("p").text("The equations contradict each other for these values.");
    }

    /** A branch's sentence, "If a = 0 and b != 0: one solution.", with its conditions typeset. */
    static El words(Report branch) {
        String sentence = branch.text("summary");
        int colon = sentence.lastIndexOf(": ");
        El words = El.of("span");
        if (sentence.startsWith("If ")) {
            words.text("If ");
            // Each condition ends in "= 0", and a word that joins it to the next follows.
            for (int start = "If ".length(); start < colon; ) {
                for (String joint : List.of(" and ", " or ", "either ")) {
                    if (sentence.startsWith(joint, start)) {
                        words.text(joint);
                        start += joint.length();
                    }
                }
                int end = sentence.indexOf("= 0", start) + "= 0".length();
                words.add(Typeset.label(sentence.substring(start, end)));
                start = end;
            }
        } else {
            words.text(sentence.substring(0, colon));
        }
        return words.text(": ").add(El.of("strong").text(sentence.substring(colon + 2)));
    }
}
