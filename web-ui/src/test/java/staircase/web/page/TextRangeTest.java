package staircase.web.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextRangeTest {
    @ParameterizedTest
    @CsvSource({"2, 5, sqrt", "2, 9, (", "1, 0, x = 1", "2, 40, ''", "9, 1, ''", "3, 3, +"})
    void coversTheWordAtAPosition(int line, int column, String expected) {
        String text = "x = 1\ny + sqrt(2)\n\uD835\uDC65 + 1";
        TextRange span = TextRange.at(text, line, column);
        assertEquals(expected, text.substring(span.start(), span.end()));
    }
}
