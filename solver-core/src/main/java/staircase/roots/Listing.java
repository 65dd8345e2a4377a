package staircase.roots;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import staircase.control.Progress;
import staircase.number.Ball;
import staircase.number.Complex;
import staircase.number.Radius;

/** Prints any distinct points as {@link Solutions} prints its own: in disjoint boxes, real ones first, then in order. */
public final class Listing {
    private Listing() {}

    /** A point, and its place among those given. */
    public record Row(int index, List<Coordinate> coordinates) {}

    private record Printed(int index, boolean real, int extra, List<Box> boxes) {}

    /** A point's boxes, projected to a line. */
    private record Shadow(Printed point, Complex from, Complex to) {}

    public static List<Row> of(List<List<Value>> points, int digits, Progress progress) {
        List<Printed> printed = new ArrayList<>();
        for (int k = 0; k < points.size(); k++) {
            progress.report("Printing the solutions", k, points.size());
            printed.add(print(k, points.get(k), digits, 0));
        }
        // The points are distinct, so their boxes part as they shrink.
        for (List<Printed> close = overlapping(printed); !close.isEmpty(); close = overlapping(close)) {
            progress.begin("Printing the solutions");
            close.replaceAll(point -> print(point.index, points.get(point.index), digits, 2 * point.extra + 4));
            close.forEach(point -> printed.set(point.index, point));
        }
        printed.sort(Listing::compare);
        List<Row> rows = new ArrayList<>();
        for (Printed point : printed) {
            progress.report("Printing the solutions", rows.size(), printed.size());
            rows.add(new Row(
                    point.index,
                    IntStream.range(0, point.boxes.size())
                            .mapToObj(i -> points.get(point.index).get(i).printed(point.boxes.get(i)))
                            .toList()));
        }
        return rows;
    }

    private static Printed print(int index, List<Value> point, int digits, int extra) {
        return new Printed(
                index,
                point.stream().allMatch(Value::real),
                extra,
                point.stream().map(value -> value.box(digits, extra)).toList());
    }

    private static List<Printed> overlapping(List<Printed> points) {
        List<Shadow> shadows =
                new ArrayList<>(points.stream().map(Listing::shadow).toList());
        shadows.sort((a, b) -> order(a.from, b.from));
        Map<Integer, Printed> found = new TreeMap<>();
        for (int k = 0; k < shadows.size(); k++) {
            Printed a = shadows.get(k).point;
            for (int j = k + 1; j < shadows.size() && order(shadows.get(j).from, shadows.get(k).to) <= 0; j++) {
                Printed b = shadows.get(j).point;
                if (IntStream.range(0, a.boxes.size())
                        .allMatch(
                                i -> a.boxes.get(i).hull().meets(b.boxes.get(i).hull()))) {
                    found.put(a.index, a);
                    found.put(b.index, b);
                }
            }
        }
        return new ArrayList<>(found.values());
    }

    private static Shadow shadow(Printed point) {
        Complex centre = Complex.ZERO;
        Radius radius = Radius.ZERO;
        for (int i = 0; i < point.boxes.size(); i++) {
            Complex weight = Complex.of(1 / (i + 1.37), 1 / (i + 2.83), 0);
            Ball hull = point.boxes.get(i).hull();
            centre = centre.add(hull.centre().multiply(weight).realPart());
            radius = radius.add(hull.radius());
        }
        Complex half = radius.equals(Radius.ZERO) ? Complex.ZERO : Complex.of(1, 0, radius.logAbove());
        return new Shadow(point, centre.subtract(half), centre.add(half));
    }

    private static int order(Complex a, Complex b) {
        return a.subtract(b).re().signum();
    }

    private static int compare(Printed a, Printed b) {
        int order = Boolean.compare(b.real, a.real);
        for (int i = 0; order == 0 && i < a.boxes.size(); i++) {
            order = a.boxes.get(i).compareText(b.boxes.get(i));
        }
        for (int i = 0; order == 0 && i < a.boxes.size(); i++) {
            order = order(a.boxes.get(i).hull().centre(), b.boxes.get(i).hull().centre());
        }
        return order;
    }
}
