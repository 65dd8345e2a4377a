package staircase.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
    private static final String CIRCLE = "x^2 + y^2 = 4\nx*y = 1\n";

    private record Outcome(int status, String out, String err) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    private static Outcome run(String input, String... arguments) {
        return run(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), arguments);
    }

    private static Outcome run(InputStream in, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Outcome(new Command(in, out, err, false).execute(arguments), out.toString(), err.toString());
    }

    @Test
    void textLeadsWithTheSummary(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("circle.txt"), CIRCLE);
        Outcome outcome = run("", "solve", file.toString());
        assertEquals(0, outcome.status());
        assertTrue(outcome.out().startsWith("4 solutions, all real.\n"), outcome.out());
        assertEquals("", outcome.err());
    }

    @Test
    void solutionsAreATableAndTheRestWaitsForVerbose() {
        String brief = run("x^2 = 2, (y - 1)^2 = 0", "solve", "-").out();
        assertTrue(brief.endsWith("""
                #   x                              y   multiplicity
                1   -sqrt(2) = -1.41421356237310   1   2
                2   sqrt(2) = 1.41421356237310     1   2

                Proved.

                """), brief);
        String verbose =
                run("x^2 = 2, (y - 1)^2 = 0", "solve", "-", "--verbose").out();
        assertTrue(verbose.startsWith(brief) && verbose.contains("RUR:") && verbose.contains("Proof: "), verbose);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve - | x*(x - 1), x*y | Isolated points:",
                "solve - | x^2 >= 2 | sqrt(2) = 1.41421356237310   <= x <   infinity",
                "solve - | sqrt(x) = x - 2 | x = 1 is extraneous",
                "solve - | sin(t) = 1/2 | pi/6 = 0.523598775598299 (30 degrees)",
                "cases - | parameters: a;a*x = 1 | If a = 0: no solution.",
                "rur - | x^2 = 2 | at each root of T^2 - 2:",
                "pur - | x^2 = 2 | x = T",
                "hermite - | x^2 = 2 | 0   4",
                "groebner - --order lex | x = y, x*y = 1 | Basis (lex, x > y):",
                "divide - --poly x^2 | x - 1 | (x + 1) * (x - 1)",
                "member - --poly x^3+y | x^2 + y^2 - 4, x*y - 1 | 4*x",
                "eliminate - | x = t^2, y = t^3 | x^3 - y^2 = 0",
                "points - | 0,0;1,1 | Monomial basis:",
                "fibres - | x^2 = y, y^2 = y | Fibre sizes:",
                "eliminant - | x^2 = y, y^2 = y | Eliminant: y^2 - y"
            })
    void everyTaskReadsAsAnAnswer(String line, String input, String expected) {
        String text = run(input.replace(';', '\n'), line.split(" ", -1)).out();
        assertTrue(text.contains(expected), text);
        assertFalse(text.contains("Status:") || text.contains("Variables:"), text);
    }

    @Test
    void theVersionIsThatOfTheBuild() throws IOException {
        String version = run("", "--version").out().replace("staircase", "").trim();
        assertTrue(Files.readString(Path.of("pom.xml")).contains("<version>" + version + "</version>"), version);
    }

    @Test
    void optionsReachTheSolver() throws IOException {
        JsonNode report = run(
                        CIRCLE, "solve", "-", "--json", "--digits", "3", "--minimal-polynomials", "--separating", "-x")
                .json();
        assertEquals("-x", report.at("/rur/separating").asText());
        assertEquals("-1.93", report.at("/solutions/0/coordinates/0/text").asText());
        assertEquals(
                "x^4 - 4*x^2 + 1",
                report.at("/solutions/0/coordinates/0/minimalPolynomial").asText());
    }

    @Test
    void theReportIsTheSameWithAnyNumberOfThreads() {
        String input = "x^3 + 3^200*y^2 - z, y^3 - 5^150*x*z + 1, z^2 - x*y + 7^99";
        Set<String> reports = Stream.of("1", "2", "7")
                .map(threads ->
                        run(input, "solve", "-", "--json", "--threads", threads).out())
                .collect(Collectors.toSet());
        assertEquals(1, reports.size());
    }

    @Test
    void badInputGivesItsPlaceAndStatusTwo() throws IOException {
        Outcome outcome = run("x = 1\ny = log(y)", "solve", "-", "--json");
        assertEquals(2, outcome.status());
        assertEquals(2, outcome.json().at("/error/line").asInt());
        assertEquals(5, outcome.json().at("/error/column").asInt());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "frobnicate -",
                "solve - --colour",
                "solve - --threads 0",
                "solve - --timeout x",
                "solve /no/file"
            })
    void badUsageIsStatusTwoWithAMessage(String line) throws IOException {
        Outcome outcome = run(CIRCLE, (line + " --json").split(" ", -1));
        assertEquals(2, outcome.status());
        assertFalse(outcome.json().at("/error/message").asText().isEmpty());
    }

    @Test
    void limitsAreStatusThree() {
        assertEquals(3, run(CIRCLE, "solve", "-", "--digits", "10001").status());
    }

    @Test
    void theTimeoutHoldsEvenWhileInputNeverEnds() throws IOException {
        try (PipedOutputStream silent = new PipedOutputStream()) {
            Outcome outcome = run(new PipedInputStream(silent), "solve", "-", "--timeout", "0.05");
            assertEquals(3, outcome.status());
            assertTrue(outcome.err().contains("timeout"));
        }
    }

    @Test
    void runningOutOfMemoryIsALimitAndNoStackTrace() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx24m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "hermite",
                        "-")
                .start();
        process.getOutputStream().write("x^140 = 2, y^140 = 3".getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().close();
        String message = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(3, process.waitFor());
        assertTrue(message.contains("memory") && !message.contains("\tat "), message);
    }
}
