package staircase.reduction.back;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.reduction.Angle;
import staircase.reduction.HalfTurns;
import staircase.reduction.Reduction;
import staircase.roots.Coordinate;
import staircase.roots.Listing;
import staircase.roots.Solution;
import staircase.roots.Value;

/** Lists the true solutions of a selection in the variables that were typed, with every value of each angle. */
final class PointListing {
    private PointListing() {}

    /** A point of the selection, with values for the first of the variables. */
    private record Choice(Selection.Point point, List<Value> values, Map<Integer, Value> degrees) {
        Choice with(Value value, @Nullable Value inDegrees) {
            Map<Integer, Value> more = new TreeMap<>(degrees);
            if (inDegrees != null) {
                more.put(values.size(), inDegrees);
            }
            return new Choice(
                    point, Stream.concat(values.stream(), Stream.of(value)).toList(), more);
        }
    }

    static SolutionList of(Reduction reduction, Selection selection, int digits, boolean realOnly, Progress progress) {
        List<Selection.Point> kept = selection.kept();
        BigInteger sheets = reduction.angles().stream()
                .map(angle -> angle.unit().numerator())
                .reduce(BigInteger.ONE, BigInteger::multiply);
        AngleValues.checkCount(sheets.multiply(BigInteger.valueOf(kept.size())));
        AngleValues angles = new AngleValues(reduction, progress);
        List<Choice> all = new ArrayList<>();
        for (Selection.Point point : kept) {
            List<Choice> choices = point.matches() && (point.isReal() || !realOnly)
                    ? List.of(new Choice(point, List.of(), Map.of()))
                    : List.of();
            for (String name : reduction.problem().variables()) {
                progress.begin("Choosing the solutions");
                Angle angle = reduction.angle(name).orElse(null);
                if (angle == null) {
                    choices = choices.stream()
                            .map(choice -> choice.with(selection.value(point.values(), name), null))
                            .toList();
                } else if (!choices.isEmpty()) {
                    List<HalfTurns> values =
                            angles.within(angle, AngleValues.principal(angle, selection, point, progress));
                    AngleValues.checkCount(BigInteger.valueOf(all.size() + (long) choices.size() * values.size()));
                    choices = choices.stream()
                            .flatMap(choice ->
                                    values.stream().map(value -> choice.with(angles.radians(value), value.degrees())))
                            .toList();
                }
            }
            all.addAll(choices);
        }
        List<ListedSolution> listed = new ArrayList<>();
        for (Listing.Row row : Listing.of(all.stream().map(Choice::values).toList(), digits, progress)) {
            progress.report("Printing the solutions", listed.size(), all.size());
            Choice choice = all.get(row.index());
            Map<Integer, Coordinate> degrees = new TreeMap<>();
            choice.degrees.forEach((variable, value) -> degrees.put(variable, value.printed(digits)));
            listed.add(new ListedSolution(
                    new Solution(choice.point.multiplicity(), choice.point.isReal(), row.coordinates()), degrees));
        }
        return new SolutionList(
                sheets.intValue() * kept.size(),
                sheets.intValue()
                        * kept.stream().mapToInt(Selection.Point::multiplicity).sum(),
                sheets.intValue()
                        * (int) kept.stream().filter(Selection.Point::isReal).count(),
                listed,
                Optional.of(selection),
                angles.hasGuessed());
    }
}
