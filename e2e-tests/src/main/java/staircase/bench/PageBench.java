package staircase.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import staircase.e2e.App;
import staircase.e2e.Chromium;
import staircase.e2e.SiteServer;

/** What a user of the page waits for and downloads. */
final class PageBench {
    private static final String CIRCLE = "x^2 + y^2 = 4\nx*y = 1";

    /** Runs an input as a user would, and gives the page's clock in seconds when the answer is drawn. */
    private static final String RUN = """
            const box = document.getElementById("input"), result = document.getElementById("result");
            window.began = performance.now() / 1000;
            box.value = arguments[0];
            box.dispatchEvent(new Event("input"));
            return new Promise(resolve => {
              new MutationObserver(() => result.dataset.state === "done"
                && requestAnimationFrame(() => resolve(performance.now() / 1000))).observe(result, {attributes: true});
              document.getElementById("run").click();
            });""";

    /** Runs before the page does, so that the driver's own delays are not counted. */
    private static final String FIRST_ANSWER = """
            window.firstAnswer = new Promise(resolve => new MutationObserver(() =>
              document.getElementById("result")?.dataset.state === "done"
                && requestAnimationFrame(() => setTimeout(() => resolve(performance.now() / 1000))))
              .observe(document, {attributes: true, attributeFilter: ["data-state"], subtree: true}));""";

    private static final String SLIDE = """
            const slider = document.querySelector("#result input[type=range]"), result = document.getElementById("result");
            const table = () => result.querySelector("table")?.textContent, before = table(), start = performance.now();
            slider.value = Number(slider.value) + (slider.max - slider.min) / 17;
            slider.dispatchEvent(new Event("input", {bubbles: true}));
            return new Promise(resolve => (function poll() {
              if (table() !== before) resolve((performance.now() - start) / 1000); else requestAnimationFrame(poll);
            })());""";

    private PageBench() {}

    /** A visit by a browser of its own, which has had time to start. */
    private static double firstAnswer(SiteServer server) {
        try (App app = new App(Chromium.browser())) {
            app.script("return new Promise(resolve => setTimeout(resolve, 2000))");
            app.driver().executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", FIRST_ANSWER));
            app.open(server.address() + "#v=1&input=x%5E2%2By%5E2%3D4%2Cx*y%3D1&task=solve");
            return Double.parseDouble(app.script("return firstAnswer").toString());
        }
    }

    static void page() {
        Markdown.table("The page", "What", "Measured");
        Path oneFile = SiteServer.builtSite().resolve("staircase-offline.html");
        try (Tab tab = new Tab("")) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            for (Path file : Set.copyOf(tab.server.served())) {
                try (OutputStream gzip = new GZIPOutputStream(packed)) {
                    Files.copy(file, gzip);
                }
            }
            Markdown.row("First load, gzipped", packed.size() / 1000 + " kB");
            Markdown.row("The one-file version", Files.size(oneFile) / 1000 + " kB");
            double[] visits = DoubleStream.generate(() -> firstAnswer(tab.server))
                    .limit(5)
                    .sorted()
                    .toArray();
            seconds("From opening a link, on a first visit, to a small answer drawn: median of 5", visits[2]);
            seconds("The same, worst of 5", visits[4]);
            seconds(
                    "A circle and a hyperbola, once loaded",
                    tab.best("solve", CIRCLE, Map.of()).seconds());
            tab.number(RUN, Peers.read("static/examples/wang-22.txt"));
            tab.app.one("#result table");
            seconds(
                    "The table following a slider on Example 22, worst of 3",
                    IntStream.range(0, 3)
                            .mapToDouble(k -> tab.number(SLIDE))
                            .max()
                            .orElseThrow());
            tab.app.open(oneFile.toUri().toString());
            seconds(
                    "Katsura-7 drawn in the one-file version",
                    tab.number(RUN, Families.system("katsura-7")) - tab.number("return began"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void seconds(String what, double seconds) {
        Markdown.row(what, new Measure(seconds, 0) + " s");
    }
}
