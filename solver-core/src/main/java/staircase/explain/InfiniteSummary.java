package staircase.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import staircase.expression.PlainText;
import staircase.modular.Field;
import staircase.poly.PolynomialSystem;
import staircase.report.Report;

/** The sentence for infinitely many solutions, made from whichever keys the answer has. */
public final class InfiniteSummary {
    private static final int MOST_INTERVALS = 6;
    private static final int LONGEST_QUOTED = 60;

    private final Report answer;
    private final PolynomialSystem system;
    private final boolean conditional;

    /** The components of positive dimension that the conditions leave, or none if they are not known. */
    private final List<Report> components;

    private InfiniteSummary(Report answer, PolynomialSystem system) {
        this.answer = answer;
        this.system = system;
        conditional = !system.conditions().isEmpty();
        components = answer.has("components")
                ? answer.parts("components").stream()
                        .filter(c -> c.count("dimension") > 0 && !c.has("excluded"))
                        .toList()
                : List.of();
    }

    /** For an answer with {@code dimension} and {@code freeVariables}, and any of the keys that follow them. */
    public static String of(Report answer, PolynomialSystem system) {
        return new InfiniteSummary(answer, system).sentence() + ".";
    }

    /** What the staircase alone tells. */
    public static String ofDimension(Field field, List<String> free) {
        return "Infinitely many " + dimension(field, free) + ".";
    }

    private static String dimension(Field field, List<String> free) {
        return (field.isFinite() ? "solutions in the algebraic closure" : "complex solutions")
                + ": they form a set of dimension " + free.size() + ", in which " + String.join(", ", free)
                + (free.size() == 1 ? " is" : " are") + " free";
    }

    private String sentence() {
        Field field = system.ring().field();
        boolean ordered =
                system.conditions().stream().anyMatch(c -> c.relation().isOrder());
        if (ordered && answer.has("realDimension")) {
            return real();
        }
        if (components.isEmpty() && answer.has("solutions")) {
            return finite(field);
        }
        if (ordered || components.isEmpty()) {
            return (conditional ? "The equations alone have infinitely many " : "Infinitely many ")
                    + dimension(field, answer.texts("freeVariables"));
        }
        String shapes = shapes() + proviso();
        if (!answer.has("realDimension")) {
            return field.isFinite()
                    ? "The solutions over " + field + " form " + shapes
                    : "Infinitely many complex solutions, which form " + shapes;
        }
        if (components.stream().anyMatch(c -> c.count("realDimension") < c.count("dimension"))) {
            return real() + ". The complex ones form " + shapes;
        }
        if (components.get(0).texts("basis").isEmpty()) {
            return "Every value of " + String.join(", ", system.variables()) + " is a solution" + proviso();
        }
        List<Report> points = answer.parts("isolated");
        if (points.isEmpty()) {
            return "Infinitely many solutions, which form " + shapes;
        }
        int real = realCount(points);
        return Character.toUpperCase(shapes.charAt(0))
                + shapes.substring(1)
                + (real == points.size()
                        ? ""
                        : real == 0
                                ? ". Those points are complex, not real"
                                : ". Of those points, " + (points.size() - real) + " are complex, not real");
    }

    /** For the finitely many solutions that the conditions {@code !=} leave. */
    private String finite(Field field) {
        List<Report> listed = answer.parts("solutions");
        boolean realOnly = answer.has("isolated")
                && listed.size() < answer.parts("isolated").size();
        String noun = realOnly ? "real solution" : "solution";
        String kind = field.isFinite()
                ? " in " + field
                : realOnly || listed.isEmpty()
                        ? ""
                        : " (" + Words.share(realCount(listed), listed.size(), "real") + ")";
        return (listed.isEmpty() ? "No " + noun : Words.count(listed.size(), noun)) + kind
                + (listed.size() > 1 ? " meet" : " meets") + " the conditions. Without them there are infinitely many"
                + (field.isFinite() ? " in the algebraic closure" : " complex ones");
    }

    private static int realCount(List<Report> points) {
        return (int) points.stream().filter(point -> point.flag("real")).count();
    }

    private String proviso() {
        String all = system.conditions().stream().map(PlainText::of).collect(Collectors.joining(" and "));
        return !conditional ? "" : ", where " + (all.length() <= LONGEST_QUOTED ? all : "the conditions hold");
    }

    private String real() {
        int dimension = answer.count("realDimension");
        List<Report> points = answer.parts("realPoints");
        String meets = !conditional
                ? ""
                : dimension <= 0 && points.size() <= 1 ? " meets the conditions" : " meet the conditions";
        if (dimension < 0) {
            return "No real solution" + meets;
        }
        if (dimension == 0) {
            return points.size() == 1
                    ? "Only one real solution" + meets + ": " + place(points.get(0))
                    : "Only " + points.size() + " real solutions" + meets;
        }
        if (answer.has("intervals")) {
            List<Report> intervals = answer.parts("intervals");
            return intervals.size() > MOST_INTERVALS
                    ? "The conditions hold on " + intervals.size() + " intervals"
                    : "The conditions hold for "
                            + RealWords.intervals(system.variables().get(0), intervals);
        }
        return "Infinitely many real solutions" + meets + ": they "
                + (dimension == system.variables().size() ? "fill a region" : "form a set of dimension " + dimension);
    }

    private String place(Report point) {
        List<String> values = point.parts("coordinates").stream()
                .map(c ->
                        c.has("exact") ? c.text("exact") : c.has("closedForm") ? c.text("closedForm") : c.text("text"))
                .toList();
        return values.size() == 1
                ? system.variables().get(0) + " = " + values.get(0)
                : "(" + String.join(", ", values) + ")";
    }

    /** "a sphere, 2 curves and 3 more points". */
    private String shapes() {
        Map<List<String>, Integer> counts = new LinkedHashMap<>();
        for (Report component : components) {
            int dimension = component.count("dimension");
            counts.merge(
                    List.of(component.text("shape"), dimension > 2 ? " of dimension " + dimension : ""),
                    1,
                    Integer::sum);
        }
        List<String> parts = new ArrayList<>();
        counts.forEach((kind, count) ->
                parts.add((count == 1 ? "a " + kind.get(0) : Words.count(count, kind.get(0))) + kind.get(1)));
        int points = answer.parts("isolated").size();
        if (points > 0) {
            parts.add(points == 1 ? "one more point" : points + " more points");
        }
        String last = parts.remove(parts.size() - 1);
        return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
    }
}
