package staircase.web.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import staircase.report.reader.CoordinateEntry;
import staircase.report.reader.IntervalEntry;
import staircase.report.reader.ReportReader;
import staircase.report.reader.SolutionEntry;
import staircase.web.dom.El;
import staircase.web.math.NumberText;
import staircase.web.math.ValueText;

/**
 * The real solutions of a system against its one parameter. The solver gives them exactly at chosen values, which crowd
 * towards the ends of the report's intervals. Between two ends the solutions are continuous, and so are joined in order.
 */
public final class Bifurcation {
    private static final int VALUES = 40;

    /** A branch ends at a solution that it comes this near to, as a share of the picture's height. */
    private static final double NEAR = 0.03;

    /** Heights that differ by so many pixels are not joined. */
    private static final double LEAP = Figure.HEIGHT / 2.0;

    /** A value of the parameter, with its text for the solver. */
    public record Value(double place, String text, boolean atEnd) {}

    /** The solutions at one value, each as its coordinates. */
    private record Column(double value, boolean atEnd, List<double[]> solutions) {}

    private final List<IntervalEntry> intervals;
    private final List<CoordinateEntry> ends;
    private List<Column> columns = List.of();

    public Bifurcation(List<IntervalEntry> intervals) {
        this.intervals = intervals;
        ends = intervals.stream()
                .filter(IntervalEntry::isPoint)
                .map(interval -> interval.from().orElseThrow())
                .toList();
    }

    private static double place(CoordinateEntry coordinate) {
        return NumberText.approximate(coordinate.text());
    }

    /** A view whose width takes in every end and the present value, and whose height is yet to be {@link #fitted}. */
    public Viewport range(double present) {
        double low = ends.isEmpty() ? -3 : place(ends.get(0));
        double high = ends.isEmpty() ? 3 : place(ends.get(ends.size() - 1));
        double margin = high > low ? 0.5 * (high - low) : Math.max(2, Math.abs(low));
        if (ends.size() < 2) {
            low = Math.min(low, present);
            high = Math.max(high, present);
        }
        low -= RegionPicture.number(intervals.get(0)).equals("0") ? margin / 2 : margin;
        high += RegionPicture.number(intervals.get(intervals.size() - 1)).equals("0") ? margin / 2 : margin;
        return new Viewport((low + high) / 2, 0, (high - low) / Figure.WIDTH, 1);
    }

    /** The same range with the height of one coordinate's values, but for those that run off towards a pole. */
    public Viewport fitted(Viewport range, int variable) {
        List<Double> all = new ArrayList<>();
        List<Double> clear = new ArrayList<>();
        for (Column column : columns) {
            boolean away = column.atEnd
                    || ends.stream().allMatch(end -> Math.abs(place(end) - column.value) > 12 * range.unitX());
            column.solutions.forEach(solution -> (away ? clear : all).add(solution[variable]));
        }
        List<Double> shown = clear.isEmpty() ? all : clear;
        double low = shown.stream().reduce(Math::min).orElse(0.0);
        double high = shown.stream().reduce(Math::max).orElse(0.0);
        double height = high > low ? 1.4 * (high - low) : Math.max(2, Math.abs(low));
        return new Viewport(range.centreX(), (low + high) / 2, range.unitX(), height / Figure.HEIGHT);
    }

    /** The values to solve at for a view, rising. */
    public List<Value> values(Viewport view) {
        double left = view.at(0, 0).x();
        double right = view.at(Figure.WIDTH, 0).x();
        List<Value> values = new ArrayList<>();
        for (IntervalEntry interval : intervals) {
            double from = Math.max(left, interval.from().map(Bifurcation::place).orElse(left));
            double to = Math.min(right, interval.to().map(Bifurcation::place).orElse(right));
            if (from > to || interval.real().orElse(0) == 0) {
                continue;
            }
            if (interval.isPoint()) {
                values.add(new Value(from, ValueText.of(interval.from().orElseThrow()), true));
            }
            int count = 8 + (int) (VALUES * (to - from) / (right - left));
            for (int k = 0; k <= count && from < to; k++) {
                double share = Math.max(1e-7, Math.min(1 - 1e-7, (1 - Math.cos(Math.PI * k / count)) / 2));
                String text =
                        ValueText.rounded(from + share * (to - from), Math.min(share, 1 - share) * (to - from) / 16);
                values.add(new Value(NumberText.approximate(text), text, false));
            }
        }
        return values;
    }

    /** Takes the solver's reports at the last {@link #values}. */
    public void take(List<Value> values, List<ReportReader> reports) {
        columns = new ArrayList<>();
        for (ReportReader report : reports) {
            Value value = values.get(columns.size());
            List<SolutionEntry> solutions = report.solutions();
            columns.add(new Column(
                    value.place,
                    value.atEnd,
                    solutions.stream()
                            .map(solution -> solution.coordinates().stream()
                                    .mapToDouble(Bifurcation::place)
                                    .toArray())
                            .toList()));
        }
    }

    /** The ends, the counts between them, the branches of one coordinate, and the folds. */
    public List<El> shapes(Viewport view, int variable) {
        List<El> shapes = new ArrayList<>();
        for (IntervalEntry interval : intervals) {
            double from = Math.max(
                    0, interval.from().map(end -> view.across(place(end))).orElse(0.0));
            double to = Math.min(
                    Figure.WIDTH,
                    interval.to().map(end -> view.across(place(end))).orElse((double) Figure.WIDTH));
            if (interval.isPoint() && from == to) {
                shapes.add(Shapes.line("change", from, 0, from, Figure.HEIGHT));
            } else if (to - from > 14) {
                shapes.add(Shapes.label("number", (from + to) / 2, 30, RegionPicture.number(interval)));
            }
        }
        StringBuilder path = new StringBuilder();
        List<El> marks = new ArrayList<>();
        for (int k = 0; k < columns.size(); k++) {
            Column column = columns.get(k);
            if (column.atEnd) {
                for (double[] solution : column.solutions) {
                    int meeting =
                            Math.max(arriving(k - 1, column, solution, view), arriving(k + 1, column, solution, view));
                    if (meeting != 1) {
                        marks.add(Shapes.dot(
                                meeting > 1 ? "fold" : "isolated colour-0",
                                view.across(column.value),
                                view.down(solution[variable]),
                                meeting > 1 ? 5 : 3.5));
                    }
                }
            } else if (k > 0 && !isParted(columns.get(k - 1), column)) {
                join(columns.get(k - 1), column, view, variable, path);
            }
        }
        shapes.add(Shapes.path("curve colour-0", path));
        shapes.addAll(marks);
        return shapes;
    }

    private boolean isParted(Column before, Column after) {
        return before.solutions.size() != after.solutions.size()
                || ends.stream().anyMatch(end -> before.value <= place(end) && place(end) <= after.value);
    }

    /** How many solutions of a column just beside an end run into one solution at that end. */
    private int arriving(int index, Column end, double[] target, Viewport view) {
        if (index < 0 || index == columns.size() || Math.abs(columns.get(index).value - end.value) > view.unitX()) {
            return 0;
        }
        return (int) columns.get(index).solutions.stream()
                .filter(solution ->
                        distance(solution, target) < NEAR * (1 + distance(target, new double[target.length]))
                                && end.solutions.stream()
                                        .allMatch(other -> distance(solution, other) >= distance(solution, target)))
                .count();
    }

    private static double distance(double[] first, double[] second) {
        double most = 0;
        for (int i = 0; i < first.length; i++) {
            most = Math.max(most, Math.abs(first[i] - second[i]));
        }
        return most;
    }

    /** Joins the heights in order, but turned round so far as fits best, since an angle may pass from top to bottom. */
    private static void join(Column before, Column after, Viewport view, int variable, StringBuilder path) {
        List<Double> from = heights(before, view, variable);
        List<Double> to = heights(after, view, variable);
        int best = turn(from, to);
        for (int k = 0; k < from.size(); k++) {
            double end = to.get((k + best) % to.size());
            if (Math.abs(from.get(k) - end) < LEAP) {
                path.append(Shapes.to('M', view.across(before.value), from.get(k)))
                        .append(Shapes.to('L', view.across(after.value), end));
            }
        }
    }

    /**
     * How many places the heights of one column are turned round against those of the last. A leap is not drawn, and counts as
     * a long step, or else two branches that are far apart would be taken to change places.
     */
    static int turn(List<Double> from, List<Double> to) {
        int best = 0;
        double least = Double.MAX_VALUE;
        for (int turn = 0; turn < from.size(); turn++) {
            double sum = 0;
            for (int k = 0; k < from.size(); k++) {
                double gap = Math.abs(from.get(k) - to.get((k + turn) % to.size()));
                sum += gap < LEAP ? gap : LEAP / 2;
            }
            best = sum < least ? turn : best;
            least = Math.min(least, sum);
        }
        return best;
    }

    private static List<Double> heights(Column column, Viewport view, int variable) {
        return column.solutions.stream()
                .map(solution -> Math.max(-1e4, Math.min(1e4, view.down(solution[variable]))))
                .sorted(Comparator.naturalOrder())
                .toList();
    }
}
