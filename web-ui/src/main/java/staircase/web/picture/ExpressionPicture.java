package staircase.web.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import staircase.export.notation.SubscriptedName;
import staircase.expression.Expression;
import staircase.expression.Expression.Comparison;
import staircase.expression.TreeText;
import staircase.expression.Trees;
import staircase.read.syntax.Printed;
import staircase.report.reader.CoordinateEntry;
import staircase.report.reader.ReportReader;
import staircase.report.reader.SolutionEntry;
import staircase.web.dom.El;
import staircase.web.math.NumberText;
import staircase.web.math.Typeset;

/**
 * Equations that are not polynomial, drawn as they were typed: in two variables their curves and the region of the
 * conditions, and in one the graphs of the two sides.
 */
final class ExpressionPicture {
    private static final int MOST_CURVES = 8;
    private static final int LONGEST = 2000;
    private static final int LONGEST_IN_LEGEND = 64;

    private final List<String> variables;
    private final List<ExpressionCurve> curves = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<ExpressionCurve> margins = new ArrayList<>();
    private final List<Comparison> comparisons = new ArrayList<>();

    private ExpressionPicture(ReportReader report) {
        variables = report.variables();
        List<String> equations = report.typed();
        List<String> conditions = report.conditions();
        (equations.isEmpty() ? conditions : equations).forEach(text -> comparisons.addAll(parsed(text)));
        if (!comparisons.stream().allMatch(ExpressionPicture::isBound)) {
            comparisons.removeIf(
                    comparison -> !comparison.isEquation() && variables.size() == 1 && isBound(comparison));
        }
        for (Comparison comparison : comparisons) {
            for (Expression drawn : variables.size() == 1 ? comparison.parts() : List.of(comparison)) {
                DoubleBinaryOperator f = RealFunction.of(drawn, variables);
                curves.add(new ExpressionCurve(variables.size() == 1 ? (x, y) -> f.applyAsDouble(x, 0) - y : f));
                names.add(TreeText.of(
                        drawn instanceof Comparison both ? new Comparison(both.left(), null, both.right()) : drawn));
            }
        }
        for (String text : variables.size() == 2 ? conditions : List.<String>of()) {
            for (Comparison condition : parsed(text)) {
                DoubleBinaryOperator f = RealFunction.of(condition, variables);
                int side = condition.sign().startsWith("<") ? -1 : 1;
                if (!condition.sign().equals("!=")) {
                    margins.add(new ExpressionCurve((x, y) -> side * f.applyAsDouble(x, y)));
                }
            }
        }
    }

    /** Whether it sets a bare name against something that has no call in it. */
    private static boolean isBound(Comparison comparison) {
        return comparison.parts().stream().anyMatch(Expression.Name.class::isInstance)
                && !Trees.any(comparison, Expression.Call.class::isInstance);
    }

    private static List<Comparison> parsed(String text) {
        return Printed.formulas(text).stream()
                .filter(Comparison.class::isInstance)
                .map(Comparison.class::cast)
                .toList();
    }

    /** For a report in one or two variables, with short equations and real coefficients. */
    static Optional<ExpressionPicture> of(ReportReader report) {
        boolean drawable = report.hasTyped()
                && report.variables().size() <= 2
                && report.freeParameters().isEmpty()
                && String.join("", report.typed()).length() <= LONGEST
                && report.reduction().stream()
                        .flatMap(reduction -> reduction.helpers().stream())
                        .noneMatch(helper -> List.of("I", "sqrt(-1)").contains(helper.meaning()));
        return Optional.of(report)
                .filter(unused -> drawable)
                .map(ExpressionPicture::new)
                .filter(picture -> !picture.curves.isEmpty() && picture.curves.size() <= MOST_CURVES);
    }

    /** Where a real solution is drawn. In one variable, that is where the first two graphs meet. */
    Viewport.Point place(SolutionEntry solution) {
        List<CoordinateEntry> coordinates = solution.coordinates();
        double x = NumberText.realPart(coordinates.get(0));
        double y = variables.size() == 2
                ? NumberText.realPart(coordinates.get(1))
                : RealFunction.of(comparisons.get(0).right(), variables).applyAsDouble(x, 0);
        return new Viewport.Point(x, Double.isFinite(y) && Math.abs(y) > 1e-12 * Math.abs(x) ? y : 0);
    }

    /** @param dots draws the points that the view is to hold */
    El figure(List<Viewport.Point> points, Function<Viewport, List<El>> dots) {
        boolean plane = variables.size() == 2;
        Viewport home =
                Viewport.around(points).zoomed(points.size() < 3 ? 0.6 : 1, Figure.WIDTH / 2.0, Figure.HEIGHT / 2.0);
        El legend = El.of("ul", "legend");
        for (int k = 0; k < names.size(); k++) {
            legend.add(El.of("li", SolutionPictures.colour(k))
                    .add(
                            names.get(k).length() <= LONGEST_IN_LEGEND
                                    ? Typeset.label(names.get(k))
                                    : El.of("span")
                                            .text(
                                                    plane
                                                            ? "Equation " + (k + 1)
                                                            : k % 2 == 0 ? "Left side" : "Right side")));
        }
        return new Plane(
                        SubscriptedName.inline(variables.get(0)),
                        plane ? SubscriptedName.inline(variables.get(1)) : "",
                        home,
                        view -> {
                            List<El> shapes = new ArrayList<>();
                            if (!margins.isEmpty()) {
                                shapes.add(Shapes.path("allowed", Shading.of(least(view))));
                            }
                            for (int k = 0; k < curves.size(); k++) {
                                shapes.add(Shapes.path(
                                        "curve" + SolutionPictures.colour(k),
                                        curves.get(k).path(view)));
                            }
                            shapes.addAll(dots.apply(view));
                            return shapes;
                        })
                .figure(
                        plane ? "Real plane" : "Graphs",
                        (plane ? "The curves as typed" : "The two sides as typed")
                                + (margins.isEmpty() ? "" : ", shaded where the conditions hold") + ". Drag to move.")
                .add(legend)
                .style("real-plane", true);
    }

    private double[][] least(Viewport view) {
        double[][] least = margins.get(0).sample(view);
        for (ExpressionCurve margin : margins.subList(1, margins.size())) {
            double[][] values = margin.sample(view);
            for (int i = 0; i < Curve.COLUMNS; i++) {
                for (int j = 0; j < Curve.ROWS; j++) {
                    least[i][j] = Math.min(least[i][j], values[i][j]);
                }
            }
        }
        return least;
    }
}
