package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import staircase.Request;
import staircase.Staircase;
import staircase.StaircaseException;

/** The main path, over HTTP and from a file: typing, solving, a mistake, and Stop. */
class TypingTest extends BrowserTest {
    private static void visit(boolean fromFile) {
        app.open(fromFile ? ONE_FILE : server.address());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @OpensItsOwnPage
    void aSmallSystemIsTypesetAndSolvedWhileItIsTyped(boolean fromFile) {
        visit(fromFile);
        app.one("#input").sendKeys(CIRCLE);
        app.await(
                "the answer",
                () -> app.all("#result[data-state=done] .solutions tbody tr").size() == 4);
        assertTrue(app.text(".summary").startsWith("4 solutions, all real"));
        assertEquals(List.of("x^2 + y^2 - 4 = 0", "x*y - 1 = 0"), app.formulas("#reading li"));
        assertEquals(2, app.all("#reading math msup").size());
        assertEquals(4, app.formulas(".monomial-basis").size());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @OpensItsOwnPage
    void aMistakeIsUnderlinedAndExplainedInTheCommandsWords(boolean fromFile) {
        visit(fromFile);
        String input = "x = 1\ny + log(y)";
        String message = assertThrows(StaircaseException.class, () -> Staircase.run(Request.of("solve", input)))
                .getMessage();
        app.one("#input").sendKeys(input);
        app.await("the message", () -> app.text("#mistake").equals(message));
        assertEquals(List.of("log"), app.texts("#underlay mark"));
        app.click("#run");
        assertEquals(message, app.awaitResult());
        assertEquals(input, input());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @OpensItsOwnPage
    void stopEndsALongRunAtOnceAndTheNextOneWorks(boolean fromFile) {
        visit(fromFile);
        app.paste(cyclic(9));
        app.one("#input").sendKeys(Keys.chord(Keys.CONTROL, Keys.ENTER));
        app.await("a phase", () -> !List.of("", "Starting…", "Reading…").contains(app.text("#phase")));
        // The message is there when the click returns: Stop waits for nothing.
        assertEquals(
                "Stopped. Your input is unchanged.",
                app.script("document.getElementById('stop').click(); return result.textContent"));
        assertEquals(cyclic(9), input());
        assertTrue(app.solve(CIRCLE).startsWith("4 solutions"));
    }

    @Test
    void aLargeSystemWaitsForRun() {
        app.paste(cyclic(9));
        passTime();
        assertTrue(app.awaitResult().contains("Press Run"));
        assertEquals(9, app.formulas("#reading li").size());
    }

    @Test
    void aTimeoutEndsTheRun() {
        assertTrue(app.run("solve", cyclic(9), Map.of("timeout", 0.3)).contains("time limit"));
        assertTrue(app.run("solve", CIRCLE, Map.of("timeout", 100)).contains("\"degree\":4"));
    }

    @Test
    void afterATrapTheInputIsThereAndTheNextRunWorks() {
        app.script("""
                const post = Worker.prototype.postMessage;
                Worker.prototype.postMessage = function (message, ...rest) {
                  post.call(this, window.breaking && message.task === "solve" ? {...message, options: ["odd"]} : message, ...rest);
                };
                window.breaking = true;""");
        assertTrue(app.solve(CIRCLE).startsWith("The solver stopped unexpectedly"));
        assertEquals(CIRCLE, input());
        app.script("window.breaking = false");
        assertTrue(app.solve(CIRCLE).startsWith("4 solutions"));
    }

    @Test
    void aRunThatTookThePageDownIsNotStartedAgain() {
        app.paste(cyclic(9));
        app.click("#run");
        reload();
        assertTrue(app.awaitResult().startsWith("The last run did not finish"));
        assertEquals(cyclic(9), input());
    }

    @Test
    void aFileIsDecodedByTheCore(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("system.txt"), "α² = 2", StandardCharsets.UTF_16);
        app.one("#file").sendKeys(file.toString());
        assertTrue(app.awaitResult().startsWith("2 solutions"));
        assertEquals("α² = 2", input());
    }

    @Test
    void aDroppedTableGoesToThePointsTab() {
        app.script("""
                const data = new DataTransfer();
                data.items.add(new File(["a,b\\n1,2\\n1,3\\n"], "design.csv"));
                document.body.dispatchEvent(new DragEvent("drop", {dataTransfer: data, bubbles: true}));""");
        assertTrue(app.awaitResult().startsWith("2 points"));
        assertEquals("true", app.one("#tab-points").getDomAttribute("aria-pressed"));
    }

    @Test
    void aHugePasteIsSolvedWholeThoughOnlyItsStartIsShown() {
        assertTrue(app.solve("x = 0" + " + 1".repeat(50_000)).startsWith("1 solution"));
        assertTrue(input().length() < 10_000);
        assertEquals(List.of("50000"), app.formulas(".solutions td"));
    }
}
