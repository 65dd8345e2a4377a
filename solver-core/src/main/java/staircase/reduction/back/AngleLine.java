package staircase.reduction.back;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import staircase.control.Progress;
import staircase.number.Complex;
import staircase.number.Rational;
import staircase.real.LinePartition;
import staircase.real.RealLine;
import staircase.reduction.Angle;
import staircase.reduction.HalfTurns;
import staircase.reduction.Reduction;
import staircase.reduction.Window;
import staircase.roots.Listing;
import staircase.roots.Solution;

/** Unrolls a set on the circle of an angle's helpers to the line of the angle, and clips it to the angle's window. */
final class AngleLine {
    private final AngleValues angles;
    private final List<HalfTurns> cuts = new ArrayList<>();

    /** As in a {@link LinePartition}. */
    private final List<Boolean> labels = new ArrayList<>();

    private AngleLine(Reduction reduction, Progress progress) {
        angles = new AngleValues(reduction, progress);
    }

    /** @param circle cut at the points of {@code ends}, of which the last is the half turn */
    static LineSet of(
            Reduction reduction,
            Selection ends,
            LinePartition<Selection.Point, Boolean> circle,
            int digits,
            Progress progress) {
        Angle angle = reduction.angles().get(0);
        AngleLine line = new AngleLine(reduction, progress);
        List<HalfTurns> principal = circle.cuts().stream()
                .map(point -> AngleValues.principal(angle, ends, point, progress))
                .toList();
        for (BigInteger sheet : AngleValues.sheets(angle)) {
            for (int k = 0; k < principal.size(); k++) {
                line.cuts.add(principal.get(k).sheet(sheet, angle.unit()));
                line.labels.addAll(List.of(circle.before(k), circle.at(k)));
            }
        }
        // The sheets reach beyond the window.
        line.labels.add(false);
        angle.window().bounds().forEach(line::clip);
        LinePartition<HalfTurns, Boolean> merged = new LinePartition<>(line.cuts, line.labels).merged();
        List<HalfTurns> samples =
                merged.intervals(true).stream().map(AngleLine::sample).toList();
        List<ListedSolution> listed = Listing.of(
                        samples.stream()
                                .map(sample -> List.of(line.angles.radians(sample)))
                                .toList(),
                        digits,
                        progress)
                .stream()
                .map(row -> new ListedSolution(
                        new Solution(1, true, row.coordinates()),
                        Map.of(0, samples.get(row.index()).degrees().printed(digits))))
                .toList();
        return new LineSet(
                merged.map(cut -> new LineSet.End(
                        line.angles.radians(cut).printed(digits), cut.degrees().printed(digits))),
                listed,
                line.angles.hasGuessed());
    }

    /** The one point of an interval, or a simple multiple of pi well inside it. */
    private static HalfTurns sample(LinePartition.Interval<HalfTurns> interval) {
        HalfTurns from = Objects.requireNonNull(interval.from());
        HalfTurns to = Objects.requireNonNull(interval.to());
        if (interval.isPoint()) {
            return from;
        }
        int unit = to.number().minus(from.number()).accurate(8).centre().logBelow() - 8;
        Rational margin = new Complex(BigInteger.ONE, BigInteger.ZERO, unit + 2).rational();
        return HalfTurns.of(RealLine.simplest(
                from.number().within(unit).centre().rational().add(margin),
                to.number().within(unit).centre().rational().subtract(margin)));
    }

    private void clip(Window.Bound bound) {
        int at = 0;
        while (at < cuts.size() && angles.compare(cuts.get(at), bound.value()) < 0) {
            at++;
        }
        if (at == cuts.size() || angles.compare(cuts.get(at), bound.value()) > 0) {
            cuts.add(at, bound.value());
            labels.addAll(2 * at, Collections.nCopies(2, labels.get(2 * at)));
        }
        for (int index = 0; index < labels.size(); index++) {
            labels.set(index, labels.get(index) && bound.relation().holdsFor(Integer.compare(index, 2 * at + 1)));
        }
    }
}
