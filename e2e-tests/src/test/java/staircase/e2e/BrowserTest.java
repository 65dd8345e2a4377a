package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.logging.LogEntry;

/**
 * Each test starts on a first visit to the built site, under a sub-path, and fails if the page logs an error. The page's
 * time limits wait for {@link #passTime}, so that a slow machine sees what a fast one does.
 */
abstract class BrowserTest {
    static final String CIRCLE = "x^2 + y^2 = 4\nx*y = 1";
    static final String ONE_FILE =
            SiteServer.builtSite().resolve("staircase-offline.html").toUri().toString();

    static SiteServer server;
    static App app;

    /** One server and one browser serve all the classes that run in this JVM. */
    @BeforeAll
    static void startTheBrowser() throws IOException {
        if (app == null) {
            Installed.program("CHROMIUM", "chromium", "chromium-browser", "google-chrome");
            Installed.program("CHROMEDRIVER", "chromedriver");
            server = new SiteServer(SiteServer.builtSite(), "/some/path/", 0);
            app = new App(Chromium.lightest());
            Runtime.getRuntime().addShutdownHook(new Thread(app::close));
        }
    }

    @BeforeEach
    void visit(TestInfo test) throws IOException {
        startAfresh();
        if (!getClass().isAnnotationPresent(OpensItsOwnPage.class)
                && !test.getTestMethod().orElseThrow().isAnnotationPresent(OpensItsOwnPage.class)) {
            app.open(server.address());
        }
    }

    /** Leaves an empty tab, in a browser that has no stored work. */
    static void startAfresh() throws IOException {
        String first = app.driver().getWindowHandle();
        String fresh = app.driver().switchTo().newWindow(WindowType.TAB).getWindowHandle();
        app.driver().switchTo().window(first).close();
        app.driver().switchTo().window(fresh);
        for (String origin : List.of(server.address().replace("/some/path/", ""), "file://")) {
            app.driver()
                    .executeCdpCommand(
                            "Storage.clearDataForOrigin", Map.of("origin", origin, "storageTypes", "local_storage"));
        }
        app.driver().executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", resource("/pace.js")));
    }

    static String resource(String name) throws IOException {
        try (InputStream stream = BrowserTest.class.getResourceAsStream(name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Waits until the page has set a time limit of a second or more, and lets it run out. */
    static void passTime() {
        app.await("a time limit", () -> app.isTrue("pace.hasLimit()"));
        app.script("pace.passTime()");
    }

    @AfterEach
    void nothingWentWrong() {
        assertEquals(List.of(), loggedErrors());
    }

    /**
     * The errors in the console since the last call. The browser looks for a new service worker when it pleases, which
     * may be after a test's own server has gone, and that is no error of the page.
     */
    static List<String> loggedErrors() {
        return app.driver().manage().logs().get("browser").getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("error occurred when fetching the script"))
                .toList();
    }

    /** What the input box shows. */
    static String input() {
        return app.one("#input").getDomProperty("value");
    }

    static void reload() {
        app.driver().navigate().refresh();
        app.awaitStart();
    }

    /** Presses a button that saves a file, and returns the file's text. */
    static String saved(String button) {
        app.script("""
                window.create ??= URL.createObjectURL;
                URL.createObjectURL = blob => create(window.lastSaved = blob);
                HTMLAnchorElement.prototype.click = () => {};""");
        app.click(button);
        return String.valueOf(app.script("return lastSaved.text()"));
    }

    /** Presses a button that copies, and returns what it gave the clipboard. */
    static String copied(String button) {
        app.script("navigator.clipboard.writeText = async text => { window.lastCopied = text; }");
        app.click(button);
        return String.valueOf(app.script("return lastCopied"));
    }

    /** A file of static/examples. */
    static String example(String name) throws IOException {
        return Files.readString(SiteServer.builtSite().resolve("../../../static/examples/" + name));
    }

    /** Cyclic n-roots, which from n = 9 runs for longer than any test waits. */
    static String cyclic(int n) {
        StringBuilder system = new StringBuilder();
        for (int length = 1; length <= n; length++) {
            for (int start = 0; start < (length < n ? n : 1); start++) {
                for (int k = 0; k < length; k++) {
                    system.append(k > 0 ? "*" : start > 0 ? " + " : "")
                            .append("x")
                            .append((start + k) % n);
                }
            }
            system.append(length < n ? " = 0\n" : " = 1\n");
        }
        return system.toString();
    }
}
