package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

/** Bounds what a first visit downloads, so that it cannot grow unnoticed. */
class DownloadTest {
    @Test
    void aFirstVisitTakesUnderAMegabyteAndAHalfGzipped() throws IOException {
        Set<String> fetched = Set.of(
                "index.html",
                "service-worker.js",
                "manifest.webmanifest",
                "icon.svg",
                "page.js",
                "style.css",
                "math.woff2",
                "worker-wasm.js",
                "solver.wasm");
        List<Path> files;
        try (Stream<Path> all = Files.walk(SiteServer.builtSite())) {
            files = all.filter(file -> fetched.contains(file.getFileName().toString()))
                    .toList();
        }
        assertEquals(fetched.size(), files.size());
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (Path file : files) {
            try (OutputStream gzip = new GZIPOutputStream(packed)) {
                Files.copy(file, gzip);
            }
        }
        assertTrue(packed.size() < 1_500_000, packed.size() + " bytes");
    }
}
