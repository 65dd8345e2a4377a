package staircase.web.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3/4*x1^12*y - 1  | \\frac{3}{4} x_{1}^{12} y - 1
            (1 - sqrt(5))/2  | \\frac{1 - \\sqrt{5}}{2}
            -(x + 1)^2*2     | - (x + 1)^{2} \\cdot 2
            lambda*β_2 >= -1 | \\lambda \\beta_{2} \\ge - 1
            mass*x != 0      | \\mbox{\\textit{mass}} \\cdot x \\ne 0
            1.5e-30          | 1.5 \\times 10^{-30}
            """)
    void setsTheFormulasOfAReport(String plain, String latex) {
        assertEquals(latex, Latex.formula(plain));
    }

    @Test
    void deepBracketsAreLeftAsWordsAndDoNotOverflowTheStack() {
        assertInstanceOf(Formula.Words.class, Formula.of("(".repeat(100_000) + "x" + ")".repeat(100_000)));
    }

    @Property(seed = "1")
    void wordsLeaveNoSpecialCharacterOfTheirOwn(@ForAll String text) {
        String rest = Latex.words(text).replaceAll("\\\\texttt\\{\\\\char\\d+}|\\$\\\\[A-Za-z]+\\$|\\\\[\"']", "");
        assertTrue(rest.matches("[A-Za-z0-9 .,;:!?()+*/='-]*"), rest);
    }
}
