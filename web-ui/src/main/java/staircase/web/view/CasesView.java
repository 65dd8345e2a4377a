package staircase.web.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.control.Option;
import staircase.report.reader.OmissionEntry;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.engine.Query;

/**
 * A system with parameters: the answer for general values, the cases and the explorer, or else the solutions at the one
 * point asked for. It is drawn again as the report grows.
 */
final class CasesView implements View {
    @Override
    public List<El> draw(AnsweredQuery answer) {
        ReportReader report = answer.report();
        CaseList cases = answer.kept(CaseList.class, unused -> new CaseList());
        List<El> parts = new ArrayList<>();
        if (answer.query().value(Option.AT).isPresent()) {
            cases.light(report.branch().orElse(-1));
            if (report.isAtPoint()) {
                parts.add(answer.kept(Point.class, Point::of).solutions());
            }
            parts.addAll(cases.section(answer));
            return parts;
        }
        if (report.generic().isPresent()) {
            parts.add(answer.kept(GeneralAnswer.class, GeneralAnswer::of).section());
        }
        if (answer.query().flag(Option.GENERIC)) {
            parts.add(offer(answer, "Find the special cases", answer.query().without(Option.GENERIC)));
        } else if (report.generic().isEmpty()
                && (report.hasBranches() || answer.stage() == AnsweredQuery.Stage.STOPPED)) {
            parts.add(offer(answer, "Find the formulas alone", answer.query().with(Option.GENERIC)));
        }
        Explorer explorer = answer.kept(Explorer.class, first -> new Explorer(first, cases));
        if (report.hasRegions()) {
            parts.add(RegionList.of(report, explorer::moveTo));
        }
        if (answer.isComplete()
                && report.omittedRealCounts().flatMap(OmissionEntry::option).equals(Optional.of(Option.REAL))) {
            parts.add(offer(answer, "Count the real solutions", answer.query().with(Option.REAL)));
        }
        // The cases come last, since they grow while the user is at the sliders.
        List<El> listed = cases.section(answer);
        parts.add(explorer.follow(answer));
        parts.addAll(listed);
        return parts;
    }

    private record Point(El solutions) {
        static Point of(AnsweredQuery answer) {
            ReportReader report = answer.report();
            El all = El.of("div").add(RegionList.headline(report)).add(SolveView.solutions(answer));
            report.rur().ifPresent(rur -> all.add(AlgebraParts.rurFold(rur, report.variables())));
            return new Point(all.add(offer(
                    answer,
                    "Explore other values",
                    answer.query().without(Option.AT).without(Option.GENERIC))));
        }
    }

    private static El offer(AnsweredQuery answer, String label, Query query) {
        return El.of("p").add(El.button(label, () -> answer.host().open(query)));
    }
}
