package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolutionTableTest extends BrowserTest {
    private static final String ROWS = ".solutions tbody tr";

    @Test
    void sortsByValueAndFiltersToRealSolutions() {
        app.solve("(x - 10)*(x - 9)*(2*x + 1)*(x^2 + 1)");
        assertEquals(5, app.all(ROWS).size());
        app.click("#real-only");
        app.click(".solutions th:nth-child(2) button");
        assertEquals(List.of("-1/2", "9", "10"), app.formulas(ROWS));
        app.click(".solutions th:nth-child(2) button");
        assertEquals(List.of("10", "9", "-1/2"), app.formulas(ROWS));
    }

    @Test
    void givesMoreDigitsAndCopiesThem() {
        app.solve("x^3 = 2");
        app.click("#more-digits");
        app.awaitResult();
        app.click(ROWS + " .cell");
        assertTrue(copied(".detail dd:nth-of-type(2) button").startsWith("1.259921049894873164767210607"));
    }

    @Test
    void showsAClosedFormBesideItsDecimal() {
        app.solve("x^3 = 2");
        assertEquals("cbrt(2)", app.formulas(ROWS).get(0));
        assertTrue(app.text(ROWS + " .decimal.aside").startsWith("1.2599"));
        app.click(ROWS + " .cell");
        assertEquals("cbrt(2)", copied(".detail dd button"));
    }

    @Test
    void aClickGivesTheMinimalPolynomial() {
        app.solve("variables: x, y\nx = y^2\ny^6 = 2");
        app.click(ROWS + " .cell");
        assertTrue(app.formulas(".minimal").get(0).matches("\\w\\^3 - 2"));
    }

    @Test
    void showsMultiplicities() throws IOException {
        app.solve(example("rouillier-5-2.txt"));
        app.click(".solutions th:last-child button");
        assertEquals(List.of("9", "18", "27"), app.texts(ROWS + " td:last-child"));
    }

    @Test
    void listsSolutionsInAFiniteField() {
        app.option("field", "GF(7)");
        app.solve("x^3 = 1");
        assertEquals(
                List.of("1", "2", "4"), app.formulas(ROWS).stream().sorted().toList());
        assertEquals(List.of(), app.all(".complex-plane"));
    }

    @Test
    void aThousandSolutionsAreDrawnAPageAtATime() {
        app.option("field", "GF(1009)");
        app.solve("x^1008 = 1");
        assertEquals("1–16 of 1,008", app.text(".solutions .pager span"));
        app.press("Next");
        assertEquals("17", app.text(ROWS + " .number"));
        assertTrue(app.all("#result *").size() < 2000);
    }

    @Test
    void aHugeCoefficientIsFoldedAndCopiedWhole() {
        app.choose("groebner");
        app.solve("x = 10^9999 + 7");
        assertEquals("⟨9,990 digits⟩", app.one(".basis .omitted").getDomProperty("textContent"));
        assertEquals("x - 1" + "0".repeat(9998) + "7", copied(".basis .formula button"));
    }

    @Test
    void aLongSumUnfolds() {
        app.choose("groebner");
        app.solve("(x + 1)^40");
        app.click(".basis .formula .more");
        assertEquals(41, app.all(".basis math").size());
    }

    @Test
    void showsSixDigitsWithTheRestAClickAway() {
        app.solve("x^5 - x - 1");
        assertEquals("1.16730", app.text(ROWS + " .decimal"));
        app.click(ROWS + " .cell");
        assertTrue(app.text(".detail .digits").startsWith("1.167303978261"));
        app.solve("(x - 1)^2 = 2/10^16");
        assertEquals(List.of("0.99999999", "1.0000000"), app.texts(ROWS + " .decimal"));
    }

    @Test
    void everyNumberIsWholeAndInSightOnAnyScreenAndOnPaper() {
        String whole = """
                [...document.querySelectorAll(".solutions .decimal > span")].every(number =>
                  number.getClientRects().length == 1 && number.getBoundingClientRect().right
                    <= document.querySelector(".solutions").getBoundingClientRect().right)""";
        app.resize(1366, 800);
        app.solve("x^5 - x = 1");
        app.script("dispatchEvent(new Event('beforeprint'))");
        assertEquals(List.of(), app.all(".stacked"));
        app.solve("x^5 - x = 1\ny = x^2/10^30\nz = x^3*10^40\nw = x^4/10^50");
        assertEquals(5, app.all(ROWS).size());
        for (int width : new int[] {1366, 390, 1366}) {
            app.resize(width, 800);
            app.await("a table that fits " + width, () -> app.isTrue(whole));
        }
        app.script("dispatchEvent(new Event('beforeprint'))");
        assertTrue(app.isTrue(whole));
        assertTrue(app.isTrue(
                "/w.*≈/.test(getComputedStyle(document.querySelector('.stacked td + td'), '::before').content)"));
    }
}
