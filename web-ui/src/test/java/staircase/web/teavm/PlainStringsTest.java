package staircase.web.teavm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainStringsTest {
    @Property(seed = "1")
    void splitsAsTheJdkDoes(
            @ForAll @Chars({'a', '*', ' '}) @StringLength(max = 6) String text,
            @ForAll @IntRange(min = -1, max = 4) int limit) {
        assertArrayEquals(text.split("\\*", limit), PlainStrings.split(text, "\\*", limit));
        assertArrayEquals(text.split(" ", limit), PlainStrings.split(text, " ", limit));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "\\s", ", ", "a+"})
    void realExpressionsAreLeftAlone(String regex) {
        assertFalse(PlainStrings.isOneCharacter(regex));
    }
}
