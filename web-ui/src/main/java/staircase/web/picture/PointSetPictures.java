package staircase.web.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.export.notation.SubscriptedName;
import staircase.web.dom.El;
import staircase.web.dom.Marks;
import staircase.web.math.NumberText;

/** A point set with its fibres, its staircase and its tree (Gao, Rodrigues and Stroomer, Section 4). */
public final class PointSetPictures {
    /** Past this many points only the staircase is drawn. */
    public static final int MOST_POINTS = 400;

    private static final int MOST_LEAVES = 40;
    private static final int WIDEST_GRID = 12;
    private static final int MOST_TICKS = 16;
    private static final Comparator<String> NUMERIC = NumberText::compare;

    private final List<String> names;
    private final List<List<String>> points;
    private final @Nullable Consumer<List<List<String>>> edit;
    private final Map<List<String>, String> labels = new HashMap<>();
    private final Marks marks = new Marks();

    private PointSetPictures(
            List<String> names, List<List<String>> points, @Nullable Consumer<List<List<String>>> edit) {
        this.names = names;
        this.edit = edit;
        Comparator<List<String>> order = (first, second) -> IntStream.range(0, names.size())
                .map(k -> NUMERIC.compare(first.get(k), second.get(k)))
                .filter(sign -> sign != 0)
                .findFirst()
                .orElse(0);
        this.points = points.stream().distinct().sorted(order).toList();
    }

    /**
     * The figures that can be drawn for a point set.
     *
     * @param names the coordinates in the order of the columns, so the largest variable is last
     * @param points whole numbers or fractions in lowest terms; empty if there are too many
     * @param labels the name of each point, or none
     * @param edit hears the whole point set when a click on the grid adds or removes a point; null for no grid
     */
    public static List<El> of(
            List<String> names,
            List<List<String>> points,
            List<String> labels,
            List<String> leadingMonomials,
            @Nullable Consumer<List<List<String>>> edit) {
        boolean few = !points.isEmpty() && points.size() <= MOST_POINTS && names.size() >= 2;
        PointSetPictures pictures = new PointSetPictures(names, few ? points : List.of(), edit);
        for (int k = 0; few && k < labels.size(); k++) {
            pictures.labels.put(points.get(k), labels.get(k));
        }
        List<El> figures = new ArrayList<>();
        if (few) {
            figures.add(pictures.plot());
        }
        List<String> largestFirst = new ArrayList<>(names);
        Collections.reverse(largestFirst);
        figures.addAll(StaircasePicture.of(names, largestFirst, leadingMonomials));
        if (few && points.size() <= MOST_LEAVES && names.size() <= 8) {
            figures.add(pictures.tree());
        }
        return figures;
    }

    private List<String> values(int coordinate) {
        return points.stream()
                .map(point -> point.get(coordinate))
                .distinct()
                .sorted(NUMERIC)
                .toList();
    }

    /** Whole numbers a little past a coordinate's values, or none if those are not a few whole numbers. */
    private List<String> gridValues(int coordinate) {
        List<String> values = values(coordinate);
        if (values.stream().anyMatch(value -> value.length() > 4 || value.contains("/") || value.contains("."))) {
            return List.of();
        }
        int low = Integer.parseInt(values.get(0));
        low = low > 0 && low < 3 ? 0 : low;
        int high = Math.max(Integer.parseInt(values.get(values.size() - 1)), low + 4);
        if (high - low >= WIDEST_GRID) {
            return List.of();
        }
        return IntStream.rangeClosed(low, Math.min(high + 1, low + WIDEST_GRID - 1))
                .mapToObj(String::valueOf)
                .toList();
    }

    /** The first two coordinates. Only equality matters to the staircase, so values are evenly spaced. */
    private El plot() {
        boolean editable = edit != null
                && names.size() == 2
                && !gridValues(0).isEmpty()
                && !gridValues(1).isEmpty();
        List<String> xs = editable ? gridValues(0) : values(0);
        List<String> ys = editable ? gridValues(1) : values(1);
        double unit = Math.min(56, Math.min((Figure.WIDTH - 90.0) / xs.size(), (Figure.HEIGHT - 70.0) / ys.size()));
        double left = (Figure.WIDTH - unit * (xs.size() - 1)) / 2 + 8;
        double bottom = (Figure.HEIGHT + unit * (ys.size() - 1)) / 2;
        double top = bottom - unit * (ys.size() - 0.5);
        El canvas = Figure.canvas(Figure.HEIGHT).attr("role", editable ? "group" : "img");
        for (int i = 0; i < xs.size(); i++) {
            String value = xs.get(i);
            double x = left + unit * i;
            int size = above(List.of(value)).size();
            if (size > 0) {
                canvas.add(Shapes.box("fibre", x - 0.4 * unit, top, 0.8 * unit, unit * ys.size())
                        .attr("rx", 0.2 * unit));
            }
            if (xs.size() <= MOST_TICKS) {
                canvas.add(Shapes.label("tick", x, bottom + unit / 2 + 12, tick(value)));
                canvas.add(Shapes.label("multiplicity", x, top - 10, size > 0 ? String.valueOf(size) : ""));
            }
        }
        for (int j = 0; j < ys.size() && ys.size() <= MOST_TICKS; j++) {
            canvas.add(Shapes.label("tick end", left - unit / 2 - 5, bottom - unit * j, tick(ys.get(j))));
        }
        List<List<String>> places = editable
                ? xs.stream().flatMap(x -> ys.stream().map(y -> List.of(x, y))).toList()
                : points.stream().map(point -> point.subList(0, 2)).distinct().toList();
        for (List<String> place : places) {
            double x = left + unit * xs.indexOf(place.get(0));
            double y = bottom - unit * ys.indexOf(place.get(1));
            canvas.add(editable ? site(place, x, y, unit) : stack(place, x, y, unit));
        }
        canvas.add(
                Shapes.label("name start", left + unit * (xs.size() - 0.5) + 4, bottom + unit / 2 + 12, name(0)),
                Shapes.label("name end", left - unit / 2 - 5, top - 10, name(1)));
        String caption = NumberText.counted(points.size(), "point") + ". Each band is the fibre over a value of "
                + name(0) + ", with its size above it."
                + (names.size() > 2 ? " A number in a dot counts the points over it." : "")
                + (editable ? " Click the grid to add or remove a point." : " Values are evenly spaced, in order.");
        return Figure.of("Points and fibres", canvas, caption).style("point-plot", true);
    }

    private List<List<String>> above(List<String> prefix) {
        return points.stream()
                .filter(point -> point.subList(0, prefix.size()).equals(prefix))
                .toList();
    }

    private El stack(List<String> place, double x, double y, double unit) {
        List<List<String>> over = above(place);
        boolean counted = names.size() > 2 && unit > 20;
        El stack =
                El.svg("g", "").add(Shapes.dot("solution", x, y, counted ? 10 : Math.max(1.5, Math.min(6, unit / 3))));
        if (counted) {
            stack.add(Shapes.label("count", x, y, String.valueOf(over.size())));
        }
        if (over.size() == 1 && unit > 20 && labels.containsKey(over.get(0))) {
            stack.add(Shapes.label(
                    "tick point-name", x, y - (counted ? 18 : 14), NumberText.shortened(labels.get(over.get(0)), 8)));
        }
        return marks.tie(Shapes.titled(stack, tuple(place)), points.indexOf(over.get(0)));
    }

    private El site(List<String> place, double x, double y, double unit) {
        int index = points.indexOf(place);
        El site = El.svg("g", "site")
                .attr("id", "site_" + place.get(0) + "_" + place.get(1))
                .attr("role", "checkbox")
                .attr("tabindex", "0")
                .attr("aria-checked", String.valueOf(index >= 0))
                .attr("aria-label", tuple(place))
                .add(
                        Shapes.box("target", x - unit / 2, y - unit / 2, unit, unit),
                        index >= 0 ? Shapes.dot("solution", x, y, 7) : Shapes.dot("vacant", x, y, 2.5))
                .on("click", () -> toggle(place))
                .listen("keydown", event -> {
                    if (event.getKey().equals(" ") || event.getKey().equals("Enter")) {
                        event.preventDefault();
                        toggle(place);
                    }
                });
        return index >= 0 ? marks.tie(site, index) : site;
    }

    /** The last point stays, since the empty set has no grid to click on. */
    private void toggle(List<String> place) {
        List<List<String>> changed = new ArrayList<>(points);
        if (!changed.remove(place)) {
            changed.add(place);
        }
        if (edit != null && !changed.isEmpty()) {
            edit.accept(changed);
        }
    }

    private El tree() {
        El canvas = Figure.canvas(Figure.HEIGHT);
        El nodes = El.svg("g", "");
        branch(List.of(), canvas, nodes);
        for (int level = 0; level < names.size(); level++) {
            canvas.add(Shapes.label("name start", 8, levelHeight(level + 1), name(level)));
        }
        return Figure.of(
                        "Tree of the points",
                        canvas.add(nodes),
                        "Each path from the top spells one of the " + points.size() + " points. Those that start alike"
                                + " share a branch, and the staircase depends on this shape alone.")
                .style("point-tree", true);
    }

    private double levelHeight(int level) {
        return 26 + level * (Figure.HEIGHT - 52.0) / names.size();
    }

    /** Draws the subtree of the points that start with {@code prefix}, and returns how far across its root is. */
    private double branch(List<String> prefix, El edges, El nodes) {
        List<List<String>> below = above(prefix);
        double gap = (Figure.WIDTH - 50.0) / points.size();
        int first = points.indexOf(below.get(0));
        double x = 42 + gap * (first + below.size() / 2.0);
        int level = prefix.size();
        if (level < names.size()) {
            for (List<String> child : below.stream()
                    .map(point -> point.subList(0, level + 1))
                    .distinct()
                    .toList()) {
                edges.add(Shapes.line(
                        "edge", x, levelHeight(level), branch(child, edges, nodes), levelHeight(level + 1)));
            }
        }
        boolean named = level > 0 && gap * below.size() >= 20;
        El node = El.svg("g", "")
                .add(Shapes.dot("node", x, levelHeight(level), named ? Math.min(12, gap * below.size() / 2) : 3.5));
        if (named) {
            node.add(Shapes.label("node-value", x, levelHeight(level), tick(prefix.get(level - 1))));
        }
        nodes.add(level == names.size() ? marks.tie(Shapes.titled(node, tuple(prefix)), first) : node);
        return x;
    }

    private String name(int coordinate) {
        return SubscriptedName.inline(names.get(coordinate));
    }

    private static String tick(String value) {
        return NumberText.shortened(value.replace('-', '−'), 5);
    }

    private String tuple(List<String> point) {
        return (labels.containsKey(point) ? labels.get(point) + " " : "") + "(" + String.join(", ", point) + ")";
    }
}
