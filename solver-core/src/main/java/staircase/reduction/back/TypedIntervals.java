package staircase.reduction.back;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import staircase.reduction.Angle;
import staircase.reduction.HalfTurns;
import staircase.reduction.Reduction;
import staircase.roots.Value;

/**
 * Where a problem in one variable holds, in order. An angle is taken within its window.
 *
 * @param guessed whether an end was taken to equal a bound because their enclosures agree
 */
public record TypedIntervals(List<Interval> intervals, boolean guessed) {
    /** An end is left out at infinity. */
    public record Interval(@Nullable End from, @Nullable End to) {}

    /** An end, also in degrees if the variable is an angle. */
    public record End(Value value, @Nullable Value degrees, boolean included) {}

    /** A place on the line, and whether it and the gap before it are solutions. */
    private record Mark(HalfTurns place, boolean holds, boolean before) {}

    public static TypedIntervals of(Reduction reduction, Cuts cuts) {
        List<Selection.Point> points = cuts.ends().kept();
        if (reduction.angles().isEmpty()) {
            List<End> ends = points.stream()
                    .map(point -> new End(point.values().get(0), null, point.matches()))
                    .toList();
            return new TypedIntervals(joined(ends, cuts.gaps()), false);
        }
        Angle angle = reduction.angles().get(0);
        AngleValues angles = new AngleValues(reduction);
        List<HalfTurns> principal = points.stream()
                .map(point -> AngleValues.principal(angle, cuts.ends(), point))
                .toList();
        List<Mark> marks = new ArrayList<>();
        for (BigInteger sheet : AngleValues.sheets(angle)) {
            for (int k = 0; k < points.size(); k++) {
                marks.add(new Mark(
                        principal.get(k).sheet(sheet, angle.unit()),
                        points.get(k).matches(),
                        cuts.gaps().get(k)));
            }
        }
        angle.window().forEach(bound -> clip(marks, bound, angles));
        List<Boolean> gaps = new ArrayList<>(marks.stream().map(Mark::before).toList());
        gaps.add(false);
        List<End> ends = marks.stream()
                .map(mark -> new End(angles.radians(mark.place), mark.place.degrees(), mark.holds))
                .toList();
        return new TypedIntervals(joined(ends, gaps), angles.hasGuessed());
    }

    private static void clip(List<Mark> marks, Angle.Bound bound, AngleValues angles) {
        int at = 0;
        while (at < marks.size() && angles.compare(marks.get(at).place, bound.value()) < 0) {
            at++;
        }
        if (at == marks.size() || angles.compare(marks.get(at).place, bound.value()) > 0) {
            boolean inside = at < marks.size() && marks.get(at).before;
            marks.add(at, new Mark(bound.value(), inside, inside));
        }
        for (int k = 0; k < marks.size(); k++) {
            Mark mark = marks.get(k);
            marks.set(
                    k,
                    new Mark(
                            mark.place,
                            mark.holds && bound.relation().holdsFor(Integer.signum(k - at)),
                            mark.before && bound.relation().holdsFor(k <= at ? -1 : 1)));
        }
    }

    private static List<Interval> joined(List<End> ends, List<Boolean> gaps) {
        List<Interval> intervals = new ArrayList<>();
        End from = null;
        for (int k = 0; k < ends.size(); k++) {
            End end = ends.get(k);
            boolean before = gaps.get(k);
            boolean after = gaps.get(k + 1);
            if (before && after && end.included) {
                continue;
            }
            if (before || (end.included && !after)) {
                intervals.add(new Interval(before ? from : end, end));
            }
            from = end;
        }
        if (gaps.get(ends.size())) {
            intervals.add(new Interval(from, null));
        }
        return intervals;
    }
}
