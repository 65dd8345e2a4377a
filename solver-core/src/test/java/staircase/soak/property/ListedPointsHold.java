package staircase.soak.property;

import java.util.List;
import java.util.Map;
import staircase.Numeric;
import staircase.Truth;
import staircase.report.Report;
import staircase.soak.trial.Line;
import staircase.soak.trial.SoakCase;
import staircase.soak.trial.Trial;

/** Whatever an answer lists solves what was typed: its solutions, its sample points and its intervals. */
final class ListedPointsHold implements Property {
    @Override
    public void check(SoakCase problem, Trial trial) {
        for (PointAnswer answer : PointAnswer.all(problem, trial)) {
            answer.listed().forEach(solution -> checkPoint(answer, solution, trial));
            answer.intervals().forEach(interval -> checkInterval(answer, interval, trial));
        }
    }

    private static void checkPoint(PointAnswer answer, Report solution, Trial trial) {
        SoakCase request = answer.request();
        List<Numeric> point = Numeric.coordinates(solution);
        trial.expect(request.holds(point), request, "It lists %s, which is no solution.", point);
        Truth real = SoakCase.isReal(point);
        trial.expect(solution.flag("real") ? real : real.not(), request, "The flag real is wrong at %s.", point);
        AngleRanges ranges = new AngleRanges(request, answer.report());
        if (!ranges.periods().isEmpty()) {
            Truth inRange = ranges.leavesUsualRange() ? ranges.inFirstPeriodWithinBounds(point) : Truth.YES;
            inRange = inRange.and(Line.allHold(ranges.printed(), request.values(point)));
            trial.expect(inRange, request, "It lists %s, which is outside the range of its angles.", point);
        }
        for (Report coordinate : solution.parts("coordinates")) {
            for (String key : List.of("exact", "closedForm")) {
                if (coordinate.has(key)) {
                    String form = coordinate.text(key);
                    boolean inBox = Numeric.of(form, Map.of()).mayEqual(Numeric.of(coordinate));
                    trial.expect(inBox, request, "The value %s is not in its box.", form);
                }
            }
        }
    }

    private static void checkInterval(PointAnswer answer, Interval interval, Trial trial) {
        SoakCase request = answer.request();
        for (Numeric x : interval.innerPoints()) {
            trial.expect(
                    request.holds(List.of(x)), request, "The interval %s has %s, which is no solution.", interval, x);
        }
        for (String side : List.of("from", "to")) {
            interval.end(side)
                    .filter(end -> interval.includes(side))
                    .ifPresent(end -> trial.expect(
                            request.holds(List.of(end)), request, "The included end %s is no solution.", end));
        }
        Truth sampled = answer.points("realPoints").stream()
                .map(point -> interval.contains(point.get(0)))
                .reduce(Truth.NO, Truth::or);
        trial.expect(sampled, request, "No entry of realPoints lies in the interval %s.", interval);
    }
}
