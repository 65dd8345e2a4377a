package staircase.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import staircase.expression.Expression;
import staircase.expression.Expression.Comparison;
import staircase.expression.PlainText;
import staircase.expression.Problem;
import staircase.expression.TreeText;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.reduction.Angle;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.back.TypedIntervals;
import staircase.reduction.back.TypedSolutions;
import staircase.report.Report;
import staircase.roots.Coordinate;

/** The report's keys for equations that are not polynomial. */
public final class ReductionKeys {
    private ReductionKeys() {}

    /** {@code parameters}, {@code equations}, {@code conditions} and {@code typed}. */
    public static Report.Builder typed(Problem problem) {
        Report.Builder keys = Report.builder()
                .texts("parameters", problem.parameters())
                .texts(
                        "equations",
                        problem.equations().stream()
                                .map(ReductionKeys::difference)
                                .toList());
        if (!problem.conditions().isEmpty()) {
            keys.texts(
                    "conditions",
                    problem.conditions().stream().map(TreeText::of).toList());
        }
        return keys.texts(
                "typed", problem.equations().stream().map(TreeText::of).toList());
    }

    /** The same, with {@code domain} and {@code periods}. */
    public static Report.Builder typed(Problem problem, Reduction reduction) {
        Report.Builder keys = typed(problem).text("domain", reduction.real() ? "real" : "complex");
        List<Report> periods = unknownAngles(reduction).stream()
                .map(angle -> Report.builder()
                        .text("variable", angle.name())
                        .text("period", Angle.multiple(angle.period(), "pi"))
                        .build())
                .toList();
        return periods.isEmpty() ? keys : keys.parts("periods", periods);
    }

    static List<Angle> unknownAngles(Reduction reduction) {
        return reduction.angles().stream()
                .filter(angle -> reduction.problem().variables().contains(angle.name()))
                .toList();
    }

    /** The left side minus the right, as for polynomials, but with nothing worked out. */
    private static String difference(Comparison equation) {
        Expression left = equation.left();
        List<Expression> terms = new ArrayList<>(left instanceof Expression.Sum ? left.parts() : List.of(left));
        if (!TreeText.of(equation.right()).equals("0")) {
            terms.add(
                    equation.right() instanceof Expression.Negation negation
                            ? negation.operand()
                            : new Expression.Negation(equation.right()));
        }
        return TreeText.of(terms.size() == 1 ? left : new Expression.Sum(terms));
    }

    /** The part {@code reduction}, so far as it tells of the system that was solved. */
    public static Report.Builder system(Reduction reduction, PolynomialSystem system) {
        return Report.builder()
                .texts("variables", system.variables())
                .texts("parameters", system.parameters())
                .texts("equations", PlainText.of(system.equations()))
                .texts(
                        "conditions",
                        system.conditions().stream()
                                .map(PlainText::of)
                                .distinct()
                                .toList())
                .parts(
                        "helpers",
                        helpers(reduction, system).stream()
                                .map(helper -> Report.builder()
                                        .text("name", helper.name())
                                        .text("meaning", helper.meaning())
                                        .build())
                                .toList());
    }

    /** A branch of a system whose first variables are helpers, without their columns. */
    public static Report withoutHelpers(Report branch, PolynomialSystem system, Problem problem) {
        int helpers = system.variables().size() - problem.variables().size();
        UnaryOperator<List<String>> typed = row -> row.subList(helpers, row.size());
        Report.Builder keys = Report.builder().all(branch);
        if (branch.has("rur")) {
            Report rur = branch.part("rur");
            keys.part(
                    "rur",
                    Report.builder()
                            .all(rur)
                            .texts("numerators", typed.apply(rur.texts("numerators")))
                            .build());
        }
        if (branch.has("families")) {
            keys.parts(
                    "families",
                    branch.parts("families").stream()
                            .map(family -> withRows(family, typed))
                            .toList());
        }
        return keys.build();
    }

    /** A family with each of its rows changed. */
    static Report withRows(Report family, UnaryOperator<List<String>> change) {
        Report.Builder keys = Report.builder().all(family);
        return (family.has("formulas")
                        ? keys.rows(
                                "formulas",
                                family.rows("formulas").stream().map(change).toList())
                        : keys.texts("coordinates", change.apply(family.texts("coordinates"))))
                .build();
    }

    /** In the order in which they were made. */
    static List<Symbol> helpers(Reduction reduction, PolynomialSystem system) {
        List<Symbol> helpers = new ArrayList<>(reduction.symbols());
        helpers.removeIf(symbol -> !symbol.isHelper() || !system.ring().names().contains(symbol.name()));
        Collections.reverse(helpers);
        return helpers;
    }

    public static List<Report> intervals(TypedIntervals all, Ring ring, int digits) {
        List<Report> entries = new ArrayList<>();
        for (TypedIntervals.Interval interval : all.intervals()) {
            Report.Builder keys = Report.builder();
            for (String side : List.of("from", "to")) {
                TypedIntervals.End end = side.equals("from") ? interval.from() : interval.to();
                if (end != null) {
                    Report value = SolutionKeys.coordinate(end.value().printed(digits), ring, 0);
                    keys.part(
                            side,
                            end.degrees() == null
                                    ? value
                                    : with(value, end.degrees().printed(digits)));
                }
                keys.flag(side + "Included", end != null && end.included());
            }
            entries.add(keys.build());
        }
        return entries;
    }

    private static Report with(Report angle, Coordinate degrees) {
        return Report.builder().all(angle).text("degrees", degrees.text()).build();
    }

    /** The entries of {@code solutions}, with multiplicities if those were {@code counted}. */
    public static List<Report> solutions(TypedSolutions solutions, Ring ring, boolean counted) {
        List<Report> rows = new ArrayList<>();
        for (TypedSolutions.Listed listed : solutions.listed()) {
            Report keys =
                    counted ? SolutionKeys.of(listed.solution(), ring) : SolutionKeys.point(listed.solution(), ring);
            List<Report> coordinates = new ArrayList<>(keys.parts("coordinates"));
            listed.degrees()
                    .forEach(
                            (variable, degrees) -> coordinates.set(variable, with(coordinates.get(variable), degrees)));
            rows.add(
                    Report.builder().all(keys).parts("coordinates", coordinates).build());
        }
        return rows;
    }
}
