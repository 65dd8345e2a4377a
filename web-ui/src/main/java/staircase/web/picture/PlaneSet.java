package staircase.web.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import staircase.web.dom.El;

/** Infinitely many solutions in two variables: each curve in its own style, the conditions shaded, and the points. */
final class PlaneSet {
    /** A point this many units from a traced one is that point. */
    private static final int NEAR = 3;

    private final Subject subject;
    private final List<Subject.Part> curves;
    private final boolean shaded;

    PlaneSet(Subject subject) {
        this.subject = subject;
        curves = subject.parts.stream().filter(part -> part.dimension() == 1).toList();
        shaded = isRegion() || subject.bounds.stream().anyMatch(bound -> bound.side() != 0);
    }

    private boolean isRegion() {
        return subject.report.dimension() == 2;
    }

    private Curve curve(Subject.Part part) {
        return new Curve(part.basis().get(0), subject.variables);
    }

    El figure() {
        String caption = (subject.hasDimension(-1) ? "There is no real solution." : "The real solutions.")
                + (!shaded || subject.bounds.isEmpty()
                        ? ""
                        : " The conditions hold in the shaded part; a dashed edge is left out.")
                + (subject.bounds.isEmpty() || isRegion() ? "" : " Curves are faint where the conditions fail.")
                + subject.dots()
                + " Drag to move.";
        return new Plane(subject.name(0), subject.name(1), home(), this::paint)
                .figure("Real plane", caption)
                .add(subject.legend(curves.stream()
                        .filter(part -> part.real() || !subject.bounds.isEmpty())
                        .toList()))
                .style("real-plane", true);
    }

    /** A point that is alone on its own curve may still lie on another, or in a region. */
    private boolean isClear(double[] point, double reach) {
        long through = curves.stream()
                .filter(part -> Level.of(part.basis().get(0), subject.variables).at(point) == 0)
                .count();
        return !isRegion()
                ? through == 1
                : through == 0
                        && IntStream.range(0, 16)
                                .noneMatch(k -> subject.allows(
                                        Vectors.plus(point, reach, new double[] {Math.cos(0.4 * k), Math.sin(0.4 * k)}),
                                        0));
    }

    /** The view of the landmarks, widened to hold each closed curve that is not far off. */
    private Viewport home() {
        List<double[]> points = subject.landmarks(curves);
        Viewport wide = Extent.of(points, 2).view().zoomed(1 / 8.0, Figure.WIDTH / 2.0, Figure.HEIGHT / 2.0);
        List<Curve> all = new ArrayList<>(curves.stream().map(this::curve).toList());
        subject.bounds.forEach(bound -> all.add(new Curve(bound.polynomial(), subject.variables)));
        all.forEach(curve -> curve.extentIfBounded(wide).forEach(p -> points.add(new double[] {p.x(), p.y()})));
        return Extent.of(points, 2).view();
    }

    private List<El> paint(Viewport view) {
        List<El> shapes = new ArrayList<>();
        double slack = Math.min(view.unitX(), view.unitY());
        String region = !shaded
                ? ""
                : subject.bounds.isEmpty()
                        ? "M0 0H" + Figure.WIDTH + "V" + Figure.HEIGHT + "H0"
                        : Shading.of(subject.bounds, subject.variables, view);
        shapes.add(Shapes.path("allowed", region));
        boolean empty = !isRegion() || region.isEmpty();
        List<Viewport.Point> lone = new ArrayList<>();
        for (Subject.Bound bound : subject.bounds) {
            Curve.Trace edge = new Curve(bound.polynomial(), subject.variables).trace(view);
            lone.addAll(isRegion() ? edge.isolated() : List.of());
            shapes.add(Shapes.path(
                    bound.strict() ? "bound strict" : "bound",
                    Strokes.of(edge.path(), view, p -> subject.allows(p, slack))));
        }
        for (Subject.Part part : curves) {
            Curve.Trace trace = curve(part).trace(view);
            String inside = Strokes.of(trace.path(), view, p -> part.real() && subject.allows(p, slack / 2));
            if (!subject.bounds.isEmpty()) {
                shapes.add(Shapes.path("curve faint" + part.classes(), Strokes.of(trace.path(), view, p -> true)));
            }
            shapes.add(Shapes.path("curve" + part.classes(), inside));
            lone.addAll(trace.isolated());
            empty &= inside.isEmpty();
        }
        for (int k = 0; k < subject.points.size(); k++) {
            double[] point = subject.points.get(k);
            double across = view.across(point[0]);
            double down = view.down(point[1]);
            if (view.shows(new Viewport.Point(point[0], point[1]))) {
                boolean alone = subject.isIsolated(k)
                        || (lone.stream().anyMatch(p -> Math.abs(p.x() - across) + Math.abs(p.y() - down) < NEAR)
                                && isClear(point, NEAR * slack));
                shapes.add(subject.dot(k, across, down, alone));
                empty = false;
            }
        }
        if (empty || subject.hasDimension(-1)) {
            shapes.add(
                    Subject.notice(subject.hasDimension(-1) ? "No real solution" : "No solution shows in this view"));
        }
        return shapes;
    }
}
