package staircase.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import staircase.Request;
import staircase.Staircase;
import staircase.check.LastCheck;
import staircase.expression.Problem;
import staircase.read.system.SystemReader;
import staircase.report.Report;

/** The share of a run that the last check takes, on the JVM. */
final class CheckBench {
    private static final List<String> PARAMETRIC = List.of(
            "parameters: a, b, c\na*x^2 + b*x + c = 0",
            "parameters: p, q\nx^3 + p*x + q = 0",
            "parameters: a, b\n2*cos(p) + cos(p + q) = a\n2*sin(p) + sin(p + q) = b",
            "parameters: a\nsqrt(x + a) = x",
            "parameters: r\nr*x*(1 - x/10) = x^2/(1 + x^2)\nx > 0");

    /** Small problems are repeated, so that the JVM has compiled them before they are timed. */
    private static final int WARM_UP = 20;

    private CheckBench() {}

    static void check() {
        Markdown.table("Seconds for a run, and for its last check", "Problems", "Run", "Check", "Share");
        List<String> equations = new ArrayList<>();
        String[] cases = Peers.read("solver-core/src/test/resources/equations/solved.txt")
                .split("(?m)^=== ", -1);
        for (int k = 1; k < cases.length; k++) {
            equations.add(cases[k].lines()
                    .skip(1)
                    .filter(line -> !line.startsWith("-->"))
                    .collect(Collectors.joining("\n")));
        }
        row("Not polynomial", equations, WARM_UP);
        row("With parameters", PARAMETRIC, WARM_UP);
        row("A quadratic", List.of("x^2 - 5*x + 6 = 0"), 100 * WARM_UP);
        for (String name : List.of("katsura-5", "katsura-8", "cyclic-6", "eco-10")) {
            row(name, List.of(Families.system(name)), 1);
        }
        row("x^1000 - x - 1", List.of("x^1000 - x - 1"), 1);
    }

    private static void row(String name, List<String> inputs, int warmUp) {
        double run = 0;
        double check = 0;
        for (String input : inputs) {
            Request request = Request.of("solve", input);
            Report report = Staircase.run(request);
            for (int k = 1; k < warmUp; k++) {
                report = Staircase.run(request);
            }
            run += Measure.best(() -> Measure.of(() -> Staircase.run(request).toJson()))
                    .seconds();
            check += check(SystemReader.problem(input, null), report);
        }
        Markdown.row(
                name,
                String.format(Locale.ROOT, "%.5f", run),
                String.format(Locale.ROOT, "%.5f", check),
                String.format(Locale.ROOT, "%.1f%%", 100 * check / run));
    }

    private static double check(Problem problem, Report report) {
        boolean real = report.has("domain") && report.text("domain").equals("real");

        return Measure.best(() -> Measure.of(() -> {
                    LastCheck.ofSolutions(problem, report);
                    LastCheck.ofGeneral(problem, real, report);
                    LastCheck.ofBranches(problem, report);
                }))
                .seconds();
    }
}
