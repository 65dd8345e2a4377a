package staircase.web.view;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Option;
import staircase.control.TaskName;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;

/** A whole answer: its sentence and certainty, the notes, the task's own view, and the working. */
public final class Frame {
    private static final int LONGEST_HEADLINE = 70;

    private Frame() {}

    public static List<El> of(AnsweredQuery answer) {
        ReportReader report = answer.report();
        if (report.error().isPresent()) {
            return List.of(Pieces.error(report.error().get()));
        }
        List<El> parts = new ArrayList<>();
        String summary = headline(report);
        if (!summary.isEmpty()) {
            parts.add(El.of("h2", "summary")
                    .style("long", summary.length() > LONGEST_HEADLINE)
                    .text(summary));
        }
        if (report.hasCertainty()) {
            parts.add(certainty(answer));
        }
        if (!report.notes().isEmpty()) {
            parts.add(Pieces.list(report.notes(), note -> El.of("span").text(note))
                    .style("notes", true));
        }
        parts.addAll(
                View.of(hasParameters(report) ? TaskName.CASES : report.task().orElseThrow())
                        .draw(answer));
        if (hasParameters(report) && report.reduction().isPresent()) {
            parts.add(ReductionParts.of(report));
        }
        if (answer.isComplete()) {
            parts.add(StepList.of(answer));
        }
        return parts;
    }

    /** The answer in a sentence, or nothing if the report has not come that far. */
    public static String headline(ReportReader report) {
        return report.generic()
                .filter(unused -> !report.isAtPoint())
                .orElse(report)
                .summary();
    }

    private static boolean hasParameters(ReportReader report) {
        return report.hasBranches()
                || (!report.hasKept() && !report.parameters().isEmpty());
    }

    private static El certainty(AnsweredQuery answer) {
        ReportReader report = answer.report();
        El line = El.of("div", "certainty");
        if (report.isProved()) {
            El badge = El.of("span", "badge proved").text("Proved");
            return report.proof().isPresent()
                    ? line.add(El.of("details")
                            .add(
                                    El.of("summary").add(badge).text(" How?"),
                                    El.of("p").text(ProofInBrief.of(report)),
                                    Pieces.help(report.proof().get())))
                    : line.add(badge);
        }
        line.add(El.of("span", "badge probable").text("Probable"));
        if (answer.stage() == AnsweredQuery.Stage.GROWING) {
            return line.add(El.of("span").text("A proof is being tried."));
        }
        line.add(El.of("span")
                .text(
                        report.isNumerical()
                                ? "It rests on enclosures of the constants."
                                : "Independent primes agree, but no proof was made."));
        boolean provable = !report.isNumerical() && !report.isOf(TaskName.POINTS) && !report.isOf(TaskName.ELIMINANT);
        if (provable && !answer.query().flag(Option.PROVE)) {
            line.add(El.button(
                            "Prove it", () -> answer.host().open(answer.query().with(Option.PROVE)))
                    .attr("id", "prove")
                    .style("small", true));
        }
        return line;
    }
}
