package staircase.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import staircase.e2e.App;
import staircase.e2e.Chromium;
import staircase.e2e.SiteServer;

/** The built site in a Chromium of its own. */
final class Tab implements AutoCloseable {
    final SiteServer server;
    final App app = new App(Chromium.browser());

    Tab(String query) {
        try {
            server = new SiteServer(SiteServer.builtSite(), "/", 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        app.driver().manage().timeouts().scriptTimeout(Duration.ofMinutes(10));
        app.open(server.address() + query);
        // A first visit also fills the offline cache, which should not share the cores with a measurement.
        app.await("the service worker", () -> app.isTrue("navigator.serviceWorker.controller"));
    }

    /** One call of {@code staircase.run}, to the parsed report. Memory is the peak of the tab's process so far. */
    Measure once(String task, String input, Map<String, ?> options) {
        double seconds = number("""
                const start = performance.now();
                return staircase.run({task: arguments[0], input: arguments[1], options: arguments[2]})
                  .then(report => report.error ? -1 : (performance.now() - start) / 1000);""", task, input, options);
        long megabytes = ProcessHandle.current()
                .descendants()
                .filter(Tab::isRenderer)
                .mapToLong(Measure::peak)
                .max()
                .orElse(0);
        return seconds < 0 ? Measure.UNFINISHED : new Measure(seconds, megabytes);
    }

    /** The same as a user's first request, which comes some seconds after the page has loaded. */
    Measure first(String task, String input, Map<String, ?> options) {
        app.script("""
                const post = Worker.prototype.postMessage;
                Worker.prototype.postMessage = function(message, transfer) {
                  const start = performance.now();
                  if (!message.port) this.addEventListener("message", (event) => {
                    if (["partial", "report"].includes(event.data.kind) && message.task) window.shown ??= performance.now() - start;
                  });
                  post.call(this, message, transfer);
                };
                return new Promise((resolve) => setTimeout(resolve, 2000));""");
        return once(task, input, options);
    }

    /** The time from the {@link #first} request until the page was given a part of the answer, or all of it. */
    Measure untilShown() {
        return new Measure(number("return shown / 1000"), 0);
    }

    private static boolean isRenderer(ProcessHandle process) {
        try {
            return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"))
                    .contains("--type=renderer");
        } catch (IOException ended) {
            return false;
        }
    }

    Measure best(String task, String input, Map<String, ?> options) {
        return Measure.best(() -> once(task, input, options));
    }

    double number(String script, Object... arguments) {
        return Double.parseDouble(app.script(script, arguments).toString());
    }

    @Override
    public void close() {
        app.close();
        server.close();
    }
}
