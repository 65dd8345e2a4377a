package staircase.soak.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.Numeric;
import staircase.soak.trial.SoakCase;
import staircase.soak.trial.Trial;

/**
 * Writing a problem differently keeps its answer. Lists of solutions and intervals are compared as sets. Formulas and
 * regions may be written in many ways, so they are compared with the first problem's solutions at points.
 */
final class HarmlessChanges implements Property {
    @Override
    public void check(SoakCase problem, Trial trial) {
        List<HarmlessChange> changes = List.of(HarmlessChange.values());
        HarmlessChange change = changes.get(trial.choice(changes.size()));
        Optional<SoakCase> rewritten = change.applyTo(problem);
        if (rewritten.isEmpty() || trial.answer(problem).isEmpty()) {
            return;
        }
        SoakCase changed = rewritten.get();
        Optional<String> objection = trial.objection(changed);
        trial.expect(
                objection.isEmpty(), changed, "It is refused only after %s: %s", change.words(), objection.orElse(""));
        trial.answer(changed).ifPresent(report -> {
            FormsAgree.check(changed, report, trial);
            if (!problem.isAtPoint()) {
                List<SoakCase> samples = ParameterSamples.of(problem, trial);
                FormulasAgree.check(changed, report, samples, trial);
                CountsAgree.check(changed, report, samples, trial);
            }
        });
        if (problem.isAtPoint()) {
            PointAnswer.of(problem, trial)
                    .ifPresent(before ->
                            PointAnswer.of(changed, trial).ifPresent(after -> compare(before, after, change, trial)));
        }
    }

    private static void compare(PointAnswer before, PointAnswer after, HarmlessChange change, Trial trial) {
        SoakCase changed = after.request();
        String complaint = "Its %s differ from those before " + change.words() + ".";
        if (before.solutions().isPresent() && after.solutions().isPresent()) {
            trial.expect(areSame(before.solutions().get(), after.solutions().get()), changed, complaint, "solutions");
        }
        if (before.realCount().isPresent() && after.realCount().isPresent()) {
            trial.expect(before.realCount().equals(after.realCount()), changed, complaint, "real solutions");
        }
        if (before.report().has("realDimension") && after.report().has("realDimension")) {
            boolean same =
                    before.report().count("realDimension") == after.report().count("realDimension");
            trial.expect(same, changed, complaint, "real dimensions");
        }
        if (before.report().has("intervals") && after.report().has("intervals")) {
            trial.expect(areSame(ends(before), ends(after)), changed, complaint, "intervals");
        }
    }

    private static boolean areSame(List<List<Numeric>> first, List<List<Numeric>> second) {
        return first.size() == second.size()
                && first.stream().allMatch(point -> PointAnswer.isAmong(point, second))
                && second.stream().allMatch(point -> PointAnswer.isAmong(point, first));
    }

    /** Each finite end, with its side and whether it is included, as a point. */
    private static List<List<Numeric>> ends(PointAnswer answer) {
        List<List<Numeric>> ends = new ArrayList<>();
        for (Interval interval : answer.intervals()) {
            for (String side : List.of("from", "to")) {
                Numeric kind = new Numeric(side.equals("from") ? 0 : 1, interval.includes(side) ? 1 : 0);
                interval.end(side).ifPresent(end -> ends.add(List.of(end, kind)));
            }
        }
        return ends;
    }
}
