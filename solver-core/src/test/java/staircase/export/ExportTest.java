package staircase.export;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import staircase.Request;
import staircase.Staircase;
import staircase.report.Report;

/** Equations that are not polynomial get the parts of an export that polynomial ones get. */
class ExportTest {
    private static String exported(String label, String input) {
        Report report = Staircase.run(Request.of("solve", input));
        return Export.of(report, report.toJson()).stream()
                .filter(export -> export.label().equals(label))
                .findFirst()
                .orElseThrow()
                .text()
                .get();
    }

    @Test
    void formulasInFreeVariablesComeWithTheirProvisos() {
        String input = "sqrt(x) + y = 2";
        String csv = exported("CSV", input);
        assertTrue(csv.contains("(y - 2)^2") && csv.contains("2 - y >= 0"), csv);
        String singular = exported("Singular", input);
        assertTrue(singular.contains("x = (y - 2)^2, if 2 - y >= 0"), singular);
        String sympy = exported("SymPy", input);
        assertTrue(sympy.contains("{x: (y - 2)**2, y: y},  # if 2 - y >= 0"), sympy);
    }

    @Test
    void aConditionOnAnAngleIsSaidToBeLeftOut() {
        assertTrue(exported("Macaulay2", "sin(t) = 1/2, t > 1").contains("The conditions are left out"));
        assertFalse(exported("Macaulay2", "sin(t) = 1/2").contains("The conditions are left out"));
    }
}
