package staircase.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.report.Report;
import staircase.report.reader.ReportReader;

class PeerInputTest {
    private static final ReportReader REPORT = new ReportReader(Report.builder()
            .text("task", "solve")
            .text("field", "Q")
            .texts("variables", List.of("lambda", "v1", "θ"))
            .texts("equations", List.of("-1/2*lambda^2*v1 + θ", "0", "v1 - 3"))
            .build());
    private static final PeerInput INPUT = new PeerInput(REPORT);

    @Test
    void unsafeNamesAreReplacedWithoutAClash() {
        assertEquals("v2,v1,v3\n0\n-1/2*v2^2*v1+v3,\nv1-3\n", INPUT.msolve());
        assertTrue(INPUT.singular().startsWith("// v2 stands for lambda\n// v3 stands for θ\n"));
    }

    @Test
    void fractionsStayExact() {
        assertTrue(SympyScript.of(REPORT).contains("-Rational(1, 2)*v2**2*v1 + v3,"));
        assertTrue(INPUT.macaulay2().contains("-(1/2)*v2^2*v1 + v3,"));
    }
}
