package staircase.e2e;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** A plain static host on loopback. It uses the JDK alone, so that bin/serve can run this file as it is. */
public final class SiteServer implements AutoCloseable {
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "txt", "text/plain; charset=utf-8",
            "wasm", "application/wasm",
            "svg", "image/svg+xml",
            "png", "image/png",
            "woff2", "font/woff2",
            "webmanifest", "application/manifest+json");

    private final HttpServer server;
    private final Path folder;
    private final String prefix;
    private final List<Path> served = new CopyOnWriteArrayList<>();

    /** Serves a folder under a path that starts and ends with a slash. Port 0 is any free one. */
    public SiteServer(Path folder, String prefix, int port) throws IOException {
        this.folder = folder.toAbsolutePath().normalize();
        this.prefix = prefix;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.createContext(prefix, this::answer);
        server.start();
    }

    /** The arguments are the folder and the port. Takes any free port if that one is in use. */
    public static void main(String[] args) throws IOException {
        SiteServer server;
        try {
            server = new SiteServer(Path.of(args[0]), "/", Integer.parseInt(args[1]));
        } catch (BindException inUse) {
            server = new SiteServer(Path.of(args[0]), "/", 0);
        }
        System.out.println("Staircase is at " + server.address() + " (Ctrl+C stops it)");
    }

    /** The folder {@code web-ui/target/site} of the project that the working directory lies in. */
    public static Path builtSite() {
        for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
            Path site = folder.resolve("web-ui/target/site");
            if (Files.isDirectory(site)) {
                return site;
            }
        }
        throw new IllegalStateException("The site is not built. Run: mvn -Dquick -DskipTests package");
    }

    public String address() {
        return "http://localhost:" + server.getAddress().getPort() + prefix;
    }

    /** The files sent so far, in order. */
    public List<Path> served() {
        return List.copyOf(served);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String name = exchange.getRequestURI().getPath().substring(prefix.length());
            Path file = folder.resolve(name.isEmpty() ? "index.html" : name).normalize();
            if (!file.startsWith(folder) || !Files.isRegularFile(file)) {
                exchange.sendResponseHeaders(404, -1);
                return;
            }
            served.add(file);
            String extension = file.toString().substring(file.toString().lastIndexOf('.') + 1);
            exchange.getResponseHeaders()
                    .set("Content-Type", TYPES.getOrDefault(extension, "application/octet-stream"));
            exchange.sendResponseHeaders(200, Files.size(file));
            Files.copy(file, exchange.getResponseBody());
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
