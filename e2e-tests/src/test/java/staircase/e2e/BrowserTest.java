package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.logging.LogEntry;

/** Each test starts on a first visit to the built site, under a sub-path, and fails if the page logs an error. */
abstract class BrowserTest {
    static final String CIRCLE = "x^2 + y^2 = 4\nx*y = 1";
    static final String ONE_FILE =
            SiteServer.builtSite().resolve("staircase-offline.html").toUri().toString();

    static final SiteServer server = startServer();
    static final App app = new App();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(app::close));
    }

    private static SiteServer startServer() {
        try {
            return new SiteServer(SiteServer.builtSite(), "/some/path/", 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @BeforeEach
    void visitAfresh() {
        String first = app.driver().getWindowHandle();
        String fresh = app.driver().switchTo().newWindow(WindowType.TAB).getWindowHandle();
        app.driver().switchTo().window(first).close();
        app.driver().switchTo().window(fresh);
        app.driver()
                .executeCdpCommand(
                        "Storage.clearDataForOrigin",
                        Map.of("origin", server.address().replace("/some/path/", ""), "storageTypes", "local_storage"));
        app.open(server.address());
    }

    @AfterEach
    void nothingWentWrong() {
        assertEquals(List.of(), loggedErrors());
    }

    /** The errors in the console since the last call. */
    static List<String> loggedErrors() {
        return app.driver().manage().logs().get("browser").getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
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
