package staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other tests take their expected values from this evaluator, so it must follow the manual where that is delicate. */
class TreeTest {
    /** The value where the unknown x and the parameter a are both -4. */
    private static Numeric value(String formula) {
        return Tree.of(formula).value(Map.of("x", Numeric.of(-4), "a", Numeric.of(-4)), Set.of("x"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    sqrt(a)*sqrt(a - 5); -6; 0
                    a^(1/4); 1; 1
                    (2*x)^(2/3); 4; 0
                    sqrt(x*sin(pi)); 0; 0
                    atan2(-sin(pi), -1); 3.141592653589793; 0
                    cos(I); 1.5430806348152437; 0
                    1 - (2 - x)/(3/a)^(-1); 5.5; 0
                    """)
    void aFormulaAndItsTextHaveTheValueThatTheManualGives(String formula, double re, double im) {
        assertEquals(Truth.YES, value(formula).minus(new Numeric(re, im)).isZero());
        assertTrue(value(Tree.of(formula).toString()).isNear(new Numeric(re, im)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqrt(x)", "0*sqrt(x)", "tan(pi/2)", "1/(sqrt(2)^2 - 2)", "acos(2)", "atan2(0, 0)"})
    void aFormulaHasNoValueOutsideItsDomain(String formula) {
        assertFalse(value(formula).hasValue());
    }

    @ParameterizedTest
    @ValueSource(strings = {"10^20 + 1 - 10^20", "1/(10^20 + 1 - 10^20)"})
    void cancellationIsTooNearToCall(String formula) {
        assertEquals(Truth.UNSURE, value(formula).isZero());
    }
}
