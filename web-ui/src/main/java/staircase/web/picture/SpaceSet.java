package staircase.web.picture;

import java.util.ArrayList;
import java.util.List;
import staircase.web.dom.El;
import staircase.web.math.FloatTerm;

/** Infinitely many solutions in three variables: curves, surfaces by their sections, and points, in a cube. */
final class SpaceSet {
    private static final int SECTIONS = 7;

    private final Subject subject;
    private final List<Subject.Part> shown = new ArrayList<>();
    private final List<Stroke> strokes = new ArrayList<>();
    private final double[] centre;
    private final double radius;

    private record Stroke(String classes, List<List<double[]>> lines) {}

    SpaceSet(Subject subject) {
        this.subject = subject;
        List<Subject.Part> parts =
                subject.parts.stream().filter(Subject.Part::real).toList();
        Extent first = Extent.of(subject.landmarks(parts), 3);
        // Closed curves are shown whole, and need no other landmarks.
        List<Subject.Part> open = new ArrayList<>(parts);
        List<double[]> landmarks = new ArrayList<>();
        for (Subject.Part part : parts.stream().filter(p -> p.dimension() == 1).toList()) {
            for (List<double[]> line :
                    SpaceCurve.lines(levels(part.basis()), first.centre(), 4 * first.radius(), subject.points, 0)) {
                if (Vectors.distance(line.get(0), line.get(line.size() - 1)) == 0) {
                    landmarks.addAll(line);
                    open.remove(part);
                }
            }
        }
        landmarks.addAll(subject.landmarks(open));
        Extent extent = Extent.of(landmarks, 3);
        centre = extent.centre();
        radius = extent.radius();
        for (Subject.Part part : parts) {
            if (part.dimension() == 3) {
                subject.bounds.forEach(bound -> add("bound", sections(bound.level())));
            } else if (part.dimension() == 2
                    ? add(
                            "curve thin" + part.classes(),
                            sections(levels(part.basis()).get(0)))
                    : add("curve" + part.classes(), trace(levels(part.basis()), 5))) {
                shown.add(part);
            }
        }
    }

    private List<Level> levels(List<String> basis) {
        return basis.stream().map(f -> Level.of(f, subject.variables)).toList();
    }

    private List<List<double[]>> trace(List<Level> levels, int seeds) {
        return SpaceCurve.lines(levels, centre, radius, subject.points, seeds);
    }

    /** The curves in which planes across each axis cut a surface. */
    private List<List<double[]>> sections(Level surface) {
        List<List<double[]>> lines = new ArrayList<>();
        for (int k = 0; k < 3 * SECTIONS; k++) {
            int axis = k % 3;
            int index = k / 3;
            double height = centre[axis] + radius * ((2 * index + 1.02) / SECTIONS - 1);
            Level plane = new Level(List.of(
                    new FloatTerm(1, List.of(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0)),
                    new FloatTerm(-height, List.of(0, 0, 0))));
            lines.addAll(trace(List.of(surface, plane), 3));
        }
        return lines;
    }

    /** Keeps the stretches of the lines that meet the conditions, and says whether there are any. */
    private boolean add(String classes, List<List<double[]>> lines) {
        List<List<double[]>> kept = new ArrayList<>();
        for (List<double[]> line : lines) {
            int start = 0;
            for (int k = 0; k <= line.size(); k++) {
                if (k == line.size() || !subject.allows(line.get(k), radius / 200)) {
                    if (k - start > 1) {
                        kept.add(line.subList(start, k));
                    }
                    start = k + 1;
                }
            }
        }
        return !kept.isEmpty() && strokes.add(new Stroke(classes, kept));
    }

    El figure() {
        boolean solid = subject.hasDimension(3);
        String caption = "The real solutions."
                + (solid && strokes.isEmpty() ? " They fill space." : "")
                + (solid && !strokes.isEmpty() ? " They fill a solid, whose boundary is drawn." : "")
                + (shown.stream().anyMatch(part -> part.dimension() == 2) ? " A surface shows as a net." : "")
                + subject.dots()
                + " Drag or use the arrow keys to turn.";
        return new Space(List.of(subject.name(0), subject.name(1), subject.name(2)), centre, radius, this::paint)
                .figure("Real space", caption)
                .add(subject.legend(shown))
                .style("real-space", true);
    }

    private List<El> paint(Space space) {
        List<El> shapes = new ArrayList<>();
        for (Stroke stroke : strokes) {
            StringBuilder path = new StringBuilder();
            for (List<double[]> line : stroke.lines) {
                for (int k = 0; k < line.size(); k++) {
                    Viewport.Point place = space.place(line.get(k));
                    path.append(Shapes.to(k == 0 ? 'M' : 'L', place.x(), place.y()));
                }
            }
            shapes.add(Shapes.path(stroke.classes, path));
        }
        for (int k = 0; k < subject.points.size(); k++) {
            Viewport.Point place = space.place(subject.points.get(k));
            if (place.isFinite()) {
                shapes.add(subject.dot(k, place.x(), place.y(), subject.isIsolated(k)));
            }
        }
        return shapes.isEmpty() ? List.of(Subject.notice("No solution shows in this view")) : shapes;
    }
}
