package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The {@link Corpus} is solved once on the JVM. The manual and the other engines are held to those reports. */
class CorpusTest {
    private static List<Corpus.Case> cases;

    @BeforeAll
    static void solve() throws IOException {
        cases = Corpus.solved();
    }

    @Test
    void theManualNamesEveryKey() throws IOException {
        Map<String, String> firstCaseWithKey = new TreeMap<>();
        for (Corpus.Case each : cases) {
            try (JsonParser parser = new JsonFactory().createParser(each.onTheJvm())) {
                while (parser.nextToken() != null) {
                    if (parser.hasToken(JsonToken.FIELD_NAME)) {
                        firstCaseWithKey.putIfAbsent(parser.currentName(), each.name());
                    }
                }
            }
        }
        assertTrue(firstCaseWithKey.keySet().containsAll(List.of("summary", "closedForm", "message")));
        String reference = Files.readString(Path.of("../docs/report.md"));
        firstCaseWithKey.keySet().removeIf(key -> reference.contains("`" + key + "`"));
        assertEquals(Map.of(), firstCaseWithKey, "keys that docs/report.md does not name");
    }

    /** Wasm and JavaScript give the JVM's reports, character for character. */
    @Nested
    @OpensItsOwnPage
    class InTheBrowser extends BrowserTest {
        @TestFactory
        Stream<DynamicTest> wasm() {
            return agreesWithTheJvm("wasm", "", "");
        }

        /** Only the kernels differ without vector instructions. */
        @TestFactory
        Stream<DynamicTest> scalarWasm() {
            return agreesWithTheJvm("wasm", "?engine=scalar", "kernels");
        }

        @TestFactory
        Stream<DynamicTest> javaScript() {
            return agreesWithTheJvm("js", "?engine=js", "");
        }

        private static Stream<DynamicTest> agreesWithTheJvm(String engine, String search, String file) {
            app.open(server.address() + search);
            assertEquals(engine, app.script("return staircase.engine"));
            // staircase.run parses the worker's text, and printing it again could hide a difference, so the text is
            // taken on its way into the parser.
            app.script("const parse = JSON.parse; JSON.parse = text => parse(window.lastParsed = text);");
            return cases.stream()
                    .filter(each -> each.name().startsWith(file))
                    .map(each -> dynamicTest(each.name(), () -> {
                        app.run(each.task(), each.input(), each.options());
                        assertEquals(each.onTheJvm(), app.script("return lastParsed"), each.name());
                    }));
        }
    }
}
