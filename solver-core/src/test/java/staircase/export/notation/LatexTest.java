package staircase.export.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
            x = (-b ± sqrt(d))/(2*a) | x = \\frac{- b \\pm \\sqrt{d}}{2 a}
            x = ∓cbrt(2)*pi  | x = \\mp \\sqrt[3]{2} \\pi
            2*cos(acos(u)/3) | 2 \\cos(\\frac{\\arccos(u)}{3})
            atan2(y, -x)^2   | \\mathop{\\mathrm{atan2}}(y , - x)^{2}
            0 <= t < 30°     | 0 \\le t < 30 {}^\\circ
            (1, -2), (a/b)^(1/3) | (1 , - 2) , (\\frac{a}{b})^{\\frac{1}{3}}
            a - (b - c)      | a - (b - c)
            no solution      | \\mbox{no solution}
            1.5e-30          | 1.5 \\times 10^{-30}
            """)
    void setsTheFormulasOfAReport(String plain, String latex) {
        assertEquals(latex, Latex.formula(plain));
    }

    @Test
    void deepBracketsAreLeftAsWordsAndDoNotOverflowTheStack() {
        assertTrue(
                Latex.formula("(".repeat(100_000) + "x" + ")".repeat(100_000)).startsWith("\\mbox{((("));
    }

    @Property(seed = "1")
    void wordsLeaveNoSpecialCharacterOfTheirOwn(@ForAll String text) {
        String rest = Latex.words(text).replaceAll("\\\\texttt\\{\\\\char\\d+}|\\$\\\\[A-Za-z]+\\$", "");
        assertTrue(rest.matches("[A-Za-z0-9 .,;:!?()+*/='\\x{A1}-\\x{10FFFF}-]*"), rest);
    }
}
