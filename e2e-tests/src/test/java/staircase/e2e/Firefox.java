package staircase.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Firefox, driven over its own WebDriver BiDi socket. Selenium would need geckodriver, which Debian lacks. */
final class Firefox implements AutoCloseable {
    private static final long PATIENCE_SECONDS = Programs.PATIENCE.toSeconds();
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Process process;
    private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
    private final WebSocket socket;
    private final String tab;
    private int lastId;

    /** Starts with a new profile in an empty folder. */
    Firefox(Path profile) throws IOException, InterruptedException {
        Path log = profile.resolve("output.log");
        String program = Installed.program("FIREFOX", "firefox-esr", "firefox").toString();
        process = new ProcessBuilder(
                        program,
                        "--headless",
                        "--no-remote",
                        "--profile",
                        profile.toString(),
                        "--remote-debugging-port",
                        "0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            socket = HttpClient.newHttpClient()
                    .newWebSocketBuilder()
                    .buildAsync(URI.create(address(log) + "/session"), new Replies())
                    .join();
            send("session.new", Map.of("capabilities", Map.of()));
            tab = send("browsingContext.create", Map.of("type", "tab"))
                    .get("context")
                    .asText();
            send(
                    "browsingContext.setViewport",
                    Map.of("context", tab, "viewport", Map.of("width", 1366, "height", 900)));
        } catch (IOException | InterruptedException | RuntimeException failure) {
            close();
            throw failure;
        }
    }

    private String address(Path log) throws IOException, InterruptedException {
        for (long tenths = 0; tenths < 10 * PATIENCE_SECONDS && process.isAlive(); tenths++) {
            Matcher listening = Pattern.compile("listening on (ws://\\S+)\n").matcher(Files.readString(log));
            if (listening.find()) {
                return listening.group(1);
            }
            Thread.sleep(100);
        }
        throw new IOException("Firefox did not start: " + Files.readString(log));
    }

    void open(String address) throws IOException, InterruptedException {
        send("browsingContext.navigate", Map.of("context", tab, "url", address, "wait", "complete"));
    }

    /** Waits until an expression is truthy, and returns it as a string. */
    String await(String expression) throws IOException, InterruptedException {
        String polling = "(async () => { for (;;) { const value = %s; if (value) return String(value);"
                + " await new Promise(again => setTimeout(again, 50)); } })()";
        JsonNode result = send(
                "script.evaluate",
                Map.of(
                        "expression",
                        polling.formatted(expression),
                        "target",
                        Map.of("context", tab),
                        "awaitPromise",
                        true));
        if (!result.get("type").asText().equals("success")) {
            throw new IOException(result.toString());
        }
        return result.at("/result/value").asText();
    }

    /** Presses real keys. Those of one argument are held down together. */
    void press(List<String> chords) throws IOException, InterruptedException {
        List<Map<String, String>> actions = chords.stream()
                .flatMap(chord -> Stream.of("keyDown", "keyUp")
                        .flatMap(type ->
                                chord.chars().mapToObj(key -> Map.of("type", type, "value", Character.toString(key)))))
                .toList();
        send(
                "input.performActions",
                Map.of("context", tab, "actions", List.of(Map.of("type", "key", "id", "keys", "actions", actions))));
    }

    JsonNode send(String method, Map<String, ?> parameters) throws IOException, InterruptedException {
        int id = ++lastId;
        socket.sendText(JSON.writeValueAsString(Map.of("id", id, "method", method, "params", parameters)), true)
                .join();
        String text = replies.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        JsonNode reply = JSON.readTree(text == null ? "{}" : text);
        if (!reply.has("result")) {
            throw new IOException(method + " " + parameters + " gave " + text);
        }
        return reply.get("result");
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private final class Replies implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
                replies.add(message.toString());
                message.setLength(0);
            }
            return WebSocket.Listener.super.onText(from, part, last);
        }
    }
}
