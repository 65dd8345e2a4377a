package staircase;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import staircase.report.Report;

/** Runs the examples of the manual's page on point sets, which are the paper's three points. */
class PointsManualTest {
    private static Report run(String task, String page, String language) {
        int from = page.indexOf('\n', page.indexOf("```" + language));
        return Staircase.run(Request.of(task, page.substring(from, page.indexOf("```", from))));
    }

    private static String cell(List<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", ", " `", "` |"));
    }

    @Test
    void theTablesShowWhatTheExamplesGive() throws IOException {
        String page = Files.readString(Path.of("../docs/points.md"));
        String keys = Files.readString(Path.of("../docs/report.md"));
        for (String key : List.of("monomialBasis", "leadingMonomials", "basis")) {
            String value = cell(run("points", page, "csv").texts(key));
            assertTrue(keys.lines().anyMatch(row -> row.startsWith("| `" + key + "`") && row.endsWith(value)), value);
        }
        for (Report component : run("fibres", page, "text").parts("components")) {
            String row = cell(List.of(component.count("degree")))
                    + cell(component.counts("fibreSizes"))
                    + cell(component.texts("basis"));
            assertTrue(page.contains(row), row);
        }
    }
}
