package staircase.soak.property;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import staircase.Numeric;
import staircase.Truth;
import staircase.report.Report;
import staircase.soak.trial.Line;
import staircase.soak.trial.SoakCase;
import staircase.soak.trial.Trial;

/** {@code regions} and {@code intervals} count the real solutions that solving at the point lists. */
final class CountsAgree implements Property {
    @Override
    public void check(SoakCase problem, Trial trial) {
        if (!problem.isAtPoint()) {
            trial.answer(problem)
                    .ifPresent(report -> check(problem, report, ParameterSamples.of(problem, trial), trial));
        }
    }

    /** Compares a report with the answers to {@code samples}, which may name and write the problem in another way. */
    static void check(SoakCase problem, Report report, List<SoakCase> samples, Trial trial) {
        if (!report.has("regions") && !report.has("intervals")) {
            return;
        }
        for (SoakCase sample : samples) {
            Optional<Map<String, Numeric>> values = FormulasAgree.realValues(problem, sample);
            Optional<Integer> count =
                    values.flatMap(at -> PointAnswer.of(sample, trial)).flatMap(PointAnswer::realCount);
            if (count.isEmpty()) {
                continue;
            }
            Map<String, Numeric> at = values.get();
            if (report.has("regions") && Families.noneVanishes(report.texts("boundary"), at)) {
                Function<Report, Truth> holds = region -> region.rows("when").stream()
                        .map(way -> Line.allHold(way, at))
                        .reduce(Truth.NO, Truth::or);
                compare(problem, report, "regions", holds, sample, count.get(), trial);
            }
            if (report.has("intervals")) {
                Numeric value = at.get(problem.parameters().get(0));
                Function<Report, Truth> holds = entry -> new Interval(entry).contains(value);
                compare(problem, report, "intervals", holds, sample, count.get(), trial);
            }
        }
    }

    private static void compare(
            SoakCase problem,
            Report report,
            String key,
            Function<Report, Truth> holds,
            SoakCase sample,
            int count,
            Trial trial) {
        if (report.parts(key).stream().map(holds).anyMatch(Truth.UNSURE::equals)) {
            trial.skip();
            return;
        }
        List<String> claimed = report.parts(key).stream()
                .filter(entry -> holds.apply(entry) == Truth.YES)
                .map(entry -> PointAnswer.inWords(entry.has("real") ? entry.count("real") : PointAnswer.INFINITE))
                .toList();
        trial.expect(
                claimed.equals(List.of(PointAnswer.inWords(count))),
                problem,
                "At %s the " + key + " count %s real solutions, but --at lists %s.",
                sample.point(),
                claimed,
                PointAnswer.inWords(count));
    }
}
