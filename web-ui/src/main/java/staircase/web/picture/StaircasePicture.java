package staircase.web.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import staircase.export.notation.SubscriptedName;
import staircase.web.dom.El;
import staircase.web.math.FloatTerm;
import staircase.web.math.NumberText;

/** The monomials outside a monomial ideal: squares for two variables and cubes for three, with the corners marked. */
public final class StaircasePicture {
    private static final int MOST_CORNERS = 150;
    private static final int MOST_LABELS = 14;
    private static final int LONGEST_IN_SINGLE_STEPS = 24;
    private static final double COS_30 = 0.866;

    private final List<String> names;
    private final List<String> spelling;
    private final List<List<Integer>> corners;
    private final El canvas = Figure.canvas(Figure.HEIGHT);

    private StaircasePicture(List<String> names, List<String> spelling, List<String> monomials) {
        this.names = names;
        this.spelling = spelling;
        corners = monomials.stream()
                .map(monomial -> FloatTerm.of(monomial, names).get(0).exponents())
                .toList();
    }

    /** One figure, or none unless there are two or three names and a number of corners that can be seen. */
    public static List<El> of(List<String> names, List<String> leadingMonomials) {
        return of(names, names, leadingMonomials);
    }

    /** With the axes in the order of {@code names}, and the factors of a monomial in that of {@code spelling}. */
    static List<El> of(List<String> names, List<String> spelling, List<String> leadingMonomials) {
        if (names.size() < 2
                || names.size() > 3
                || leadingMonomials.size() > MOST_CORNERS
                || leadingMonomials.contains("1")) {
            return List.of();
        }
        return List.of(new StaircasePicture(names, spelling, leadingMonomials).figure());
    }

    private El figure() {
        if (names.size() == 2) {
            drawSquares();
        } else {
            drawCubes();
        }
        boolean endless = IntStream.range(0, names.size()).anyMatch(axis -> !isClosed(axis));
        String listed = String.join(
                ", ",
                IntStream.range(0, Math.min(corners.size(), MOST_LABELS))
                        .mapToObj(this::cornerName)
                        .toList());
        String caption = "Each " + (names.size() == 2 ? "square" : "cube") + " is a monomial that no corner divides"
                + (endless ? ", and they go on without end. " : ". ") + NumberText.counted(corners.size(), "corner")
                + (corners.isEmpty() ? "." : ": " + listed + (corners.size() > MOST_LABELS ? " and more." : "."));
        return Figure.of("Staircase", canvas, caption).style("staircase", true);
    }

    /** Whether a power of this variable alone is a corner. */
    private boolean isClosed(int axis) {
        return corners.stream()
                .anyMatch(corner -> corner.stream().mapToInt(Integer::intValue).sum() == corner.get(axis));
    }

    /** The exponents at which an axis is cut, up to a little past the last corner if the staircase goes on. */
    private List<Integer> cuts(int axis) {
        TreeSet<Integer> cuts = new TreeSet<>(List.of(0));
        corners.forEach(corner -> cuts.add(corner.get(axis)));
        int end = cuts.last() + (isClosed(axis) ? 0 : Math.max(3, cuts.last() / 4));
        cuts.add(end);
        if (end <= LONGEST_IN_SINGLE_STEPS) {
            IntStream.range(0, end).forEach(cuts::add);
        }
        return new ArrayList<>(cuts);
    }

    private boolean isUnder(int... exponents) {
        return corners.stream()
                .noneMatch(corner ->
                        IntStream.range(0, exponents.length).allMatch(axis -> corner.get(axis) <= exponents[axis]));
    }

    private static int last(List<Integer> cuts) {
        return cuts.get(cuts.size() - 1);
    }

    private void drawSquares() {
        List<Integer> xs = cuts(0);
        List<Integer> ys = cuts(1);
        double unitX = Math.min(64, (Figure.WIDTH - 110.0) / last(xs));
        double unitY = Math.min(64, (Figure.HEIGHT - 90.0) / last(ys));
        if (Math.max(last(xs), last(ys)) <= LONGEST_IN_SINGLE_STEPS) {
            unitX = Math.min(unitX, unitY);
            unitY = unitX;
        }
        double left = (Figure.WIDTH - unitX * last(xs)) / 2 - 15;
        double bottom = (Figure.HEIGHT + unitY * last(ys)) / 2 + 15;
        for (int i = 0; i + 1 < xs.size(); i++) {
            for (int j = 0; j + 1 < ys.size() && isUnder(xs.get(i), ys.get(j)); j++) {
                double x = left + unitX * xs.get(i);
                double y = bottom - unitY * ys.get(j + 1);
                double width = unitX * (xs.get(i + 1) - xs.get(i));
                double height = unitY * (ys.get(j + 1) - ys.get(j));
                boolean onRight = i + 2 == xs.size() && !isClosed(0);
                boolean onUp = j + 2 == ys.size() && !isClosed(1);
                canvas.add(Shapes.box(onRight || onUp ? "block top fading" : "block top", x, y, width, height));
                if (onRight) {
                    onward(new Viewport.Point(x + width, y + height / 2), 1, 0);
                }
                if (onUp) {
                    onward(new Viewport.Point(x + width / 2, y), 0, -1);
                }
                if (Math.min(unitX, unitY) >= 38) {
                    canvas.add(Shapes.label("monomial", x + unitX / 2, y + unitY / 2, monomial(xs.get(i), ys.get(j))));
                }
            }
        }
        Viewport.Point origin = new Viewport.Point(left, bottom);
        axis(0, origin, new Viewport.Point(left + unitX * last(xs), bottom), 50);
        axis(1, origin, new Viewport.Point(left, bottom - unitY * last(ys)), 36);
        List<Viewport.Point> places = new ArrayList<>();
        for (List<Integer> corner : corners) {
            places.add(new Viewport.Point(left + unitX * corner.get(0), bottom - unitY * corner.get(1)));
        }
        markCorners(places);
    }

    /** Three dots from a place, in a direction in which the staircase has no end. */
    private void onward(Viewport.Point from, double across, double down) {
        for (int k = 1; k <= 3; k++) {
            canvas.add(Shapes.dot("onward", from.x() + 8 * k * across, from.y() + 8 * k * down, 1.8));
        }
    }

    private String cornerName(int index) {
        return monomial(corners.get(index).stream().mapToInt(Integer::intValue).toArray());
    }

    private String monomial(int... exponents) {
        StringBuilder text = new StringBuilder();
        for (String name : spelling) {
            int axis = names.indexOf(name);
            if (exponents[axis] > 0) {
                text.append(SubscriptedName.inline(name, exponents[axis]));
            }
        }
        return text.length() == 0 ? "1" : text.toString();
    }

    /** An isometric view: the first variable comes forward to the left, the second to the right, the third goes up. */
    private record Isometric(double unit, double across, double down) {
        Viewport.Point at(int x, int y, int z) {
            return new Viewport.Point(across + unit * COS_30 * (y - x), down + unit * ((x + y) / 2.0 - z));
        }
    }

    private void drawCubes() {
        List<Integer> xs = cuts(0);
        List<Integer> ys = cuts(1);
        List<Integer> zs = cuts(2);
        double depth = Math.max(last(xs), last(ys)) / 2.0;
        for (int x : xs.subList(0, xs.size() - 1)) {
            for (int j = 0; j + 1 < ys.size() && isUnder(x, ys.get(j), 0); j++) {
                depth = Math.max(depth, (xs.get(xs.indexOf(x) + 1) + ys.get(j + 1)) / 2.0);
            }
        }
        double unit = Math.min(
                56,
                Math.min(
                        (Figure.WIDTH - 120) / (COS_30 * (last(xs) + last(ys))),
                        (Figure.HEIGHT - 90) / (depth + last(zs))));
        Isometric view = new Isometric(
                unit,
                Figure.WIDTH / 2.0 + unit * COS_30 * (last(xs) - last(ys)) / 2,
                Figure.HEIGHT / 2.0 + 12 + unit * (last(zs) - depth) / 2);
        Viewport.Point origin = view.at(0, 0, 0);
        axis(0, origin, view.at(last(xs), 0, 0), 38);
        axis(1, origin, view.at(0, last(ys), 0), 38);
        axis(2, origin, view.at(0, 0, last(zs)), 32);
        for (int i = 0; i + 1 < xs.size(); i++) {
            for (int j = 0; j + 1 < ys.size(); j++) {
                for (int k = 0; k + 1 < zs.size() && isUnder(xs.get(i), ys.get(j), zs.get(k)); k++) {
                    int[] from = {xs.get(i), ys.get(j), zs.get(k)};
                    int[] to = {xs.get(i + 1), ys.get(j + 1), zs.get(k + 1)};
                    cube(view, from, to, new int[] {last(xs), last(ys), last(zs)});
                }
            }
        }
        markCorners(corners.stream()
                .map(corner -> view.at(corner.get(0), corner.get(1), corner.get(2)))
                .toList());
    }

    /** The faces of a block that no other block covers. */
    private void cube(Isometric view, int[] from, int[] to, int[] ends) {
        boolean fading = IntStream.range(0, 3).anyMatch(axis -> to[axis] == ends[axis] && !isClosed(axis));
        for (int axis = 0; axis < 3; axis++) {
            int[] point = from.clone();
            point[axis] = to[axis];
            if (isUnder(point)) {
                if (to[axis] == ends[axis]) {
                    Viewport.Point near = view.at(point[0], point[1], point[2]);
                    Viewport.Point far = view.at(to[0], to[1], to[2]);
                    onward(
                            new Viewport.Point((near.x() + far.x()) / 2, (near.y() + far.y()) / 2),
                            axis == 2 ? 0 : (2 * axis - 1) * COS_30,
                            axis == 2 ? -1 : 0.5);
                }
                continue;
            }
            StringBuilder face = new StringBuilder();
            for (int vertex = 0; vertex < 4; vertex++) {
                point[(axis + 1) % 3] = (vertex == 1 || vertex == 2 ? to : from)[(axis + 1) % 3];
                point[(axis + 2) % 3] = (vertex >= 2 ? to : from)[(axis + 2) % 3];
                Viewport.Point place = view.at(point[0], point[1], point[2]);
                face.append(Shapes.to(vertex == 0 ? 'M' : 'L', place.x(), place.y()));
            }
            String side = List.of("left", "right", "top").get(axis);
            canvas.add(Shapes.titled(
                    Shapes.path("block " + side + (fading ? " fading" : ""), face.append('Z')), monomial(from)));
        }
    }

    private void axis(int axis, Viewport.Point origin, Viewport.Point end, double overshoot) {
        double length = Math.sqrt(Math.pow(end.x() - origin.x(), 2) + Math.pow(end.y() - origin.y(), 2));
        double x = (end.x() - origin.x()) / length;
        double y = (end.y() - origin.y()) / length;
        canvas.add(
                Shapes.line("axis", origin.x(), origin.y(), end.x() + overshoot * x, end.y() + overshoot * y),
                Shapes.label(
                        "name",
                        end.x() + (overshoot + 11) * x,
                        end.y() + (overshoot + 11) * y,
                        SubscriptedName.inline(names.get(axis))));
    }

    /** Names the corners unless the names would crowd each other. The caption and each dot's tooltip have them too. */
    private void markCorners(List<Viewport.Point> places) {
        boolean roomy = IntStream.range(0, places.size())
                .allMatch(k -> places.stream()
                                .filter(other -> Math.abs(other.y()
                                                        - places.get(k).y())
                                                < 16
                                        && other.x() >= places.get(k).x()
                                        && other.x()
                                                < places.get(k).x()
                                                        + 8 * cornerName(k).length()
                                                        + 8)
                                .count()
                        == 1);
        for (int k = 0; k < places.size(); k++) {
            Viewport.Point place = places.get(k);
            canvas.add(Shapes.titled(Shapes.dot("corner", place.x(), place.y(), 4.5), cornerName(k)));
            if (roomy && places.size() <= MOST_LABELS) {
                canvas.add(Shapes.label("corner-name start", place.x() + 7, place.y() - 12, cornerName(k)));
            }
        }
    }
}
