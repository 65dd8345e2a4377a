package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.e2e.Installed.checkEach;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.Request;
import staircase.Staircase;
import staircase.export.Export;
import staircase.read.text.Characters;
import staircase.report.Report;

/** Each export goes through the program that it is for. {@link ExportButtonsTest} shows that the page saves the same. */
class ExportsTest {
    static final String AWKWARD = "lambda^2/3 + ring^2 = 0.5\nlambda*ring*θ = 1\nθ^2 = 7/2 - θ";
    static final String LONG = "(x + y + z + 1)^26 = 10^4400/3";
    static final String FORMULAS = "parameters: a, mass\n(a*x^2 + x - mass/2)*(x^5 + mass*x + 1)";

    @TempDir
    Path folder;

    private Map<String, String> exports = Map.of();

    /** The text of each export of an answer, by its label. Options are names and values in turn. */
    static Map<String, String> exports(String task, String input, String... options) {
        Request request = Request.of(task, input);
        for (int k = 0; k < options.length; k += 2) {
            request = request.with(options[k], options[k + 1]);
        }
        Report report = Staircase.run(request);
        return Export.of(report, report.toJson()).stream()
                .collect(Collectors.toMap(Export::label, export -> export.text().get()));
    }

    /** A system whose names hold every letter that a name may have. */
    static String inEveryLetter() {
        List<String> names = new ArrayList<>(List.of("für", "жук", "ü_1"));
        String letters = IntStream.range(128, 0x500)
                .filter(Characters::isLetter)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        for (int start = 0; start < letters.length(); start += 32) {
            names.add("x" + letters.substring(start, Math.min(letters.length(), start + 32)));
        }
        return "variables: " + String.join(", ", names) + "\n" + String.join("\n", names);
    }

    private void ask(String task, String input, String... options) {
        exports = exports(task, input, options);
    }

    private String export(String label) {
        return exports.get(label);
    }

    private String singular() throws Exception {
        String output = through(export("Singular"), Installed.program("SINGULAR", "Singular"), "-q");
        assertFalse(output.contains("? "), output);
        return output;
    }

    private String macaulay2() throws Exception {
        return through(export("Macaulay2"), Installed.program("M2", "M2"), "--script");
    }

    private String sympy() throws Exception {
        return through(export("SymPy"), Installed.pythonWithSympy());
    }

    /** Runs the SymPy export with this line in place of its last, which computes the basis. */
    private String sympy(String line) throws Exception {
        String script = export("SymPy");
        return through(script.substring(0, script.indexOf("print(groebner(")) + line, Installed.pythonWithSympy());
    }

    /** Compiles the LaTeX export, and returns it. */
    private String latex() throws Exception {
        String output = through(
                export("LaTeX"), Installed.program("PDFLATEX", "pdflatex"), "-halt-on-error", "-no-shell-escape");
        assertTrue(output.contains("Output written"), output);
        assertFalse(Files.readString(folder.resolve("export.log"), StandardCharsets.ISO_8859_1)
                .contains("Missing character"));
        return Files.readString(folder.resolve("export.txt"));
    }

    private String through(String script, Path program, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(List.of(arguments));
        command.add(Files.writeString(folder.resolve("export.txt"), script).toString());
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        process.getOutputStream().close();
        assertTrue(process.waitFor(Programs.PATIENCE.toSeconds(), TimeUnit.SECONDS));
        String text = Files.readString(output, StandardCharsets.ISO_8859_1);
        assertEquals(0, process.exitValue(), text);
        return text;
    }

    @ParameterizedTest
    @CsvSource({"Q", "GF(32003)"})
    void theOtherSystemsCountTheSameSolutions(String field) throws Throwable {
        ask("solve", AWKWARD, "field", field);
        assertTrue(export("JSON").contains("\"summary\":\"8 "));
        checkEach(
                () -> assertTrue(singular().startsWith("dimension 0\ndegree 8\n")),
                () -> assertEquals("(0, 8)\n", macaulay2()),
                () -> assertTrue(sympy().contains(field.equals("Q") ? "QQ" : "32003")));
    }

    @ParameterizedTest
    @CsvSource({"Q", "GF(32003)"})
    void msolveCountsTheSameSolutions(String field) throws Exception {
        Path msolve = Installed.msolve();
        ask("solve", AWKWARD, "field", field);
        assertTrue(
                through(export("msolve"), msolve, "-P", "2", "-f").matches("(?s)\\[0,\\s*\\[\\d+,\\s*\\d+,\\s*8,.*"));
    }

    @Test
    void theOtherSystemsFindTheSameNormalForm() throws Throwable {
        ask("member", "x^2 + y^2 = 4\nx*y = 1", "poly", "x^3 + y", "steps", "true");
        checkEach(
                () -> assertTrue(singular().contains("\n4*x\n")),
                () -> assertTrue(macaulay2().endsWith("4*x\n")),
                () -> assertTrue(sympy().endsWith(", 4*x)\n")),
                () -> assertTrue(latex().contains("Normal form")));
    }

    @Test
    void theOtherSystemsFindTheSameImplicitEquation() throws Throwable {
        ask("eliminate", "x = 3t/(1 + t^3)\ny = 3t^2/(1 + t^3)");
        checkEach(
                () -> assertTrue(singular().contains("x^3+y^3-3*x*y")),
                () -> assertTrue(macaulay2().contains("x^3+y^3-3*x*y")),
                () -> assertTrue(sympy().endsWith("[x**3 - 3*x*y + y**3]\n")));
    }

    /** Each order takes another term of this polynomial first. */
    @ParameterizedTest
    @CsvSource({"lex, x^2+x*z^2+y^3", "grlex, x*z^2+y^3+x^2", "grevlex, y^3+x*z^2+x^2"})
    void aBasisIsComputedInItsOwnOrder(String order, String basis) throws Throwable {
        ask("groebner", "variables: x, y, z\nx^2 + x*z^2 + y^3", "order", order);
        checkEach(
                () -> assertTrue(singular().endsWith("=" + basis + "\n")),
                () -> assertTrue(macaulay2().endsWith("{" + basis + "}\n")),
                () -> assertTrue(sympy().contains("order='" + order + "'")));
    }

    @Test
    void longSumsAndLongNumbersRun() throws Throwable {
        ask("groebner", LONG);
        String constant = "9".repeat(4399) + "7";
        checkEach(
                () -> assertTrue(singular().contains(constant)),
                () -> assertTrue(macaulay2().contains(constant)),
                // SymPy reads it at once, and would then take long over its basis.
                () -> assertEquals(
                        "3654 -" + constant + "/3\n",
                        sympy("print(len(equations[0].args), equations[0].as_coeff_Add()[0])")));
    }

    @Test
    void formulasGoIntoEveryExport() throws Throwable {
        ask("cases", FORMULAS, "generic", "true");
        assertTrue(export("CSV").contains("sqrt(") && export("CSV").contains("\"x^5 + mass*x + 1\""));
        for (String label : List.of("Singular", "Macaulay2")) {
            assertTrue(export(label).contains("sqrt(") && export(label).contains("each root x of x^5 + v1*x + 1 = 0"));
        }
        String substitute = """
                general = next(iter(solutions.values()))
                print([expand(equations[0].subs(s)) if isinstance(s, dict) else rem(equations[0], s[0], s[1]) for s in general])
                """;
        checkEach(
                () -> assertTrue(latex().contains("\\pm \\sqrt{")),
                () -> assertTrue(singular().startsWith("dimension 0\ndegree 7\n")),
                () -> assertEquals("(0, 7)\n", macaulay2()),
                () -> assertTrue(sympy(substitute).endsWith("[0, 0, 0]\n")));
    }

    @ParameterizedTest
    @CsvSource({
        "'1/x + sqrt(x) = 2'",
        "'sin(t) = x, 2*x = 1'",
        "'x^2 = pi/x'",
        "'x*y = 0, x*(x - 1) = 0, x*z = 0, y^2 + z^2 = 1 - x'"
    })
    void otherKindsOfAnswerAreExportedToo(String input) throws Throwable {
        ask("solve", input);
        assertTrue(export("CSV").lines().count() > 1);
        checkEach(
                () -> assertFalse(latex().contains("(U+")),
                () -> assertTrue(singular().startsWith("dimension")));
    }

    @Test
    void theValuesOfParametersAreStatedAndPutIn() throws Exception {
        ask("cases", "parameters: a, b\na*x^2 = b", "at", "a=1, b=-1/2");
        assertTrue(export("Singular")
                .startsWith("// These are the equations at a = 1, b = -1/2.\nring polynomials = 0, (x)"));
        assertTrue(latex().contains("at $a = 1$,\n$b = - \\frac{1}{2}$"));
    }

    @Test
    void latexPrintsEveryLetterThatANameMayHave() throws Exception {
        ask("solve", inEveryLetter());
        String latex = latex();
        assertTrue(latex.contains("für") && latex.contains("жук") && latex.contains("џ"));
        assertFalse(latex.contains("(U+"));
    }

    @ParameterizedTest
    @CsvSource({
        "solve, lagrange.txt",
        "hermite, tangent.txt",
        "pur, pur-5-1.txt",
        "points, gao-13-points.csv",
        "eliminant, ma-9-1.txt",
        "fibres, pur-5-1.txt",
        "cases, quadratic.txt"
    })
    void latexCompiles(String task, String file) throws Exception {
        ask(task, BrowserTest.example(file), "steps", "true");
        assertFalse(latex().contains("(U+"));
    }

    @Test
    void csvHasNumbersAsNumbersAndNoFormula() {
        ask("solve", "2*x + 3");
        List<String> lines = export("CSV").lines().toList();
        assertEquals("\uFEFF\"multiplicity\",\"real\",\"Re x\",\"Im x\",\"exact x\"", lines.get(0));
        assertTrue(lines.get(1).matches("1,\"yes\",-1\\.50*,0,\"'-3/2\""), lines.get(1));
    }
}
