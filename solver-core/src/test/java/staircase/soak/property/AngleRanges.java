package staircase.soak.property;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import staircase.Numeric;
import staircase.Tree;
import staircase.Truth;
import staircase.report.Report;
import staircase.soak.trial.Line;
import staircase.soak.trial.SoakCase;

/**
 * Where angles are listed. One with two bounds is listed between them, and any other in the usual period. If that
 * leaves no solution, an angle with one bound is listed in the first period within it.
 */
record AngleRanges(SoakCase problem, Report report) {
    /** The order conditions that have this angle alone on the left, and a number on the right. */
    List<Line> bounds(String angle) {
        return problem.lines().stream()
                .filter(Line::isOrder)
                .map(line -> line.right().head().equals(angle) ? line.turned() : line)
                .filter(line -> line.left().head().equals(angle))
                .toList();
    }

    /** The period of each angle, as the report gives it. */
    Map<String, Tree> periods() {
        Map<String, Tree> periods = new LinkedHashMap<>();
        for (Report entry : PointAnswer.parts(report, "periods")) {
            periods.put(entry.text("variable"), Tree.of(entry.text("period")));
        }
        return periods;
    }

    boolean hasOneSidedBound() {
        return periods().keySet().stream().anyMatch(angle -> bounds(angle).size() == 1);
    }

    /** The ranges that the report names. */
    List<String> printed() {
        return PointAnswer.parts(report, "periods").stream()
                .filter(entry -> entry.has("range"))
                .map(entry -> entry.text("range"))
                .toList();
    }

    /** The same, for comparing with a problem whose angles have other names. */
    List<String> printedWithoutNames() {
        String names = "\\b(" + String.join("|", problem.unknowns()) + ")\\b";
        return printed().stream().map(range -> range.replaceAll(names, "_")).toList();
    }

    Truth inUsualRange(List<Numeric> point) {
        return inRange(point, false);
    }

    Truth inFirstPeriodWithinBounds(List<Numeric> point) {
        return inRange(point, true);
    }

    private Truth inRange(List<Numeric> point, boolean withinBound) {
        List<Line> limits = new ArrayList<>();
        periods().forEach((angle, period) -> {
            List<Line> bounds = bounds(angle);
            Tree name = Tree.node(angle);
            if (bounds.size() == 1 && withinBound) {
                Line bound = bounds.get(0);
                boolean lower = bound.sign().startsWith(">");
                String sign = (lower ? "<" : ">") + (bound.sign().endsWith("=") ? "" : "=");
                limits.add(new Line(name, sign, Tree.node(lower ? "+" : "-", bound.right(), period)));
            } else if (bounds.size() <= 1) {
                Tree half = Tree.node("/", period, Tree.node("2"));
                limits.add(new Line(name, ">", Tree.node("-", half)));
                limits.add(new Line(name, "<=", half));
            }
        });
        Map<String, Numeric> values = problem.values(point);
        return limits.stream().map(limit -> limit.holds(values, Set.of())).reduce(Truth.YES, Truth::and);
    }

    /** Whether the report lists a point that is surely outside the usual range. */
    boolean leavesUsualRange() {
        return new PointAnswer(problem, report)
                .listed().stream().anyMatch(point -> inUsualRange(Numeric.coordinates(point)) == Truth.NO);
    }

    /** Whether a point cannot be told from one of some others, up to the periods of the angles that may be moved. */
    boolean isAmong(List<Numeric> point, List<List<Numeric>> others, Predicate<String> mayBeMoved) {
        Map<String, Tree> periods = periods();
        return others.stream().anyMatch(other -> {
            List<Numeric> moved = new ArrayList<>(other);
            periods.forEach((angle, tree) -> {
                int i = problem.unknowns().indexOf(angle);
                Numeric period = tree.value();
                double turns = Math.rint(point.get(i).minus(other.get(i)).re() / period.re());
                moved.set(i, other.get(i).plus(period.times(Numeric.of(mayBeMoved.test(angle) ? turns : 0))));
            });
            return PointAnswer.isAmong(point, List.of(moved));
        });
    }
}
