package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class AccessibilityTest extends BrowserTest {
    /** Runs axe itself, since its Selenium wrapper gives the page a time limit. */
    private static void assertAccessible() throws IOException {
        app.awaitRest();
        if (!app.isTrue("window.axe")) {
            app.script(resource("/axe.min.js"));
        }
        assertEquals(List.of(), app.script("""
                document.getAnimations().forEach(animation => animation.finish());
                // axe checks nothing in a closed dialog, but would spend most of its time on the thousands of nodes there.
                const closed = [...document.querySelectorAll("dialog:not([open])")].map(dialog => [dialog, [...dialog.childNodes]]);
                closed.forEach(([dialog]) => dialog.replaceChildren());
                return axe.run({iframes: false, resultTypes: ["violations"]}).then(results => results.violations
                  .filter(rule => ["serious", "critical"].includes(rule.impact))
                  .map(rule => rule.id + ": " + rule.nodes[0].html))
                  .finally(() => closed.forEach(([dialog, nodes]) => dialog.replaceChildren(...nodes)));"""));
        assertTrue(
                app.isTrue("document.documentElement.scrollWidth <= document.documentElement.clientWidth"),
                "the page scrolls sideways");
    }

    private static void useTheme(String theme) {
        app.driver()
                .executeCdpCommand(
                        "Emulation.setEmulatedMedia",
                        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
    }

    @ParameterizedTest
    @CsvSource({"light, 360", "dark, 1920"})
    void eachPartOfThePagePassesAxe(String theme, int width) throws IOException {
        useTheme(theme);
        app.resize(width, 800);
        assertAccessible();
        app.click("#options summary");
        app.solve("x = log(y)");
        assertAccessible();
        app.solve("x^3 = e*y\ny^2 = 2\ne = 1");
        app.click(".cell");
        app.script("document.querySelectorAll('details').forEach(fold => fold.open = true)");
        app.one(".step");
        assertAccessible();
        for (String dialog : List.of("Examples", "Earlier work", "Manual")) {
            app.press(dialog);
            assertAccessible();
            app.click("dialog[open] .close");
        }
    }

    /** Examples take turns with the two themes, and with a phone and a desktop. */
    @TestFactory
    Stream<DynamicTest> everyExampleIsAnsweredAndPassesAxe() {
        List<String> titles = app.texts("#gallery strong");
        assertTrue(titles.size() >= 20);
        return IntStream.range(0, titles.size())
                .mapToObj(k -> dynamicTest(titles.get(k), () -> {
                    useTheme(k % 2 == 0 ? "light" : "dark");
                    app.resize(k % 3 == 0 ? 1366 : 360, 800);
                    app.script("document.querySelector('[data-opens=gallery]').click()");
                    app.press(titles.get(k));
                    app.await(
                            "the gallery to close",
                            () -> app.all("dialog[open]").isEmpty());
                    String answer = app.awaitResult();
                    assertEquals(List.of(), app.texts("#result .error"), answer);
                    assertAccessible();
                }));
    }

    @Test
    void theKeyboardAloneReachesTheAnswer() {
        app.await("the focus", () -> app.isTrue("document.activeElement.id === 'input'"));
        new Actions(app.driver())
                .sendKeys("x^3 = 2", Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER)
                .perform();
        assertEquals("run", app.script("return document.activeElement.id"));
        app.awaitResult();
        for (int presses = 0; presses < 10 && !app.isTrue("document.activeElement.matches('.cell')"); presses++) {
            new Actions(app.driver()).sendKeys(Keys.TAB).perform();
        }
        new Actions(app.driver()).sendKeys(Keys.ENTER).perform();
        assertTrue(app.text(".detail").contains("1.259921"));
    }

    @Test
    void theAnswerIsAnnouncedAndPicturesHaveWords() {
        app.solve(CIRCLE);
        assertEquals(app.texts(".summary"), app.texts("#announcer"));
        assertTrue(app.one(".real-plane svg").getAccessibleName().contains("4 real solutions"));
        assertTrue(app.one(".staircase svg").getAccessibleName().contains("3 corners"));
    }

    @Test
    void theThemeCanBeSwitchedAndIsKept() {
        useTheme("light");
        app.click("#theme");
        reload();
        assertEquals("dark", app.script("return getComputedStyle(document.body).colorScheme"));
    }

    @Test
    @OpensItsOwnPage
    void mathematicsIsSetInTheShippedFont() {
        for (String address : List.of(server.address(), ONE_FILE)) {
            app.open(address);
            app.solve(CIRCLE);
            app.await("the font", () -> app.isTrue("[...document.fonts].some(font => font.status === 'loaded')"));
            assertTrue(app.one("#result math").getCssValue("font-family").startsWith("\"Staircase Math\""));
        }
    }
}
