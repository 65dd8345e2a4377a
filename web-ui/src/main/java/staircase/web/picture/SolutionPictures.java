package staircase.web.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import staircase.export.notation.SubscriptedName;
import staircase.report.reader.ReportReader;
import staircase.report.reader.SolutionEntry;
import staircase.web.dom.El;
import staircase.web.dom.Marks;
import staircase.web.math.NumberText;
import staircase.web.math.Typeset;

/** The pictures of a {@code solve} report over Q: the real plane, and one coordinate's complex plane. */
public final class SolutionPictures {
    private static final int COLOURS = 4;
    private static final int MOST_CURVES = 8;
    private static final int LONGEST_CURVE = 6000;
    private static final int LONGEST_IN_LEGEND = 48;
    private static final int MOST_DOTS = 2500;

    private final ReportReader report;
    private final Marks marks;
    private final List<String> variables;
    private final List<SolutionEntry> solutions;

    private record Dot(int index, Viewport.Point point) {}

    private SolutionPictures(ReportReader report, Marks marks) {
        this.report = report;
        this.marks = marks;
        variables = report.variables();
        solutions = report.solutions();
    }

    /** Each dot is tied to its solution's index in {@code marks}. */
    public static List<El> of(ReportReader report, Marks marks) {
        return report.isOverQ() ? new SolutionPictures(report, marks).all() : List.of();
    }

    private List<El> all() {
        List<El> figures = new ArrayList<>();
        Optional<El> set = Subject.picture(report, marks);
        Optional<ExpressionPicture> typed = ExpressionPicture.of(report);
        if (set.isPresent() || typed.isPresent()) {
            set.ifPresent(figures::add);
            typed.map(this::asTyped).ifPresent(figures::add);
        } else if (hasCurves()) {
            figures.add(curves());
        } else if (variables.size() >= 2 && solutions.stream().anyMatch(SolutionEntry::isReal)) {
            El across = chooser("across", 0);
            El up = chooser("up", 1);
            figures.add(following(
                    () -> projection(chosen(across), chosen(up)), labelled("Across", across), labelled("Up", up)));
        }
        boolean real = report.hasRealDomain();
        if (!real
                && !solutions.isEmpty()
                && !variables.isEmpty()
                && solutions.get(0).hasMultiplicity()) {
            El coordinate = chooser("coordinate", 0);
            figures.add(following(() -> complexPlane(chosen(coordinate)), labelled("Coordinate", coordinate)));
        }
        return figures;
    }

    private boolean hasCurves() {
        List<String> equations = report.equations();
        return variables.size() == 2
                && !report.hasTyped()
                && equations.size() <= MOST_CURVES
                && equations.stream().mapToInt(String::length).sum() <= LONGEST_CURVE
                && report.freeParameters().isEmpty();
    }

    private El asTyped(ExpressionPicture picture) {
        List<Dot> dots = new ArrayList<>();
        for (int k = 0; k < solutions.size(); k++) {
            if (solutions.get(k).isReal()) {
                dots.add(new Dot(k, picture.place(solutions.get(k))));
            }
        }
        List<Viewport.Point> shown = !report.hasSolutions() && report.hasRealPoints()
                ? report.realPoints().stream().map(picture::place).toList()
                : dots.stream().map(Dot::point).toList();
        return picture.figure(shown, view -> draw(view, dots));
    }

    private El curves() {
        List<Curve> curves = report.equations().stream()
                .map(equation -> new Curve(equation, variables))
                .toList();
        List<Dot> dots = realDots(0, 1);
        Plane plane = new Plane(name(0), name(1), Framing.of(report.equations(), variables, anchors(dots)), view -> {
            List<El> shapes = new ArrayList<>();
            for (int k = 0; k < curves.size(); k++) {
                Curve.Trace trace = curves.get(k).trace(view);
                String colour = colour(k);
                shapes.add(Shapes.path("curve" + colour, trace.path()));
                trace.isolated()
                        .forEach(point -> shapes.add(Shapes.dot("isolated" + colour, point.x(), point.y(), 3.5)));
            }
            shapes.addAll(draw(view, dots));
            return shapes;
        });
        String meeting = report.hasSolutions() && !dots.isEmpty()
                ? ", with " + NumberText.counted(dots.size(), "real solution")
                : "";
        return plane.figure("Real plane", NumberText.counted(curves.size(), "curve") + meeting + ". Drag to move.")
                .add(legend())
                .style("real-plane", true);
    }

    static String colour(int equation) {
        return " colour-" + equation % COLOURS + (equation < COLOURS ? "" : " thin");
    }

    private El legend() {
        El legend = El.of("ul", "legend");
        List<String> equations = report.equations();
        for (int k = 0; k < equations.size(); k++) {
            El name = equations.get(k).length() <= LONGEST_IN_LEGEND
                    ? Typeset.label(equations.get(k) + " = 0")
                    : El.of("span").text("Equation " + (k + 1));
            legend.add(El.of("li", colour(k)).add(name));
        }
        return legend;
    }

    /** The real solutions; if there are none, the real part of a complex one, which is where the curves come close. */
    private List<Viewport.Point> anchors(List<Dot> dots) {
        return dots.isEmpty() && !solutions.isEmpty()
                ? List.of(new Viewport.Point(realPart(0, 0), realPart(0, 1)))
                : dots.stream().map(Dot::point).toList();
    }

    private El projection(int across, int up) {
        List<Dot> dots = realDots(across, up);
        return new Plane(name(across), name(up), around(dots), view -> draw(view, dots))
                .figure(
                        "Real solutions",
                        NumberText.counted(dots.size(), "real solution") + ", placed by " + name(across) + " and "
                                + name(up) + ". The table has the values.")
                .style("real-plane", true);
    }

    private El complexPlane(int variable) {
        List<Dot> dots = new ArrayList<>();
        for (int k = solutions.size() - 1; k >= 0; k--) {
            dots.add(new Dot(k, new Viewport.Point(realPart(k, variable), imaginaryPart(k, variable))));
        }
        boolean multiple = solutions.stream().anyMatch(solution -> solution.multiplicity() > 1);
        String caption = "The value of " + name(variable) + " in each solution. Filled dots are real solutions."
                + (multiple ? " Numbers are multiplicities." : "")
                + (dots.size() > MOST_DOTS ? " At most " + NumberText.grouped(MOST_DOTS) + " show at once." : "");
        return new Plane("Re", "Im", around(dots), view -> draw(view, dots))
                .figure("Complex plane", caption)
                .style("complex-plane", true);
    }

    private List<Dot> realDots(int across, int up) {
        List<Dot> dots = new ArrayList<>();
        for (int k = 0; k < solutions.size(); k++) {
            if (solutions.get(k).isReal()) {
                dots.add(new Dot(k, new Viewport.Point(realPart(k, across), realPart(k, up))));
            }
        }
        return dots;
    }

    private double realPart(int solution, int variable) {
        return NumberText.realPart(solutions.get(solution).coordinate(variable));
    }

    private double imaginaryPart(int solution, int variable) {
        return NumberText.approximate(
                solutions.get(solution).coordinate(variable).im().get(0));
    }

    private static Viewport around(List<Dot> dots) {
        return Viewport.around(dots.stream().map(Dot::point).toList());
    }

    private List<El> draw(Viewport view, List<Dot> dots) {
        double radius = dots.size() > 100 ? 3.5 : 5;
        List<El> shapes = new ArrayList<>();
        List<Viewport.Point> labelled = new ArrayList<>();
        for (Dot dot : dots.stream()
                .filter(dot -> view.shows(dot.point()))
                .limit(MOST_DOTS)
                .toList()) {
            SolutionEntry solution = solutions.get(dot.index());
            double x = view.across(dot.point().x());
            double y = view.down(dot.point().y());
            El shape = Shapes.dot(solution.isReal() ? "solution" : "solution hollow", x, y, radius);
            shapes.add(marks.tie(Shapes.titled(shape, "Solution " + (dot.index() + 1)), dot.index()));
            if (solution.multiplicity() > 1) {
                // Solutions that share a place have their numbers one above the other.
                long below = labelled.stream()
                        .filter(other -> Math.abs(other.x() - x) + Math.abs(other.y() - y) < radius)
                        .count();
                labelled.add(new Viewport.Point(x, y));
                shapes.add(Shapes.label(
                        "multiplicity start", x + 7, y - 11 - 14.0 * below, "×" + solution.multiplicity()));
            }
        }
        return shapes;
    }

    private String name(int variable) {
        return SubscriptedName.inline(variables.get(variable));
    }

    private El chooser(String role, int first) {
        El select = El.of("select", role);
        for (int k = 0; k < variables.size(); k++) {
            select.add(El.of("option").attr("value", String.valueOf(k)).text(name(k)));
        }
        return select.value(String.valueOf(first));
    }

    private static int chosen(El chooser) {
        return Integer.parseInt(chooser.value());
    }

    private static El labelled(String label, El chooser) {
        return El.of("label").text(label + " ").add(chooser);
    }

    /** A figure that is drawn again when one of the choices under it changes. */
    private El following(Supplier<El> figure, El... choices) {
        El place = El.of("div").add(figure.get());
        El tools = El.of("div", "tools").add(choices).flag("hidden", variables.size() < 2);
        return El.of("div").add(place, tools.on("change", () -> place.clear().add(figure.get())));
    }
}
