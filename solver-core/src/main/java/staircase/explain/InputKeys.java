package staircase.explain;

import java.util.ArrayList;
import java.util.List;
import staircase.expression.Expression;
import staircase.expression.PlainText;
import staircase.expression.Problem;
import staircase.expression.TreeText;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Angle;
import staircase.reduction.Reduction;
import staircase.report.Report;

/** The keys that say how the input was read. */
public final class InputKeys {
    private InputKeys() {}

    /** {@code parameters}, {@code equations} and {@code conditions} of polynomial input, expanded. */
    public static Report.Builder expanded(PolynomialSystem system) {
        Report.Builder keys = Report.builder()
                .texts("parameters", system.parameters())
                .texts("equations", PlainText.equations(system));
        return system.conditions().isEmpty() ? keys : keys.texts("conditions", PlainText.conditions(system));
    }

    /** The same keys with nothing worked out, and {@code typed}. */
    public static Report.Builder typed(Problem problem) {
        Report.Builder keys = Report.builder()
                .texts("parameters", problem.parameters())
                .texts(
                        "equations",
                        problem.equations().stream().map(InputKeys::difference).toList());
        if (!problem.conditions().isEmpty()) {
            keys.texts(
                    "conditions",
                    problem.conditions().stream().map(TreeText::of).toList());
        }
        return keys.texts(
                "typed", problem.equations().stream().map(TreeText::of).toList());
    }

    /** Those of any problem. One that had to be rewritten is quoted as typed, with {@code domain} and {@code periods}. */
    public static Report.Builder of(Problem problem, Reduction reduction) {
        if (!reduction.rewritten()) {
            return expanded(reduction.system(true));
        }
        Report.Builder keys = typed(problem).text("domain", reduction.real() ? "real" : "complex");
        List<Report> periods = reduction.unknownAngles().stream()
                .map(angle -> Report.builder()
                        .text("variable", angle.name())
                        .text("period", Angle.multiple(angle.period(), "pi"))
                        .text("range", ReductionKeys.range(angle))
                        .build())
                .toList();
        return periods.isEmpty() ? keys : keys.parts("periods", periods);
    }

    /** The left side minus the right, as for polynomials, but with nothing worked out. */
    private static String difference(Expression.Comparison equation) {
        Expression left = equation.left();
        List<Expression> terms = new ArrayList<>(left instanceof Expression.Sum ? left.parts() : List.of(left));
        if (!(equation.right() instanceof Expression.Numeral numeral
                && numeral.text().equals("0"))) {
            terms.add(
                    equation.right() instanceof Expression.Negation negation
                            ? negation.operand()
                            : new Expression.Negation(equation.right()));
        }
        return TreeText.of(terms.size() == 1 ? left : new Expression.Sum(terms));
    }
}
