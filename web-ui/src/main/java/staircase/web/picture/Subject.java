package staircase.web.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import staircase.export.notation.SubscriptedName;
import staircase.expression.Expression.Comparison;
import staircase.expression.TreeText;
import staircase.read.syntax.Printed;
import staircase.report.reader.ComponentEntry;
import staircase.report.reader.ReportReader;
import staircase.report.reader.SolutionEntry;
import staircase.web.dom.El;
import staircase.web.dom.Marks;
import staircase.web.math.FloatTerm;
import staircase.web.math.NumberText;
import staircase.web.math.Typeset;

/** What a picture of infinitely many solutions shows, read from the report: parts, conditions and points. */
final class Subject {
    private static final int COLOURS = 4;
    private static final int LONGEST = 6000;
    private static final int LONGEST_IN_LEGEND = 60;

    final ReportReader report;
    final List<String> variables;
    final List<Part> parts = new ArrayList<>();
    final List<Bound> bounds = new ArrayList<>();
    final List<double[]> points = new ArrayList<>();
    private final Marks marks;

    /** The common zeros of some polynomials, of positive dimension. Colour and dashes both tell it from the others.
     *
     * @param real false if it is known to hold only smaller pieces of the solutions, or none
     */
    record Part(List<String> basis, int dimension, boolean real, int index) {
        String classes() {
            return " colour-" + index % COLOURS + " dash-" + (index + index / COLOURS) % COLOURS;
        }
    }

    /** A condition: the sign that its polynomial must have, 0 for either, and whether it must not vanish. */
    record Bound(String polynomial, Level level, int side, boolean strict) {}

    /** The picture of a polynomial system with infinitely many solutions, in up to three variables. */
    static Optional<El> picture(ReportReader report, Marks marks) {
        int size = report.variables().size();
        if (report.hasIntervals() && size == 1 && report.realDimension().isPresent()) {
            return Optional.of(NumberLine.of(report));
        }
        if (!report.hasFreeVariables()
                || !report.hasComponents()
                || report.reduction().isPresent()
                || size < 2
                || size > 3) {
            return Optional.empty();
        }
        Subject subject = new Subject(report, marks);
        int length = Stream.concat(
                        subject.parts.stream().flatMap(part -> part.basis.stream()),
                        subject.bounds.stream().map(Bound::polynomial))
                .mapToInt(String::length)
                .sum();
        if (length > LONGEST || (size == 3 && subject.hasDimension(-1))) {
            return Optional.of(El.of("p", "no-picture")
                    .text(
                            length > LONGEST
                                    ? "The polynomials are too long to draw."
                                    : "There is no real solution to draw."));
        }
        return Optional.of(size == 2 ? new PlaneSet(subject).figure() : new SpaceSet(subject).figure());
    }

    private Subject(ReportReader report, Marks marks) {
        this.report = report;
        this.marks = marks;
        variables = report.variables();
        for (ComponentEntry part : Stream.concat(report.components().stream(), report.realParts().stream())
                .toList()) {
            List<String> basis = part.basis();
            if (part.dimension() > 0 && parts.stream().noneMatch(known -> known.basis.equals(basis))) {
                boolean real = !report.hasRealParts()
                        || report.realParts().stream()
                                .anyMatch(other -> other.basis().equals(basis));
                parts.add(new Part(basis, part.dimension(), real, parts.size()));
            }
        }
        for (String text : report.conditions()) {
            // A condition of a polynomial system compares with 0.
            Comparison condition = (Comparison) Printed.formula(text);
            String sign = condition.sign();
            bounds.add(new Bound(
                    TreeText.of(condition.left()),
                    new Level(FloatTerm.of(condition.left(), variables)),
                    sign.equals("!=") ? 0 : sign.startsWith(">") ? 1 : -1,
                    !sign.equals(">=") && !sign.equals("<=")));
        }
        for (SolutionEntry point :
                isListed() ? report.solutions() : report.hasRealPoints() ? report.realPoints() : report.isolated()) {
            points.add(place(point));
        }
    }

    /** A solution that is not real lies nowhere. */
    private static double[] place(SolutionEntry solution) {
        return solution.coordinates().stream()
                .mapToDouble(x -> solution.isReal() ? NumberText.realPart(x) : Double.NaN)
                .toArray();
    }

    private boolean isListed() {
        return report.hasSolutions();
    }

    /** Whether the real solutions are known to have this dimension. */
    boolean hasDimension(int dimension) {
        return report.hasRealDimension(dimension);
    }

    String name(int variable) {
        return SubscriptedName.inline(variables.get(variable));
    }

    /** Whether a point meets the conditions, to within a distance of {@code slack}. */
    boolean allows(double[] point, double slack) {
        return bounds.stream()
                .allMatch(bound ->
                        bound.side * bound.level.at(point) >= -slack * Vectors.length(bound.level.gradient(point)));
    }

    /** The points, and from the first the nearest places of these parts and of the boundary. */
    List<double[]> landmarks(List<Part> framed) {
        List<double[]> anchors =
                points.stream().filter(point -> Vectors.length(point) < 1e150).toList();
        List<double[]> all = new ArrayList<>(anchors);
        List<Level> levels = Stream.concat(
                        framed.stream().flatMap(part -> part.basis.stream()).map(f -> Level.of(f, variables)),
                        bounds.stream().map(Bound::level))
                .toList();
        double[] anchor = anchors.isEmpty() ? new double[variables.size()] : anchors.get(0);
        levels.stream()
                .flatMap(level -> level.crossingsAround(anchor).stream())
                .filter(place -> !hasDimension(variables.size()) || allows(place, Vectors.distance(place, anchor) / 8))
                .forEach(all::add);
        return all;
    }

    /** Whether the report says that no other real solution is near a point. */
    boolean isIsolated(int index) {
        double[] point = points.get(index);
        return hasDimension(0)
                || report.isolated().stream()
                        .anyMatch(other -> Vectors.distance(place(other), point) <= 1e-9 * Vectors.length(point));
    }

    /** The dot of a point, with a ring if no other solution is near. */
    El dot(int index, double across, double down, boolean lone) {
        El dot = Shapes.titled(
                Shapes.dot("solution", across, down, 4.5), (isListed() ? "Solution " : "Point ") + (index + 1));
        El group = El.svg("g", "").add(isListed() ? marks.tie(dot, index) : dot);
        return lone ? group.add(Shapes.dot("lone", across, down, 9)) : group;
    }

    /** What the dots stand for. */
    String dots() {
        return points.isEmpty()
                ? ""
                : hasDimension(0)
                        ? " There are only these dots."
                        : report.hasRealPoints()
                                ? " Every connected piece has a dot, and a ring marks a lone point."
                                : " Dots are isolated solutions.";
    }

    /** A line for each of the parts. */
    El legend(List<Part> shown) {
        El legend = El.of("ul", "legend");
        for (Part part : shown) {
            String equations = String.join(" = 0, ", part.basis) + " = 0";
            legend.add(El.of("li", part.classes())
                    .add(
                            El.svg("svg", "").attr("viewBox", "0 -2 36 4").add(Shapes.line("curve", 1, 0, 35, 0)),
                            equations.length() <= LONGEST_IN_LEGEND
                                    ? Typeset.label(equations)
                                    : El.of("span")
                                            .text(
                                                    report.components().stream()
                                                                    .anyMatch(known -> known.basis()
                                                                            .equals(part.basis))
                                                            ? "Component " + (part.index + 1)
                                                            : "A smaller real part")));
        }
        return legend.style("dashed", true);
    }

    static El notice(String text) {
        return Shapes.label("notice", Figure.WIDTH / 2.0, 30, text);
    }
}
