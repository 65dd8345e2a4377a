package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.Request;
import staircase.Staircase;

/** The pool of workers over the primes. */
class PoolTest extends BrowserTest {
    /** Quick to learn, with hundreds of primes to share. */
    private static final String MANY_PRIMES = "x^4 + 3^90*y^3 - z*x, y^4 - 5^70*x*z^2 + 1, z^4 - x*y^2 + 7^60*z + y";

    /** Records which workers are asked to help, and which are ended. Help is asked for however quick the run is. */
    private static void watchWorkers() {
        app.script("""
                window.helpers = []; window.ended = new Set();
                const post = Worker.prototype.postMessage, end = Worker.prototype.terminate;
                Worker.prototype.postMessage = function(message, transfer) {
                  if (message.port && message.input) {
                    helpers.push(this);
                    if (window.dies?.(message.port)) return this.terminate();
                  }
                  post.call(this, message.task ? {...message, aloneMillis: 0} : message, transfer);
                };
                Worker.prototype.terminate = function() { ended.add(this); end.call(this); };""");
    }

    private static String expected(String task) {
        return Staircase.run(Request.of(task, MANY_PRIMES)).toJson();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    @OpensItsOwnPage
    void anyNumberOfWorkersGivesTheReportOfTheJvm(int threads) {
        app.open(threads == 2 ? ONE_FILE : server.address());
        watchWorkers();
        assertEquals(expected("solve"), app.run("solve", MANY_PRIMES, Map.of("threads", threads)));
        assertEquals(threads - 1L, app.script("return helpers.length"));
        assertTrue(app.run("solve", CIRCLE, Map.of()).contains("4 solutions"));
    }

    /** A draft left by another test would be previewed, and would ask for helpers of its own. */
    @Test
    @OpensItsOwnPage
    void aFreshVisitToTheOneFileVersionHasNoDraft() throws IOException {
        app.open(ONE_FILE);
        app.paste(MANY_PRIMES);
        startAfresh();
        app.open(ONE_FILE);
        assertEquals("", input());
    }

    @Test
    @OpensItsOwnPage
    void theFallbackSharesItsPrimesToo() {
        app.open(server.address() + "?engine=js");
        watchWorkers();
        assertEquals(expected("rur"), app.run("rur", MANY_PRIMES, Map.of("threads", 2)));
        assertEquals(1L, app.script("return helpers.length"));
    }

    @Test
    void aHelperThatDiesCostsOnlyItsPrimes() {
        watchWorkers();
        // The first helper dies before it starts, the second when it has asked for primes, and the third lives.
        app.script("""
                window.dies = port => {
                  if (helpers.length === 2) port.postMessage([-1, 0, null]);
                  return helpers.length < 3;
                };""");
        assertEquals(expected("rur"), app.run("rur", MANY_PRIMES, Map.of("threads", 4)));
    }

    @Test
    void endingAJobEndsItsHelpers() {
        watchWorkers();
        app.script(
                "window.run = staircase.run({task: 'rur', input: arguments[0], options: {threads: 3, timeout: 2}})",
                cyclic(7));
        app.await("the helpers", () -> app.isTrue("helpers.length === 2"));
        passTime();
        assertTrue(app.script("return run.then(JSON.stringify)").toString().contains("time limit"));
        assertTrue(app.isTrue("helpers.length === 2 && helpers.every(worker => ended.has(worker))"));
    }

    @Test
    void matricesThatWouldCrashTheTabAreRefused() {
        assertTrue(app.run("rur", "x^100 = 2, y^100 = 3", Map.of()).contains("memory"));
        assertTrue(app.solve(CIRCLE).startsWith("4 solutions"));
    }
}
