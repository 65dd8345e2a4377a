package staircase.web.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.TextRectangle;
import staircase.control.Option;
import staircase.control.TaskName;
import staircase.export.notation.SubscriptedName;
import staircase.report.reader.CoordinateEntry;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.engine.Query;
import staircase.web.math.Boundaries;
import staircase.web.math.FloatTerm;
import staircase.web.math.NumberText;
import staircase.web.math.ValueText;
import staircase.web.picture.Curve;
import staircase.web.picture.Figure;
import staircase.web.picture.Plane;
import staircase.web.picture.RegionMap;
import staircase.web.picture.RegionPicture;
import staircase.web.picture.Shapes;
import staircase.web.picture.Viewport;

/**
 * The picture of the parameters, in which a click chooses the point. It is a line or a plane with the boundaries known so
 * far, until the real counts come: then a bifurcation diagram, or a shaded plane.
 */
final class ParameterSpace {
    private static final int LINE_HEIGHT = 70;

    /** A click this near to a boundary, in the picture's units, means the boundary. */
    private static final int REACH = 7;

    private static final Viewport HOME = new Viewport(0, 0, 11.0 / Figure.HEIGHT, 11.0 / Figure.HEIGHT);

    private final AnsweredQuery answer;
    private final List<String> names;
    private final List<Slider> sliders;
    private final Consumer<List<Double>> picked;
    private final El frame = El.of("div");
    private List<List<FloatTerm>> walls = List.of();

    /** The coordinates of the real points that are branches of their own. */
    private final List<List<CoordinateEntry>> points = new ArrayList<>();

    private final El line = Figure.canvas(LINE_HEIGHT).style("pickable", true);
    private final El lineLayer = El.svg("g", "");
    private final Plane plane;
    private @Nullable RegionPlane shaded;
    private @Nullable Diagram diagram;
    private RegionMap.Slice drawn = new RegionMap.Slice(0, 1, List.of(0.0, 0.0));
    private Viewport view = HOME;
    private List<El> boundaries = List.of();

    /** @param picked hears that the sliders were set, and how far each may yet move to reach a special value */
    ParameterSpace(AnsweredQuery answer, List<Slider> sliders, Consumer<List<Double>> picked) {
        this.answer = answer;
        this.sliders = sliders;
        this.picked = picked;
        names = answer.report().parameters();

        plane = new Plane(
                        SubscriptedName.inline(names.get(0)),
                        SubscriptedName.inline(names.get(names.size() - 1)),
                        HOME,
                        this::shapes)
                .onPick(this::pick);
    }

    El figure() {
        return frame.add(unshaded());
    }

    /** The first picture, unless there are more than two parameters. */
    private List<El> unshaded() {
        if (names.size() > 2) {
            return List.of();
        }
        String caption =
                "The case changes at the coloured marks, and the large dot is the present value. Click to move it.";
        if (names.size() == 2) {
            return List.of(plane.figure("Parameter plane", caption));
        }
        line.add(lineLayer).listen("click", event -> {
            TextRectangle box = line.raw().getBoundingClientRect();
            pick(view.at((event.getClientX() - box.getLeft()) * Figure.WIDTH / box.getWidth(), 0));
        });
        repaint();
        return List.of(Figure.of("Parameter line", line, caption));
    }

    /** Takes in the boundaries that are known. Their corners are looked for once no more will come. */
    void follow(Boundaries known, AnsweredQuery grown) {
        ReportReader report = grown.report();
        // On the line, a boundary is a curve in which a second coordinate does not occur.
        List<String> axes = names.size() > 1 ? names : List.of(names.get(0), "?");
        walls = known.walls().stream().map(wall -> FloatTerm.of(wall, axes)).toList();
        boundaries = List.of();
        if (shaded == null && names.size() > 1 && report.hasRegions()) {
            shaded = new RegionPlane(report, sliders, this::shapes, this::pick);
            frame.clear().add(shaded.figure());
        } else if (diagram == null
                && report.hasIntervals()
                && report.intervals().stream()
                        .anyMatch(interval -> interval.real().orElse(0) > 0)) {
            diagram = new Diagram(answer.about(answer.query(), report), sliders.get(0)::position, this::pick);
            frame.clear().add(diagram.figure());
        }
        repaint();
        findPoints(grown.stage() != AnsweredQuery.Stage.GROWING && names.size() == 2 ? known.corners() : List.of());
    }

    /** Solves the conditions of one branch after another. */
    private void findPoints(List<List<String>> systems) {
        if (systems.isEmpty()) {
            return;
        }
        String input = "variables: " + String.join(", ", names) + "\n" + String.join("\n", systems.get(0));
        answer.host().ask(Query.of(TaskName.SOLVE, input).with(Option.REAL), reply -> {
            ReportReader report = reply.report();
            if (report.hasSolutions()) {
                report.solutions().forEach(solution -> points.add(solution.coordinates()));
                repaint();
            }
            findPoints(systems.subList(1, systems.size()));
        });
    }

    void repaint() {
        if (shaded != null) {
            shaded.repaint();
        } else if (diagram != null) {
            diagram.repaint();
        } else if (names.size() == 2) {
            plane.repaint();
        } else if (names.size() == 1) {
            paintLine();
        }
    }

    private void paintLine() {
        long radius = sliders.get(0).radius();
        double unit = 2.2 * radius / Figure.WIDTH;
        Viewport wanted = new Viewport(0, (LINE_HEIGHT - Figure.HEIGHT) * unit / 2, unit, unit);
        lineLayer
                .clear()
                .add(Shapes.line("axis", 0, LINE_HEIGHT / 2.0, Figure.WIDTH, LINE_HEIGHT / 2.0))
                .add(shapes(wanted));
        for (long tick = -radius; tick <= radius; tick += radius > 500 ? radius : radius / 5) {
            lineLayer.add(Shapes.label(
                    "tick",
                    view.across((double) tick),
                    LINE_HEIGHT - 16,
                    Long.toString(tick).replace('-', '−')));
        }
        lineLayer.add(Shapes.label("name end", Figure.WIDTH - 6, 16, SubscriptedName.inline(names.get(0))));
    }

    private List<El> shapes(Viewport wanted) {
        RegionMap.Slice slice = shaded != null
                ? shaded.slice()
                : new RegionMap.Slice(
                        0,
                        1,
                        List.of(
                                sliders.get(0).position(),
                                names.size() > 1 ? sliders.get(1).position() : 0));
        if (!wanted.equals(view) || !slice.isLike(drawn) || boundaries.isEmpty()) {
            view = wanted;
            drawn = slice;
            List<El> curves = new ArrayList<>();
            for (int k = 0; k < walls.size(); k++) {
                Curve.Trace trace = slice.curve(walls.get(k)).trace(view);
                String colour = shaded != null ? " wall" : " colour-" + k % 4;
                curves.add(Shapes.path("curve" + colour, trace.path()));
                trace.isolated().forEach(at -> curves.add(Shapes.dot("isolated" + colour, at.x(), at.y(), 3.5)));
            }
            boundaries = shaded != null ? RegionPicture.of(shaded.map(), view, slice, curves) : curves;
        }
        List<El> shapes = new ArrayList<>(boundaries);
        points.stream()
                .map(ParameterSpace::place)
                .filter(view::shows)
                .forEach(at -> shapes.add(dot("corner", at, 4.5)));
        Viewport.Point present = slice.point();
        if (view.shows(present)) {
            shapes.add(dot("solution present", present, 6));
        }
        return shapes;
    }

    private El dot(String classes, Viewport.Point at, double radius) {
        return Shapes.dot(
                classes, view.across(at.x()), names.size() > 1 ? view.down(at.y()) : LINE_HEIGHT / 2.0, radius);
    }

    private static Viewport.Point place(List<CoordinateEntry> coordinates) {
        return new Viewport.Point(NumberText.realPart(coordinates.get(0)), NumberText.realPart(coordinates.get(1)));
    }

    private void pick(Viewport.Point at) {
        Viewport seen = diagram != null ? diagram.view() : view;
        double across = REACH * seen.unitX();
        double up = REACH * seen.unitY();
        for (List<CoordinateEntry> point : points) {
            if (Math.abs(place(point).x() - at.x()) <= across
                    && Math.abs(place(point).y() - at.y()) <= up
                    && point.stream().allMatch(c -> c.exact().isPresent())) {
                sliders.get(0).set(point.get(0).exact().orElseThrow());
                sliders.get(1).set(point.get(1).exact().orElseThrow());
                picked.accept(List.of());
                return;
            }
        }
        List<Double> reaches = new ArrayList<>(Collections.nCopies(names.size(), 0.0));
        reaches.set(drawn.across(), across);
        sliders.get(drawn.across()).set(ValueText.rounded(at.x(), across));
        if (names.size() > 1) {
            reaches.set(drawn.up(), up);
            sliders.get(drawn.up()).set(ValueText.rounded(at.y(), up));
        }
        picked.accept(reaches);
    }
}
