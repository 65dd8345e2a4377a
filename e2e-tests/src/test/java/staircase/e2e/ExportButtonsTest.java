package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import staircase.Request;
import staircase.Staircase;
import staircase.web.engine.Query;
import staircase.web.page.Link;

/** The page saves the files that the JVM writes, which {@link ExportsTest} runs in the programs that they are for. */
class ExportButtonsTest extends BrowserTest {
    @Test
    void jsonIsTheCommandsReport() {
        app.solve(CIRCLE);
        assertEquals(Staircase.run(Request.of("solve", CIRCLE)).toJson() + "\n", saved("[aria-label='Export JSON']"));
    }

    @TestFactory
    Stream<DynamicTest> everyButtonSavesWhatTheJvmWrites() throws IOException {
        return Stream.of(
                saves("solve", ExportsTest.AWKWARD),
                saves("solve", ExportsTest.AWKWARD, "field", "GF(32003)"),
                saves("solve", "sin(t) = x, 2*x = 1"),
                saves("solve", ExportsTest.inEveryLetter()),
                saves("member", CIRCLE, "poly", "x^3 + y", "steps", "true"),
                saves("eliminate", "x = 3t/(1 + t^3)\ny = 3t^2/(1 + t^3)"),
                saves("groebner", ExportsTest.LONG),
                saves("cases", ExportsTest.FORMULAS, "generic", "true"),
                saves("cases", "parameters: a, b\na*x^2 = b", "at", "a=1, b=-1/2"),
                saves("points", example("gao-13-points.csv"), "steps", "true"));
    }

    /** Options are names and values in turn. */
    private static DynamicTest saves(String task, String input, String... options) {
        return dynamicTest(task + " " + input.lines().findFirst().orElseThrow(), () -> {
            Query query = Query.of(task, input);
            for (int k = 0; k < options.length; k += 2) {
                query = query.with(options[k], options[k + 1]);
            }
            app.driver().get(server.address() + "#" + Link.encode(query));
            app.await("the link to be taken", () -> app.isTrue("!location.hash"));
            app.awaitResult();
            Map<String, String> written = ExportsTest.exports(task, input, options);
            assertEquals(written.size(), app.all("[aria-label^='Export ']").size());
            written.forEach((label, text) ->
                    assertEquals(plain(text), plain(saved("[aria-label='Export " + label + "']")), label));
        });
    }

    /** A file loses its byte order mark and its carriage returns on the way from the browser to the test. */
    private static String plain(String text) {
        return text.replace("\uFEFF", "").replace("\r", "");
    }
}
