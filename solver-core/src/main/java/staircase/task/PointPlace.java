package staircase.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.explain.SolutionKeys;
import staircase.expression.Expression;
import staircase.expression.PlainText;
import staircase.expression.Problem;
import staircase.expression.TreeText;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.poly.IntPolynomial;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.Univariate;
import staircase.read.system.SystemReader;
import staircase.real.RealLine;
import staircase.reduction.Reducer;
import staircase.reduction.SetNames;
import staircase.report.Report;

/** Where a point lies among boundaries that are known already. With it the page need not find the branches again. */
public final class PointPlace {
    private PointPlace() {}

    /** Enough to tell the special values apart on a slider. */
    private static final int DIGITS = 6;

    /**
     * Under {@code at}, each parameter's {@code value}, a rational {@code near} it, and as coordinates the {@code special}
     * values at which it alone would meet a boundary. Under {@code vanishing}, the boundaries that the point lies on.
     *
     * @param point as {@code --at} takes it
     * @param printed polynomials in the parameters, as a report prints them. Other formulas are passed over
     */
    public static Report of(List<String> parameters, String point, List<String> printed) {
        Ring ring = new Ring(Field.Q, parameters, MonomialOrder.GREVLEX);
        List<ExactPoint.Value> values = ExactPoint.read(point, parameters, parameters, note -> {});
        List<String> boundaries =
                printed.stream().filter(text -> isPolynomial(text, ring)).toList();
        List<Polynomial> polynomials = boundaries.stream()
                .map(text -> SystemReader.expression(text, ring, note -> {}))
                .toList();
        return Report.builder()
                .parts(
                        "at",
                        IntStream.range(0, values.size())
                                .mapToObj(i -> Report.builder()
                                        .text("value", TreeText.of(values.get(i).tree()))
                                        .text("near", values.get(i).near().toString())
                                        .parts("special", special(i, polynomials, values, ring))
                                        .build())
                                .toList())
                .texts(
                        "vanishing",
                        IntStream.range(0, boundaries.size())
                                .filter(k -> vanishes(withRationals(polynomials.get(k), values, -1), values))
                                .mapToObj(boundaries::get)
                                .toList())
                .build();
    }

    private static boolean isPolynomial(String text, Ring ring) {
        try {
            SystemReader.expression(text, ring, note -> {});
            return true;
        } catch (Refusal other) {
            return false;
        }
    }

    /** {@code f} with the values that are rational put in, but for one parameter's. */
    private static Polynomial withRationals(Polynomial f, List<ExactPoint.Value> values, int except) {
        Polynomial rest = f;
        for (int i = 0; i < values.size(); i++) {
            Optional<Rational> value = values.get(i).rational();
            rest = i == except || value.isEmpty()
                    ? rest
                    : rest.substitute(i, f.ring().constant(value.get()));
        }
        return rest;
    }

    /** Boundaries that depend on another parameter's irrational value are passed over. */
    private static List<Report> special(
            int parameter, List<Polynomial> boundaries, List<ExactPoint.Value> values, Ring ring) {
        List<IntPolynomial> onLine = boundaries.stream()
                .map(f -> withRationals(f, values, parameter))
                .filter(f -> f.monomials().stream().allMatch(m -> m.degree() == m.exponent(parameter)))
                .map(f -> Univariate.of(f, parameter).numerator())
                .toList();
        return RealLine.of(onLine, Budget.UNLIMITED).coordinates(DIGITS, Progress.NONE).stream()
                .map(root -> SolutionKeys.coordinate(root, ring, parameter))
                .toList();
    }

    private static boolean vanishes(Polynomial f, List<ExactPoint.Value> values) {
        if (f.isConstant()) {
            return f.isZero();
        }
        String text = PlainText.of(f);
        Expression tree = SystemReader.tree(text, f.ring().names(), note -> {});
        Problem there = SetNames.at(
                ExactPoint.isZero(tree, f.ring().names(), text),
                values.stream().map(ExactPoint.Value::tree).toList());
        return Reducer.numbers(there, Progress.NONE).get(0).isEmpty();
    }
}
