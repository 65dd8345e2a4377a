package staircase.report.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import staircase.Request;
import staircase.Staircase;
import staircase.control.Option;
import staircase.report.Report;

class ReportReaderTest {
    private static ReportReader solved(String input) {
        return new ReportReader(Staircase.run(Request.of("solve", input)));
    }

    @Test
    void aListThatIsAbsentIsEmptyAndCanBeToldFromOneThatIsThere() {
        ReportReader curve = solved("x^2 + y^2 = 1");
        assertEquals(List.of(), curve.solutions());
        assertFalse(curve.hasSolutions());
        ReportReader none = solved("x^2 = 1, x > 2");
        assertEquals(List.of(), none.solutions());
        assertTrue(none.hasSolutions());
        assertThrows(IllegalArgumentException.class, curve::order);
    }

    @Test
    void aCoordinateKnowsHowExactItIs() {
        List<CoordinateEntry> values = solved("2*x = 1, y^2 = 2, y > 0, z^5 - z = 1, z > 0")
                .solutions()
                .get(0)
                .coordinates();
        assertEquals(
                List.of("1/2", "sqrt(2)", ""),
                values.stream().map(CoordinateEntry::formula).toList());
        assertEquals(
                List.of(true, false, false),
                values.stream().map(CoordinateEntry::isRational).toList());
        assertEquals(values.get(2).text(), values.get(2).formulaOrText());
    }

    @Test
    void theValuesThatBreakFormulasAreToldFromThoseWhereSolutionsMeet() {
        ReportReader report = solved("parameters: a, b\na*x^2 = b");
        assertEquals(List.of("a"), report.generic().orElseThrow().failures());
        assertEquals(List.of("b"), report.generic().orElseThrow().collisions());
    }

    @Test
    void theIntervalsOfAParameterAreGapsAndPoints() {
        List<IntervalEntry> intervals = solved("parameters: a\nx^2 = a").intervals();
        assertEquals(
                List.of(false, true, false),
                intervals.stream().map(IntervalEntry::isPoint).toList());
        assertEquals(
                List.of(0, 1, 2),
                intervals.stream()
                        .map(interval -> interval.real().orElseThrow())
                        .toList());
    }

    @Test
    void anOmissionNamesTheOptionThatLiftsIt() {
        Report omission = Report.builder()
                .text("part", "intervals")
                .text("reason", "They take too long.")
                .text("option", "real")
                .build();
        ReportReader report = new ReportReader(
                Report.builder().parts("omitted", List.of(omission)).build());
        assertEquals(Optional.of(Option.REAL), report.omittedRealCounts().flatMap(OmissionEntry::option));
        assertEquals(Optional.empty(), report.omittedConditions());
        assertEquals(List.of(), new ReportReader(Report.builder().build()).omitted());
    }

    @Test
    void theTextFormLeavesOutTheKeysThatAreForPrograms() {
        Report branch = Report.builder()
                .text("summary", "If a = 0: no solution.")
                .text("outcome", "no solution")
                .texts("allOf", List.of("a = 0"))
                .text("status", "inconsistent")
                .build();
        Report.Builder report = Report.builder()
                .text("version", "9.9.9")
                .texts("variables", List.of("x"))
                .parts("branches", List.of(branch))
                .parts("omitted", List.of(Report.builder().text("part", "rur").build()));
        assertEquals("If a = 0: no solution.\n\n", report.build().toString());
        assertEquals(
                "If a = 0: no solution.\n\nVersion: 9.9.9\nVariables:\n  x\nBranches:\n  1:\n    Summary: If a = 0: no solution.\n    Status: inconsistent\n\n",
                report.flag("verbose", true).build().toString());
        Report error =
                Report.builder().text("message", "No.").count("status", 2).build();
        assertEquals(
                "Error:\n  Message: No.\n",
                Report.builder()
                        .text("version", "9.9.9")
                        .part("error", error)
                        .build()
                        .toString());
    }
}
