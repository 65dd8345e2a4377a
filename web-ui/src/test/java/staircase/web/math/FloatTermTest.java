package staircase.web.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class FloatTermTest {
    private static final List<String> NAMES = List.of("x", "y");

    @Test
    void termsKeepTheirSignsFractionsAndExponents() {
        assertEquals(
                List.of(
                        new FloatTerm(-0.75, List.of(12, 1)),
                        new FloatTerm(1, List.of(0, 1)),
                        new FloatTerm(-2, List.of(0, 0))),
                FloatTerm.of("-3/4*x^12*y + y - 2", NAMES));
    }

    @Test
    void aComparisonGivesItsLeftSideMinusItsRight() {
        assertEquals(FloatTerm.of("x^2 + 1/2", NAMES), FloatTerm.of("x^2 < -1/2", NAMES));
    }

    @Test
    void aFractionOfHugeNumbersHasItsValueAndAConstantHasNone() {
        String zeros = "0".repeat(400);
        assertEquals(
                1.5,
                FloatTerm.of("3" + zeros + "/2" + zeros + "*x", NAMES).get(0).coefficient(),
                1e-14);
        assertTrue(Double.isNaN(FloatTerm.of("pi*x", NAMES).get(0).coefficient()));
    }
}
