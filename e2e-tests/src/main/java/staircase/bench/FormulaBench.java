package staircase.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import staircase.e2e.Programs;
import staircase.expression.PlainText;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.read.system.SystemReader;

/** The answer for general values of the parameters, beside Singular over the rational functions and SymPy. */
final class FormulaBench {
    private static final List<String> QUESTIONS = List.of(
            "law-of-cosines",
            "shell-modes",
            "feedback-loop",
            "seir-equilibria",
            "three-joint-leg",
            "nearest-on-saddle",
            "level-set-ratio");

    private FormulaBench() {}

    static void formulas() {
        Markdown.table(
                "Seconds for `--generic`",
                "System",
                "Chromium, first run",
                "Chromium",
                "Singular `std`",
                "SymPy `solve`");
        try (Tab tab = new Tab("")) {
            QUESTIONS.forEach(name -> row(tab, name, read(name), Map.of("generic", true)));
            row(tab, "linear-4", linear(4), Map.of("generic", true));
            row(tab, "linear-5", linear(5), Map.of("generic", true));
            Markdown.table("Seconds for a point alone, and for all the cases", "Request", "Chromium");
            Markdown.row(
                    "harmonic-balance `--generic --at`",
                    tab.best("solve", read("harmonic-balance"), Map.of("generic", true, "at", "a=1.02")));
            for (String name : List.of("nearest-on-saddle", "seir-equilibria")) {
                Markdown.row(name + " `cases`", tab.best("cases", read(name), Map.of()));
            }
        }
    }

    private static String read(String name) {
        return Peers.read("solver-core/src/test/resources/formulas/" + name + ".txt");
    }

    private static void row(Tab tab, String name, String input, Map<String, ?> options) {
        PolynomialSystem read = SystemReader.read(input, null);
        // Numbered names, since the peers reserve some of those that people use.
        List<String> names = Families.each(1, read.ring().size(), k -> "v" + k);
        Ring ring = new Ring(read.ring().field(), names, read.ring().order());
        String equations = String.join(
                ",",
                PlainText.of(read.equations().stream()
                        .map(f -> f.primitive().map(ring, m -> m))
                        .toList()));
        String unknowns = String.join(",", names.subList(0, read.variables().size()));
        String parameters = String.join(",", names.subList(read.variables().size(), names.size()));
        Markdown.row(
                name,
                tab.once("solve", input, options),
                tab.best("solve", input, options),
                Peers.singular(
                        "ring r=(0," + parameters + "),(" + unknowns + "),dp; option(redSB); ideal I=" + equations
                                + "; ideal G=std(I);",
                        10),
                sympy("from sympy import *\nvar('" + String.join(" ", names) + "')\nassert solve(["
                        + equations.replace("^", "**") + "], [" + unknowns + "])"));
    }

    private static Measure sympy(String script) {
        try {
            return Peers.printed(List.of(Programs.pythonWithSympy().toString(), Peers.file(script)), 0, 10)
                    .time();
        } catch (IOException | InterruptedException | IllegalStateException absent) {
            return Measure.MISSING;
        }
    }

    /** The general system of n linear equations. */
    private static String linear(int n) {
        List<String> parameters = Families.each(0, n * n + n - 1, k -> "a" + k);
        List<String> equations = Families.each(
                0,
                n - 1,
                i -> String.join(" + ", Families.each(0, n - 1, j -> parameters.get(n * i + j) + "*x" + j)) + " = "
                        + parameters.get(n * n + i));
        return "parameters: " + String.join(", ", parameters) + "\n" + String.join("\n", equations);
    }
}
