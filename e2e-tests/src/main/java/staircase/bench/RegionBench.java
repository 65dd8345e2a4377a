package staircase.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.Request;
import staircase.Staircase;
import staircase.e2e.Programs;
import staircase.expression.PlainText;
import staircase.poly.PolynomialSystem;
import staircase.read.system.SystemReader;
import staircase.report.Report;

/** The numbers of real solutions over the parameters, beside QEPCAD. */
final class RegionBench {
    /** Each is a name, the parameters, and the lines. */
    private static final List<String> CASES = List.of(
            "Quadratic; a, b, c; a*x^2 + b*x + c = 0",
            "Cubic; p, q; x^3 + p*x + q = 0",
            "Quartic; p, q, r; x^4 + p*x^2 + q*x + r = 0",
            "Irrational ends; a; x^3 - 2*x = a",
            "Positive steady states; a, b; a*x^2 = (b*x - 1/20)*(1 + x^2); x > 0; a > 0; b > 0",
            "Two lines; a, b, c, d, p, q; a*x + b*y = p; c*x + d*y = q",
            "Circle and line; m, k; x^2 + y^2 = 1; y = m*x + k",
            "Circle and hyperbola; a; x^2 + y^2 = 4; x*y = a",
            "Two circles; d, r; x^2 + y^2 = 1; (x - d)^2 + y^2 = r^2",
            "A root from infinity; a; a*x^2 + x = 1; y^2 = x",
            "Bistable switch; k; u*(1 + v^2) = k; v*(1 + u^2) = k; u > 0; v > 0",
            "Normals to an ellipse; a, b; x^2 + 4*y^2 = 4; 4*y*(x - a) = x*(y - b)",
            "Lens formula; u, f; 1/u + 1/v = 1/f",
            "Reach of an arm; a, b; 2*cos(p) + cos(p + q) = a; 2*sin(p) + sin(p + q) = b");

    /** Drags the plane by a step, and gives the seconds until the next picture has been drawn. */
    private static final String DRAG = """
            const picture = document.querySelector(".explorer .picture"), start = performance.now();
            picture.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowLeft"}));
            return new Promise(resolve => requestAnimationFrame(() =>
              setTimeout(() => resolve((performance.now() - start) / 1000))));""";

    private RegionBench() {}

    static void regions() {
        Markdown.table(
                "Regions, in seconds", "System", "Counts", "Chromium, with the cases", "QEPCAD, the same counts");
        try (Tab tab = new Tab("")) {
            for (String line : CASES) {
                int name = line.indexOf("; ");
                String input = "parameters: " + line.substring(name + 2).replace("; ", "\n");
                Report report = Staircase.run(Request.of("solve", input));
                List<Integer> counts = report.parts("regions").stream()
                        .map(region -> region.count("real"))
                        .toList();
                Markdown.row(
                        line.substring(0, name),
                        counts.stream().map(String::valueOf).collect(Collectors.joining(", ")),
                        tab.best("solve", input, Map.of()),
                        report.has("reduction") ? Measure.MISSING : qepcad(SystemReader.read(input, null), counts));
            }
            tab.app.solve(Peers.read("static/examples/normals-to-an-ellipse.txt"));
            double worst = IntStream.range(0, 5)
                    .mapToDouble(k -> tab.number(DRAG))
                    .max()
                    .orElseThrow();
            Markdown.row("Shading after a move, worst of 5", "", new Measure(worst, 0), "");
        }
    }

    /**
     * One run for each count that is not 0, asking where the first unknown has exactly so many values. Its quantifiers
     * count one variable only, which for two unknowns can be an easier question than ours.
     */
    private static Measure qepcad(PolynomialSystem system, List<Integer> counts) {
        String program = Programs.find("QEPCAD", "qepcad").map(String::valueOf).orElse(null);
        if (program == null) {
            return Measure.MISSING;
        }
        List<String> unknowns = system.variables();
        String formula = Stream.concat(
                        system.equations().stream().map(f -> PlainText.of(f.primitive()) + " = 0"),
                        system.conditions().stream().map(PlainText::of))
                .collect(Collectors.joining(" /\\ "))
                .replace('*', ' ');
        String others =
                unknowns.stream().skip(1).map(name -> "(E " + name + ")").collect(Collectors.joining());
        double seconds = 0;
        for (int count : counts.stream().filter(count -> count > 0).toList()) {
            String script = String.format(
                    Locale.ROOT,
                    "[]%n(%s,%s)%n%d%n(X%d %s)%s[%s].%nfinish%n",
                    String.join(",", system.parameters()),
                    String.join(",", unknowns),
                    system.parameterCount(),
                    count,
                    unknowns.get(0),
                    others,
                    formula);
            Peers.Printed run =
                    Peers.peer("sh", 30, List.of("-c", "exec \"$0\" +N20000000 < \"$1\"", program, Peers.file(script)));
            if (!run.output().contains("An equivalent quantifier-free formula")) {
                return Measure.UNFINISHED;
            }
            seconds += run.time().seconds();
        }
        return new Measure(seconds, 0);
    }
}
