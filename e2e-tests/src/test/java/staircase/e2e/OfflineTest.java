package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The site without a network, its updates, its size and its privacy. */
class OfflineTest extends BrowserTest {
    private static void awaitServiceWorker() {
        app.await("the service worker", () -> app.isTrue("navigator.serviceWorker.controller"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?engine=js"})
    @OpensItsOwnPage
    void afterOneVisitTheServerIsNotNeeded(String search) throws IOException {
        String address;
        try (SiteServer brief = new SiteServer(SiteServer.builtSite(), "/a/b/", 0)) {
            address = brief.address() + search;
            app.open(address);
            awaitServiceWorker();
        }
        app.open(address);
        assertTrue(app.solve(CIRCLE).startsWith("4 solutions"));
        app.press("Manual");
        app.press("The page");
        assertTrue(app.text("#manual").contains("Offline and private"));
    }

    @Test
    @OpensItsOwnPage
    void updatesTakeOverWholeAndTheOldTabGoesOnWorking(@TempDir Path host) throws IOException {
        publish(host, "app-1/");
        try (SiteServer changing = new SiteServer(host, "/", 0)) {
            app.open(changing.address());
            awaitServiceWorker();
            try (Stream<Path> files = Files.list(host.resolve("app-1"))) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            publish(host, "app-2/");
            Files.delete(host.resolve("app-2/solver.wasm"));
            assertEquals("redundant", update());
            publish(host, "app-3/");
            Files.writeString(host.resolve("app-3/page.js"), "// cut short");
            assertEquals("redundant", update());
            for (String version : List.of("app-4/", "app-5/")) {
                publish(host, version);
                assertEquals("activated", update());
                // The timeout ends the worker, so the old tab needs its own version's script once more.
                app.run("solve", cyclic(9), Map.of("timeout", 0.1));
                assertTrue(app.solve(CIRCLE).startsWith("4 solutions"));
                assertEquals(List.of("app-1/", version), storedVersions());
            }
            reload();
            assertTrue(app.solve(CIRCLE).startsWith("4 solutions"));
            assertTrue(requests().stream().anyMatch(request -> request.endsWith("app-5/solver.wasm")));
            assertFalse(requests().stream().anyMatch(request -> request.contains("app-1")));
        }
    }

    /** A tab of the first release holds no lock. */
    @Test
    @OpensItsOwnPage
    void aTabOfUnknownVersionKeepsEveryCache(@TempDir Path host) throws IOException {
        publish(host, "app-1/");
        app.driver()
                .executeCdpCommand(
                        "Page.addScriptToEvaluateOnNewDocument",
                        Map.of("source", "if (navigator.locks) navigator.locks.request = async () => {};"));
        try (SiteServer changing = new SiteServer(host, "/", 0)) {
            app.open(changing.address());
            awaitServiceWorker();
            for (String version : List.of("app-2/", "app-3/")) {
                publish(host, version);
                assertEquals("activated", update());
            }
            assertEquals(List.of("app-1/", "app-2/", "app-3/"), storedVersions());
        }
    }

    /** Looks for an update, and returns the state in which its service worker ends. */
    private static Object update() {
        return app.script("""
                return new Promise(async resolve => {
                  const registration = await navigator.serviceWorker.ready;
                  registration.onupdatefound = () => registration.installing.onstatechange = ({target}) =>
                    ["activated", "redundant"].includes(target.state) && resolve(target.state);
                  registration.update();
                });""");
    }

    private static Object storedVersions() {
        return app.script("return caches.keys().then(names => names.map(name => name.split(' ').pop()))");
    }

    /** Copies the built site, as the version with this folder's name. */
    private static void publish(Path host, String version) throws IOException {
        Path site = SiteServer.builtSite();
        String real;
        try (Stream<Path> files = Files.list(site)) {
            real = files.filter(Files::isDirectory).findFirst().orElseThrow().getFileName() + "/";
        }
        Files.createDirectories(host.resolve(version));
        try (Stream<Path> files = Files.walk(site)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = site.relativize(file).toString().replace(real, version);
                String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
                Files.writeString(host.resolve(name), bytes.replace(real, version), StandardCharsets.ISO_8859_1);
            }
        }
    }

    private static List<String> requests() {
        return String.valueOf(
                        app.script("return performance.getEntriesByType('resource').map(r => r.name).join('\\n')"))
                .lines()
                .toList();
    }

    @Test
    void itInstallsAsAnAppAndOffersTheOneFileVersion() {
        // Only the whole browser installs apps.
        try (App whole = new App(Chromium.browser())) {
            whole.open(server.address());
            assertEquals(
                    List.of(),
                    whole.driver()
                            .executeCdpCommand("Page.getInstallabilityErrors", Map.of())
                            .get("installabilityErrors"));
        }
        assertEquals(
                server.address() + "staircase-offline.html",
                app.one("#manual a[download]").getDomProperty("href"));
    }

    @Test
    void noRequestLeavesTheOriginAndThePolicySaysSo() {
        app.solve(CIRCLE);
        assertFalse(requests().isEmpty());
        requests().forEach(request -> assertTrue(request.startsWith(server.address()), request));
        String policy = app.one("meta[http-equiv]").getDomAttribute("content");
        assertTrue(policy.matches("default-src 'none'(; [a-z-]+ '(self|none)')+"), policy);
    }

    @Test
    @OpensItsOwnPage
    void thePolicyIsInForce() throws IOException {
        try (SiteServer other = new SiteServer(SiteServer.builtSite(), "/", 0)) {
            for (String address : List.of(server.address(), ONE_FILE)) {
                app.open(address);
                app.script("return fetch(arguments[0], {mode: 'no-cors'}).catch(() => 0)", other.address());
                // The refusal is logged twice, and fetch's own line is the last.
                app.await("the refusal", () -> loggedErrors().toString().contains("Fetch API cannot load"));
            }
            assertEquals(List.of(), other.served());
        }
    }

    @Test
    @OpensItsOwnPage
    void theFirstLoadIsUnderOneAndAHalfMbGzippedAndTheOneFileUnder4() throws IOException {
        try (SiteServer counting = new SiteServer(SiteServer.builtSite(), "/", 0)) {
            app.open(counting.address());
            app.solve(CIRCLE);
            awaitServiceWorker();
            ByteArrayOutputStream total = new ByteArrayOutputStream();
            for (Path file : Set.copyOf(counting.served())) {
                try (OutputStream gzip = new GZIPOutputStream(total)) {
                    Files.copy(file, gzip);
                }
            }
            assertTrue(total.size() < 1_500_000, total.size() + " bytes");
        }
        assertTrue(Files.size(SiteServer.builtSite().resolve("staircase-offline.html")) < 4_000_000);
    }
}
