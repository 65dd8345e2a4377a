package staircase.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import staircase.expression.PlainText;
import staircase.modular.Field;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Reduction;
import staircase.reduction.back.ListedSolution;
import staircase.result.Components;
import staircase.result.RealSolutions;
import staircase.result.Variety;
import staircase.roots.Solution;
import staircase.variety.Geometry;

/** The sentence for infinitely many solutions, made from whichever parts the answer has. */
final class VarietySummary {
    private static final int MOST_INTERVALS = 6;
    private static final int LONGEST_QUOTED = 60;

    private final Reduction reduction;
    private final Variety variety;
    private final List<String> variables;
    private final Field field;

    private final boolean conditional;

    /** The indices of the components of positive dimension that the conditions leave; none if they are not known. */
    private final List<Integer> shown;

    private final List<Components.Component> components;
    private final List<ListedSolution> isolated;

    private VarietySummary(Reduction reduction, Variety variety) {
        this.reduction = reduction;
        this.variety = variety;
        variables = reduction.problem().variables();
        field = reduction.ring().field();
        conditional = variety.isConditional(reduction.problem());
        components = variety.components().map(Components::list).orElse(List.of());
        isolated = variety.components().map(Components::isolated).orElse(List.of());
        shown = IntStream.range(0, components.size())
                .filter(k ->
                        components.get(k).dimension() > 0 && !components.get(k).excluded())
                .boxed()
                .toList();
    }

    static String of(Reduction reduction, Variety variety) {
        VarietySummary summary = new VarietySummary(reduction, variety);
        return variety.system().map(summary::ofPolynomials).orElseGet(summary::withHelpers) + ".";
    }

    /** A word for a component, such as "circle". */
    static String shape(Components.Component component) {
        Geometry shape = component.geometry();
        return switch (component.dimension()) {
            case 0 -> "point";
            case 1 -> shape == Geometry.FLAT ? "line" : shape == Geometry.ROUND ? "circle" : "curve";
            case 2 -> shape == Geometry.FLAT ? "plane" : shape == Geometry.ROUND ? "sphere" : "surface";
            default -> shape == Geometry.FLAT ? "linear space" : "set";
        };
    }

    private String ofPolynomials(PolynomialSystem system) {
        RealSolutions real = variety.real().orElse(null);
        if (system.isOrdered() && real != null) {
            return real(real);
        }
        if (shown.isEmpty() && variety.finite().isPresent()) {
            return finite(variety.finite().get().solutions().listed());
        }
        if (system.isOrdered() || shown.isEmpty()) {
            return (conditional ? "The equations alone have infinitely many " : "Infinitely many ")
                    + StatusKeys.infinite(field, variety.free());
        }
        String shapes = shapes() + proviso(system);
        if (real == null) {
            return field.isFinite()
                    ? "The solutions over " + field + " form " + shapes
                    : "Infinitely many complex solutions, which form " + shapes;
        }
        if (shown.stream()
                .anyMatch(k -> real.onComponents().get(k) < components.get(k).dimension())) {
            return real(real) + ". The complex ones form " + shapes;
        }
        if (components.get(shown.get(0)).basis().isEmpty()) {
            return "Every value of " + String.join(", ", variables) + " is a solution" + proviso(system);
        }
        if (isolated.isEmpty()) {
            return "Infinitely many solutions, which form " + shapes;
        }
        int complex = isolated.size() - realCount(isolated);
        return Character.toUpperCase(shapes.charAt(0))
                + shapes.substring(1)
                + (complex == 0
                        ? ""
                        : complex == isolated.size()
                                ? ". Those points are complex, not real"
                                : ". Of those points, " + complex + " are complex, not real");
    }

    /** For the finitely many solutions that the conditions {@code !=} leave. */
    private String finite(List<ListedSolution> listed) {
        boolean realOnly = listed.size() < isolated.size();
        String noun = realOnly ? "real solution" : "solution";
        String kind = field.isFinite()
                ? " in " + field
                : realOnly || listed.isEmpty()
                        ? ""
                        : " (" + Words.share(realCount(listed), listed.size(), "real") + ")";
        return (listed.isEmpty() ? "No " + noun : Words.count(listed.size(), noun)) + kind + Words.meet(listed.size())
                + ". Without them there are infinitely many"
                + (field.isFinite() ? " in the algebraic closure" : " complex ones");
    }

    private static int realCount(List<ListedSolution> points) {
        return (int) points.stream().filter(point -> point.solution().real()).count();
    }

    private String proviso(PolynomialSystem system) {
        String all = system.conditions().stream().map(PlainText::of).collect(Collectors.joining(" and "));
        return !conditional ? "" : ", where " + (all.length() <= LONGEST_QUOTED ? all : "the conditions hold");
    }

    private String meet(RealSolutions real) {
        return !conditional
                ? ""
                : ReductionKeys.impliedRanges(reduction)
                        + Words.meet(
                                real.dimension() > 0
                                        ? 2
                                        : real.points().listed().size());
    }

    private String real(RealSolutions real) {
        List<ListedSolution> points = real.points().listed();
        if (real.dimension() < 0) {
            return "No real solution" + meet(real);
        }
        if (real.dimension() == 0) {
            return points.size() == 1
                    ? "Only one real solution" + meet(real) + ": "
                            + place(points.get(0).solution())
                    : "Only " + points.size() + " real solutions" + meet(real);
        }
        if (real.line().isPresent()) {
            int count = real.line().get().partition().intervals(true).size();
            return count > MOST_INTERVALS
                    ? "The conditions hold on " + count + " intervals"
                    : "The conditions hold for "
                            + SolutionKeys.inWords(real.line().get(), variables.get(0));
        }
        return "Infinitely many real solutions" + meet(real) + ": they "
                + (real.dimension() == variables.size()
                        ? "fill a region"
                        : "form a set of dimension " + real.dimension());
    }

    private String place(Solution point) {
        List<String> values =
                point.coordinates().stream().map(SolutionKeys::brief).toList();
        return values.size() == 1 ? variables.get(0) + " = " + values.get(0) : "(" + String.join(", ", values) + ")";
    }

    /** "a sphere, 2 curves and 3 more points". */
    private String shapes() {
        Map<List<String>, Integer> counts = new LinkedHashMap<>();
        for (int k : shown) {
            int dimension = components.get(k).dimension();
            counts.merge(
                    List.of(shape(components.get(k)), dimension > 2 ? " of dimension " + dimension : ""),
                    1,
                    Integer::sum);
        }
        List<String> parts = new ArrayList<>();
        counts.forEach((kind, count) ->
                parts.add((count == 1 ? "a " + kind.get(0) : Words.count(count, kind.get(0))) + kind.get(1)));
        if (!isolated.isEmpty()) {
            parts.add(isolated.size() == 1 ? "one more point" : isolated.size() + " more points");
        }
        String last = parts.remove(parts.size() - 1);
        return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
    }

    /** With roots, angles or constants there are no components to name. */
    private String withHelpers() {
        RealSolutions real = variety.real().orElse(null);
        if (real == null) {
            return reduction.real()
                    ? "The polynomial system behind these equations has infinitely many complex solutions, a set of dimension "
                            + variety.dimension() + ". Which of them are true solutions was not decided"
                    : (conditional ? "Without the conditions: " : "")
                            + "Infinitely many complex solutions: they form a set of dimension " + variety.dimension();
        }
        if (real.dimension() <= 0) {
            return (real.dimension() < 0
                            ? "No real solution"
                            : "Only " + Words.count(real.points().listed().size(), "real solution"))
                    + meet(real)
                    + (conditional ? ". Without them there are" : ". There are")
                    + (reduction.real() ? " infinitely many" : " infinitely many complex ones");
        }
        if (real.line().isPresent()) {
            return (reduction.problem().equations().isEmpty() ? "The conditions hold for " : "The equations hold for ")
                    + SolutionKeys.inWords(real.line().get(), variables.get(0))
                    + listed();
        }
        boolean onlyReal = reduction.real() || conditional;
        return (onlyReal
                        ? "Infinitely many real solutions" + meet(real)
                        : "Infinitely many solutions, real ones among them")
                + ": they "
                + (real.dimension() == variables.size() && real.dimension() > 1
                        ? "fill a region"
                        : "form a set of dimension " + (onlyReal ? real.dimension() : variety.dimension()));
    }

    /** How the intervals of an angle relate to all its values. */
    private String listed() {
        String ranges = ReductionKeys.impliedRanges(reduction);
        return !ranges.isEmpty()
                ? ", among the values" + ranges
                : ReductionKeys.period(reduction.angles().stream()
                        .filter(angle -> angle.bounds().isEmpty())
                        .toList());
    }
}
