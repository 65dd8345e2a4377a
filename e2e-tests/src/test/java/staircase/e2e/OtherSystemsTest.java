package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import staircase.expression.Expansion;
import staircase.expression.PlainText;
import staircase.read.script.ScriptReader;

/** A script must mean to Staircase what it means to its own system, which prints its equations expanded. */
class OtherSystemsTest {
    @TempDir
    private Path folder;

    private static List<String> equations(String text) {
        return PlainText.of(
                Expansion.of(ScriptReader.read(text, null).problem()).equations());
    }

    /** What a program prints, given the script's file as its last argument, after {@code prefix}. */
    private String printed(String script, Path program, String prefix, String... options)
            throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("script"), script);
        Path output = folder.resolve("output");
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(List.of(options));
        command.add(prefix + file);
        Process process =
                new ProcessBuilder(command).redirectOutput(output.toFile()).start();
        process.getOutputStream().close();
        try {
            assertTrue(process.waitFor(Programs.PATIENCE.toSeconds(), TimeUnit.SECONDS));
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(output);
    }

    @Test
    void singular() throws Exception {
        String ring = "ring r = (0, a), (x, y), dp;\n";
        String script = ring + """
                int n = 3; poly f = x2y - 2/3^2*x
                  + y^2^n;
                ideal I = f, diff(f, y), subst(f, x, y + 1);
                I = I, -2^2 + 3/4xy*a, x/2/3 - 2*a*y;
                I[2] = I[2] - x;
                """;
        String printed = printed(script + "print(I); quit;", Installed.program("SINGULAR", "Singular"), "", "-q");
        assertEquals(equations(ring + "ideal I = " + printed + ";"), equations(script));
    }

    @Test
    void macaulay2() throws Exception {
        String ring = "kk = ZZ/101\nR = kk[x_1..x_2, y]\n";
        String script = ring + """
                f = x_1^2^3 - 2^2/3*y + -- half way
                    x_2*y
                I = ideal(f, diff(y, f)) + ideal{sub(f, {y => x_1 - 1}), -2^2*y}
                """;
        String printed = printed(script + "print toString I\n", Installed.program("M2", "M2"), "", "--script");
        assertEquals(equations(ring + "I = " + printed), equations(script));
    }

    @Test
    void maxima() throws Exception {
        String script = """
                a: 2^3^2$ g(u) := u^2 - a*y$ /* two
                lines */ f: g(x + y)
                  - 1/2*x$
                eqs: [f, diff(f, x, 2) + x, subst(3, y, f), subst([x = y^2], f)]$
                """;
        String output = printed(
                script + "grind(expand(eqs))$ tex(expand(f))$",
                Installed.program("MAXIMA", "maxima"),
                "--init-mac=",
                "--very-quiet");
        assertEquals(
                equations("eqs: " + output.substring(output.indexOf('['), output.indexOf("]$") + 2)),
                equations(script));
        assertEquals(
                equations(output.substring(output.indexOf("$$"))).get(0),
                equations(script).get(0));
    }

    @Test
    void sympy() throws Exception {
        String script = """
                import sympy as sp
                x, y = sp.symbols('x y')
                f = (x - sp.Rational(1, 3)*y)**2**2 \\
                    - sp.S(1)/2
                eqs = [
                    f
                    - x,
                    f.diff(x, y),
                    sp.diff(f, y, 2).subs({x: 2}),
                ]
                eqs.append(f.subs([(y, -x**2)]))
                """;
        String[] lines = printed(
                        script
                                + "print([sp.expand(e) for e in eqs]); print(sp.latex(f)); print(sp.mathematica_code(f)); print(sp.octave_code(f))",
                        Installed.pythonWithSympy(),
                        "")
                .split("\n", -1);
        assertEquals(equations(lines[0]), equations(script));
        List<String> f = equations(script.substring(0, script.indexOf("eqs")));
        assertEquals(f, equations(lines[1]));
        assertEquals(f, equations("Solve[" + lines[2] + " == 0, {x, y}]"));
        assertEquals(f, equations("syms x y\nsolve(" + lines[3] + ")"));
    }
}
