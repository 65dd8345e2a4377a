package staircase.soak.property;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import staircase.Numeric;
import staircase.Truth;
import staircase.soak.trial.SoakCase;
import staircase.soak.trial.Trial;

/** An answer accounts for every solution that is known without it. */
final class KnownSolutionsAreFound implements Property {
    @Override
    public void check(SoakCase problem, Trial trial) {
        for (PointAnswer answer : PointAnswer.all(problem, trial)) {
            AngleRanges ranges = new AngleRanges(answer.request(), answer.report());
            boolean fallsBack = ranges.leavesUsualRange() || answer.realCount().equals(Optional.of(0));
            for (List<Numeric> point : Witnesses.of(answer.request())) {
                if (ranges.inUsualRange(point) == Truth.YES
                        || (fallsBack && ranges.inFirstPeriodWithinBounds(point) == Truth.YES)) {
                    trial.expect(accountsFor(answer, point), answer.request(), "It loses the solution %s.", point);
                }
            }
        }
    }

    private static Truth accountsFor(PointAnswer answer, List<Numeric> point) {
        boolean real = SoakCase.isReal(point) == Truth.YES;
        Optional<List<List<Numeric>>> listed = real ? answer.realSolutions() : answer.solutions();
        if (listed.isPresent()) {
            return Truth.of(PointAnswer.isAmong(point, listed.get()));
        } else if (real && answer.report().has("intervals")) {
            return answer.intervals().stream()
                    .map(interval -> interval.contains(point.get(0)))
                    .reduce(Truth.NO, Truth::or);
        } else if (!answer.report().has("components")) {
            return Truth.UNSURE;
        }
        Map<String, Numeric> values = answer.request().values(point);
        return answer.report().parts("components").stream()
                .map(component -> component.texts("basis").stream()
                        .map(polynomial -> Numeric.of(polynomial, values).isZero())
                        .reduce(Truth.YES, Truth::and))
                .reduce(Truth.NO, Truth::or);
    }
}
