package staircase.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.expression.FormulaText;
import staircase.expression.PlainText;
import staircase.number.Rational;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.real.Inequality;
import staircase.real.LinePartition;
import staircase.real.Region;
import staircase.report.Report;
import staircase.result.RealCounts;
import staircase.roots.Coordinate;

/** Prints the numbers of real solutions over the parameters. */
public final class RegionKeys {
    private RegionKeys() {}

    /** The keys {@code regions} and {@code boundary}, and {@code intervals} if the counts on the boundary are known. */
    public static Report of(RealCounts counts) {
        Report.Builder keys = Report.builder()
                .parts(
                        "regions",
                        counts.regions().stream().map(RegionKeys::region).toList())
                .texts(
                        "boundary",
                        counts.boundary().stream()
                                .map(f -> expanded(FormulaText.upright(f)))
                                .toList());
        counts.line()
                .ifPresent(line -> keys.parts(
                        "intervals",
                        IntStream.range(0, line.labels().size())
                                .mapToObj(k ->
                                        interval(line.cell(k), line.labels().get(k), counts.parameters()))
                                .toList()));
        return keys.build();
    }

    private static Report region(Region region) {
        List<List<String>> when = region.when().stream()
                .map(way -> way.stream().map(RegionKeys::inequality).toList())
                .toList();
        String clause = when.stream()
                .map(way -> String.join(" and ", way))
                .collect(Collectors.joining(when.stream().anyMatch(way -> way.size() > 1) ? ", or if " : " or "));
        return counted(clause.isEmpty() ? "Off the boundary" : "If " + clause, region.count())
                .rows("when", when)
                .texts(
                        "sample",
                        region.sample().stream().map(Rational::toString).toList())
                .build();
    }

    /** {@code a^2 + b^2 < 9}, or {@code a*(b - 1) > 0}. Turning a factor upright turns the sign. */
    private static String inequality(Inequality inequality) {
        int sign = inequality.sign();
        List<Polynomial> factors = new ArrayList<>();
        for (Polynomial f : inequality.factors()) {
            Polynomial upright = FormulaText.upright(f);
            sign *= upright.equals(f) ? 1 : -1;
            factors.add(upright);
        }
        String relation = sign > 0 ? " > " : " < ";
        if (factors.size() > 1) {
            return factors.stream()
                    .map(f -> f.size() > 1 ? "(" + expanded(f) + ")" : expanded(f))
                    .collect(Collectors.joining("*", "", relation + "0"));
        }
        Rational right = factors.get(0).constantTerm().negate();
        Polynomial left = factors.get(0).add(factors.get(0).ring().constant(right));
        return left.size() == 1
                ? expanded(left.monic()) + relation + right.divide(left.leadingCoefficient())
                : expanded(left) + relation + right;
    }

    /** An upright polynomial, from its first positive term on. */
    private static String expanded(Polynomial f) {
        int first = IntStream.range(0, f.size())
                .filter(k -> f.coefficient(k).signum() > 0)
                .findFirst()
                .orElse(0);
        if (first == 0) {
            return PlainText.of(f);
        }
        Polynomial lead = f.ring().term(f.coefficient(first), f.monomial(first));
        // The rest starts with a minus sign.
        return PlainText.of(lead) + " - " + PlainText.of(f.subtract(lead)).substring(1);
    }

    /** One entry of {@code intervals}, for the one variable of {@code parameter}. */
    private static Report interval(LinePartition.Interval<Coordinate> cell, int count, Ring parameter) {
        String name = parameter.names().get(0);
        Coordinate from = cell.from();
        Coordinate to = cell.to();
        Report.Builder entry = counted(
                cell.isPoint() && to != null ? "If " + name + " = " + value(to) : between(from, name, to), count);
        if (from != null) {
            entry.part("from", SolutionKeys.coordinate(from, parameter, 0));
        }
        return (to == null ? entry : entry.part("to", SolutionKeys.coordinate(to, parameter, 0))).build();
    }

    private static String between(@Nullable Coordinate from, String name, @Nullable Coordinate to) {
        if (to == null) {
            return from == null ? "Always" : "If " + name + " > " + value(from);
        }
        return "If " + (from == null ? "" : value(from) + " < ") + name + " < " + value(to);
    }

    private static String value(Coordinate end) {
        return end.exact() != null ? end.exact().toString() : end.text() + "...";
    }

    private static Report.Builder counted(String clause, int count) {
        Report.Builder keys = Report.builder()
                .text("summary", clause + ": " + solutions(count) + ".")
                .text("outcome", solutions(count));
        return count == Region.INFINITE ? keys : keys.count("real", count);
    }

    public static String solutions(int count) {
        return count == Region.INFINITE
                ? "infinitely many real solutions"
                : count == 0 ? "no real solution" : Words.count(count, "real solution");
    }
}
