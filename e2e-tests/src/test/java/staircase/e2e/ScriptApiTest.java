package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.Request;
import staircase.Staircase;

class ScriptApiTest extends BrowserTest {
    @ParameterizedTest
    @CsvSource({"'', wasm", "?engine=js, js"})
    @OpensItsOwnPage
    void theOneFileVersionAnswersFromAFileAddress(String search, String engine) {
        app.open(ONE_FILE + search);
        assertEquals(Staircase.run(Request.of("solve", CIRCLE)).toJson(), app.run("solve", CIRCLE, Map.of()));
        assertEquals(engine, app.script("return staircase.engine"));
    }

    @Test
    void optionsMayBeNumbersAndBooleans() {
        Request request = Request.of("solve", CIRCLE).with("digits", "30").with("real");
        assertEquals(
                Staircase.run(request).toJson(),
                app.run("solve", CIRCLE, Map.of("digits", 30, "real", true, "steps", false, "threads", 2)));
    }

    @Test
    void aRepeatedOptionABadTimeoutAndABadNumberOfThreadsAreRefused() {
        assertTrue(app.run("points", "1, 2", Map.of("order", List.of("lex", "grlex")))
                .contains("more than once"));
        assertTrue(app.run("solve", CIRCLE, Map.of("threads", 0)).contains("--threads"));
        assertTrue(app.run("solve", CIRCLE, Map.of("timeout", "soon")).contains("--timeout cannot be"));
    }

    @Test
    void runsAtOnceEachGetTheirOwnReport() {
        Object equations = app.script("""
                const runs = [1, 2, 3, 4, 5, 6, 7].map(k => staircase.run({task: "solve", input: "x = " + k}));
                return Promise.all(runs).then(reports => reports.map(report => report.equations).join());""");
        assertEquals("x - 1,x - 2,x - 3,x - 4,x - 5,x - 6,x - 7", equations);
    }
}
