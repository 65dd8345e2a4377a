package staircase.export.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.report.Report;
import staircase.report.reader.ReportReader;

class FamilyLineTest {
    @Test
    void aProvisoStaysWithItsRow() {
        assertEquals(List.of("x = ±sqrt(a), if 1 ∓ sqrt(a) >= 0"), provided("1 - sqrt(a) >= 0", "1 + sqrt(a) >= 0"));
        assertEquals(List.of("x = sqrt(a), if a < 1", "x = -sqrt(a), if a > 1"), provided("a < 1", "a > 1"));
    }

    private static List<FamilyLine> joined(Report family) {
        Report holder = Report.builder().parts("families", List.of(family)).build();
        return FamilyLine.joined(new ReportReader(holder).families());
    }

    private static List<String> provided(String first, String second) {
        Report family = Report.builder()
                .rows("formulas", List.of(List.of("sqrt(a)"), List.of("-sqrt(a)")))
                .rows("provided", List.of(List.of(first), List.of(second)))
                .build();
        return joined(family).stream()
                .map(line -> line.sentence(List.of("x"), text -> text))
                .toList();
    }

    /** Rows stand between semicolons, and their formulas between commas. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (-b + sqrt(d))/(2*a); (-b - sqrt(d))/(2*a)       | x = (-b ± sqrt(d))/(2*a)
            -sqrt(a); sqrt(a)                                | x = ±sqrt(a)
            sqrt(a), 1 - sqrt(a); -sqrt(a), 1 + sqrt(a)      | x = ±sqrt(a), y = 1 ∓ sqrt(a)
            sqrt(y), y; -sqrt(y), y                          | x = ±sqrt(y)
            sqrt(1 + r); -sqrt(1 + r); sqrt(1 - r); -sqrt(1 - r) | x = ±sqrt(1 + r); x = ±sqrt(1 - r)
            sqrt(a) - b; -b - sqrt(a)                        | x = sqrt(a) - b; x = -b - sqrt(a)
            a; a + 1                                         | x = a; x = a + 1
            """)
    void rowsThatDifferOnlyInSignsAreJoined(String rows, String lines) {
        Report family = Report.builder()
                .rows(
                        "formulas",
                        Stream.of(rows.split("; "))
                                .map(row -> List.of(row.split(", ")))
                                .toList())
                .build();
        assertEquals(
                List.of(lines.split("; ")),
                joined(family).stream()
                        .map(line -> String.join(", ", line.equations(List.of("x", "y"))))
                        .toList());
    }
}
