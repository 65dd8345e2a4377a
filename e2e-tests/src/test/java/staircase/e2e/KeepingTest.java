package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import staircase.web.engine.Query;
import staircase.web.page.Link;

/** Links, reloads, and that nothing typed is lost. */
class KeepingTest extends BrowserTest {
    private static final String TYPED = "# mine\nθ^2 = 3";

    @Test
    void aLinkCarriesTheInputTheTaskAndTheOptions() throws IOException {
        app.choose("groebner");
        app.option("order", "lex");
        app.solve(CIRCLE);
        String link = copied("#copy-link");
        assertTrue(link.startsWith(server.address() + "#v=1&"));
        startAfresh();
        app.open(link);
        assertTrue(app.formulas(".basis").contains("y^4 - 4*y^2 + 1"));
        assertEquals(CIRCLE, input());
    }

    @Test
    void aReloadKeepsBothTabsAndTheirOptions() {
        app.paste(TYPED);
        app.option("digits", "40");
        app.choose("points");
        app.paste("1, 2");
        reload();
        assertEquals("1, 2", input());
        app.click("#tab-system");
        assertEquals(TYPED, input());
        assertEquals("40", app.one("#option-digits").getDomProperty("value"));
    }

    @Test
    void examplesDoNotDestroyWhatWasTyped() {
        app.paste(TYPED);
        for (String example : List.of("Touching curves", "Points on a grid", "A quintic")) {
            app.press("Examples");
            app.press(example);
            app.await("the gallery to close", () -> app.all("dialog[open]").isEmpty());
        }
        reload();
        app.press("Earlier work");
        assertEquals(List.of(TYPED), app.texts("#earlier pre"));
        app.click("#earlier .card button");
        assertEquals(TYPED, input());
    }

    @Test
    void aLinkDoesNotDestroyWhatWasTypedOnAnEarlierVisit() {
        app.paste(TYPED);
        app.open(server.address() + "#" + Link.encode(Query.of("solve", CIRCLE)));
        assertEquals(CIRCLE, input());
        app.press("Bring it back");
        assertEquals(TYPED, input());
    }

    @Test
    @OpensItsOwnPage
    void aReloadDoesNotOpenALinkAgainOverLaterEdits() {
        app.open(server.address() + "#" + Link.encode(Query.of("solve", CIRCLE)));
        app.paste(TYPED);
        reload();
        assertEquals(TYPED, input());
    }

    @Test
    void aLinkThatWasCutShortChangesNothing() {
        app.paste(TYPED);
        app.open(server.address() + "#v=1&input=x%5E2%3D1");
        assertTrue(app.text("#notice").contains("cut short"));
        assertEquals(TYPED, input());
    }

    @Test
    @OpensItsOwnPage
    void textFromALinkStaysText() {
        String markup = "<b class=injected>x</b>";
        app.open(server.address() + "#" + Link.encode(Query.of("solve", markup).with(markup, markup)));
        assertTrue(app.awaitResult().contains(markup));
        app.paste(markup + markup);
        app.press("Examples");
        app.press("A quintic");
        app.press("Bring it back");
        app.press("Earlier work");
        assertEquals(List.of(markup + markup), app.texts("#earlier pre"));
        assertEquals(List.of(), app.all(".injected"));
    }

    @Test
    void printingGivesEveryRowAndNoControls() {
        app.solve("x^20 = 2");
        app.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        app.script("dispatchEvent(new Event('beforeprint'))");
        assertEquals(20, app.all(".solutions tbody tr").size());
        for (String control : List.of("#input", "#run", "nav", ".sharing", ".save")) {
            assertFalse(app.one(control).isDisplayed(), control);
        }
        assertTrue(app.one("#reading li").isDisplayed());
    }
}
