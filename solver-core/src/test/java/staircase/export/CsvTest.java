package staircase.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @ParameterizedTest
    @ValueSource(strings = {"=A1", "+x", "-x + 1", "@x", "\t=1", "-3/2", "1/2", "-1-1", "-", "-1e", " =1"})
    void whatASpreadsheetWouldWorkOutBecomesText(String text) {
        assertEquals("\"'" + text + "\"", Csv.cell(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-12", "-1.5", "1.5e-30", "2E+7"})
    void numbersStayNumbers(String number) {
        assertEquals(number, Csv.cell(number));
    }

    @ParameterizedTest
    @CsvSource({"-2.5, -2.5, 0", "-I, 0, -1", "1.5e-9*I, 0, 1.5e-9", "-0.5 - 2.25*I, -0.5, -2.25", "3 + I, 3, 1"})
    void aComplexNumberTakesTwoColumns(String decimal, String real, String imaginary) {
        assertEquals(List.of(real, imaginary), Csv.parts(decimal));
    }
}
