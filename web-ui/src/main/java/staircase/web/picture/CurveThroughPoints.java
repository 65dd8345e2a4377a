package staircase.web.picture;

import java.util.ArrayList;
import java.util.List;
import staircase.export.notation.SubscriptedName;
import staircase.web.dom.El;
import staircase.web.math.NumberText;

/** Points of the plane, to scale, with the curves of least degree through them. */
public final class CurveThroughPoints {
    private static final int MOST_CURVES = 4;

    private CurveThroughPoints() {}

    /** The coordinates of each point are in the order of {@code names}. */
    public static El of(List<String> names, List<List<String>> rows, List<String> polynomials) {
        List<Viewport.Point> points = rows.stream()
                .map(row -> new Viewport.Point(NumberText.approximate(row.get(0)), NumberText.approximate(row.get(1))))
                .toList();
        List<String> drawn = polynomials.subList(0, Math.min(MOST_CURVES, polynomials.size()));
        List<Curve> curves = drawn.stream().map(f -> new Curve(f, names)).toList();
        Plane plane = new Plane(
                SubscriptedName.inline(names.get(0)),
                SubscriptedName.inline(names.get(1)),
                Framing.of(drawn, names, points),
                view -> {
                    List<El> shapes = new ArrayList<>();
                    for (int k = 0; k < curves.size(); k++) {
                        shapes.add(Shapes.path(
                                "curve" + SolutionPictures.colour(k),
                                curves.get(k).trace(view).path()));
                    }
                    points.stream()
                            .filter(view::shows)
                            .forEach(
                                    p -> shapes.add(Shapes.dot("solution", view.across(p.x()), view.down(p.y()), 4.5)));
                    return shapes;
                });
        return plane.figure(
                        "Least degree",
                        NumberText.counted(curves.size(), "curve") + " through the points. Drag to move.")
                .style("through-points", true);
    }
}
