package staircase;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import staircase.expression.PlainText;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.Univariate;
import staircase.read.system.SystemReader;
import staircase.report.Report;

/** Short ways for tests to ask the solver and to read its answers. */
public final class Answers {
    private Answers() {}

    /** Options are names and values in turn. */
    public static Report ask(String task, String input, String... options) {
        Request request = Request.of(task, input);
        for (int k = 0; k < options.length; k += 2) {
            request = request.with(options[k], options[k + 1]);
        }
        return Staircase.run(request);
    }

    public static String system(String name) {
        try (InputStream stream = Answers.class.getResourceAsStream("/systems/" + name + ".txt")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String input(Ring ring, List<Polynomial> equations) {
        return "variables: " + String.join(", ", ring.names()) + "\nfield: " + ring.field() + "\n"
                + String.join("\n", PlainText.of(equations));
    }

    public static Polynomial parse(String text, Ring ring) {
        return SystemReader.expression(text, ring, note -> {});
    }

    /** A polynomial in T. */
    public static Univariate univariate(String text, Field field) {
        return Univariate.of(parse(text, new Ring(field, List.of("T"), MonomialOrder.LEX)), 0);
    }

    /** One key of every coordinate, a solution a string; "?" where it is absent. */
    public static List<String> coordinates(Report report, String key) {
        return report.parts("solutions").stream()
                .map(solution -> solution.parts("coordinates").stream()
                        .map(coordinate -> coordinate.has(key) ? coordinate.text(key) : "?")
                        .collect(Collectors.joining(", ")))
                .toList();
    }

    /** The multiplicity of each solution, by its exact coordinates. */
    public static Map<String, Integer> multiplicities(Report report) {
        List<String> points = coordinates(report, "exact");
        return IntStream.range(0, points.size())
                .boxed()
                .collect(Collectors.toMap(
                        points::get, k -> report.parts("solutions").get(k).count("multiplicity")));
    }

    /** A decimal or a fraction. */
    public static Rational number(String text) {
        int slash = text.indexOf('/');
        if (slash >= 0) {
            return number(text.substring(0, slash)).divide(number(text.substring(slash + 1)));
        }
        BigDecimal decimal = new BigDecimal(text);
        Rational power = Rational.of(BigInteger.TEN.pow(Math.abs(decimal.scale())));
        return Rational.of(decimal.unscaledValue()).multiply(decimal.scale() > 0 ? power.inverse() : power);
    }

    /** The key {@code intervals} of a report in x, whose ends all have formulas: "x = -1 or 0 <= x < 2". */
    public static String intervals(Report report) {
        return report.parts("intervals").stream().map(Answers::interval).collect(Collectors.joining(" or "));
    }

    private static String interval(Report interval) {
        String upper =
                interval.has("to") ? (interval.flag("toIncluded") ? " <= " : " < ") + formula(interval.part("to")) : "";
        if (!interval.has("from")) {
            return upper.isEmpty() ? "every real x" : "x" + upper;
        }
        String from = formula(interval.part("from"));
        if (upper.isEmpty()) {
            return (interval.flag("fromIncluded") ? "x >= " : "x > ") + from;
        }
        return interval.part("from").equals(interval.part("to"))
                ? "x = " + from
                : from + (interval.flag("fromIncluded") ? " <= x" : " < x") + upper;
    }

    private static String formula(Report coordinate) {
        return coordinate.text(coordinate.has("exact") ? "exact" : "closedForm");
    }
}
