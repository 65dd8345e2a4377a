package staircase.web.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NumberTextTest {
    @Property(seed = "1")
    void approximatesAsTheJdkDoes(@ForAll BigInteger digits, @ForAll @IntRange(min = -100, max = 100) int scale) {
        BigDecimal number = new BigDecimal(digits.pow(3), scale);
        double tolerance = 1e-14 * Math.abs(number.doubleValue());
        assertEquals(number.doubleValue(), NumberText.approximate(number.toString()), tolerance);
        assertEquals(number.doubleValue(), NumberText.approximate(number.toPlainString()), tolerance);
    }

    @Test
    void aFractionOfHugeNumbersIsStillFinite() {
        assertEquals(-1.5, NumberText.approximate("-3" + "0".repeat(5000) + "/2" + "0".repeat(5000)), 1e-14);
    }

    @Test
    void comparesPastThePrecisionOfADouble() {
        assertTrue(NumberText.compare("0.33333333333333333333333", "1/3") < 0);
    }

    @Test
    void aCutDecimalKeepsItsExponentAndItsImaginaryPart() {
        assertEquals("−1.23…e−40 + 5.67…i", NumberText.readable("-1.23456e-40 + 5.6789*I", 2));
    }

    @Property(seed = "1")
    void roundsAsTheJdkDoes(@ForAll long digits, @ForAll @IntRange(min = 14, max = 30) int scale) {
        BigDecimal number = BigDecimal.valueOf(digits, scale);
        assertEquals(
                0,
                number.round(new MathContext(6))
                        .compareTo(new BigDecimal(NumberText.rounded(number.toPlainString(), 6))));
    }

    @Test
    void roundingKeepsExponentsWholePartsAndOneDecimal() {
        assertEquals("-1.23457e-40 + 10.0000*I", NumberText.rounded("-1.2345678e-40 + 9.9999999*I", 6));
        assertEquals(NumberText.rounded("1.0000001", 6), NumberText.rounded("0.9999999", 6));
        assertEquals("1000000.7 - 12345678*I", NumberText.rounded("1000000.70710678 - 12345678*I", 6));
    }
}
