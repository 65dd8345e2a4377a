package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the page says of itself, and the ways into and back through it. */
class WayfindingTest extends BrowserTest {
    @Test
    void aRefusalNamesTheControlThatIsOnThePage() {
        app.option("separating", "x");
        String shown = app.solve("x = 0\ny^2 = 1");
        assertTrue(shown.contains("“" + app.text("label[for=option-separating]") + "”"), shown);
        assertFalse(shown.contains("--"), shown);
        assertTrue(app.run("solve", "x = 0\ny^2 = 1", Map.of("separating", "x")).contains("--separating"));
    }

    @Test
    void backAndForwardGoThroughTheLinks() {
        app.paste("x = 1");
        for (String value : List.of("2", "3")) {
            app.script("location.hash = 'v=1&input=x%3D" + value + "&task=solve'");
            app.await("the link", () -> input().equals("x=" + value));
        }
        for (String earlier : List.of("x=2", "x = 1")) {
            app.script("history.back()");
            app.await(earlier, () -> input().equals(earlier));
        }
        app.script("history.forward()");
        app.await("the next link", () -> input().equals("x=2"));
        app.paste("x = 4");
        reload();
        assertEquals("x = 4", input());
    }

    @Test
    void onlyALinkToAFileComesWithAWarning() {
        app.solve("x = 1");
        assertEquals(List.of(), app.all(".local-link"));
        app.open(ONE_FILE);
        app.solve("x = 1");
        assertTrue(app.text(".local-link").contains("will not open elsewhere"));
    }

    @Test
    @OpensItsOwnPage
    void theSiteOpenedFromAFileNamesTheOneFilePage() {
        app.driver().get(ONE_FILE.replace("staircase-offline", "index"));
        app.await("the advice", () -> app.text("#result").contains("open staircase-offline.html"));
        // The browser complains of the manifest, which a file may not load.
        loggedErrors();
    }

    @Test
    void theGalleryIsACourseThatStartsWithDivision() {
        assertEquals(
                "1. Division, 2. S-polynomials, 3. Gröbner bases, 4. Membership, 5. Elimination, 6. Solving, 7. Points,"
                        + " 8. Parameters, 9. Applications, From the papers",
                String.join(", ", app.texts("#gallery h3")));
        app.press("Examples");
        app.press("Long division");
        // x^2*y + x*y^2 + y^2 = (x + y)*(x*y - 1) + (y^2 - 1) + x + y + 1.
        app.await("the remainder", () -> app.formulas("#result").contains("x + y + 1"));
        app.press("Examples");
        app.press("Colouring a graph");
        app.await("the colourings", () -> app.text("#result").startsWith("6 solutions"));
        assertEquals(List.of(), app.all(".notes"));
    }
}
