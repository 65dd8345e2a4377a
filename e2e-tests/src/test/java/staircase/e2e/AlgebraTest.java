package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import staircase.Request;
import staircase.Staircase;
import staircase.report.Report;

/** The views of solve, rur, groebner, pur and hermite, with their options. */
class AlgebraTest extends BrowserTest {
    @Test
    void theBasisAndTheRurAreOneClickAway() {
        app.solve(CIRCLE);
        app.press("Gröbner basis");
        assertEquals(Set.of("x*y - 1", "x^2 + y^2 - 4", "y^3 + x - 4*y"), Set.copyOf(app.formulas(".basis")));
        app.press("Rational univariate");
        Report rur = Staircase.run(Request.of("solve", CIRCLE)).part("rur");
        assertEquals(rur.texts("numerators"), app.formulas(".rur dd").subList(2, 4));
    }

    @Test
    void infinitelyManySolutionsWithoutComponentsComeWithTheBasisAndAWayOn() {
        app.solve("field: GF(7)\nx*y = 1");
        assertTrue(app.text(".hint").contains("add an equation"));
        assertEquals(List.of("x*y + 6"), app.formulas(".basis"));
        assertTrue(app.text(".staircase figcaption").contains("without end. 1 corner: xy."));
    }

    @Test
    void noSolutionIsAnAnswer() {
        assertTrue(app.solve("x = 1\nx = 2").startsWith("No solution"));
        assertEquals(List.of(), app.all(".error, .solutions"));
    }

    @Test
    void theWorkingIsComputedWhenItIsOpened() {
        app.solve(CIRCLE);
        app.press("The working");
        app.one(".step .source");
        List<String> titles = Staircase.run(Request.of("solve", CIRCLE).with("steps")).parts("steps").stream()
                .map(step -> step.text("title"))
                .toList();
        app.script("for (let more; more = document.querySelector('.steps > .more:not([hidden])'); ) more.click()");
        assertEquals(titles, app.texts(".step h4"));
        assertFalse(app.all(".step .matrix").isEmpty());
    }

    @Test
    void aProbableAnswerCanBeProved() {
        app.choose("rur");
        app.solve("x^16 + 3*y^15 - 5*x*y + 1, y^16 - 7*x^15*y + 2*x + 11");
        assertEquals("Probable", app.text(".certainty .badge"));
        app.click("#prove");
        app.click(".certainty .proved");
        assertFalse(app.text(".certainty details p").isEmpty());
    }

    @Test
    void theRurSplitsIntoRouilliersFourQuartics() throws IOException {
        app.choose("rur");
        app.option("separating", "u + 2*y + 4*z");
        app.option("split", "");
        app.solve(example("rouillier-5-1.txt"));
        assertEquals(4, app.all(".component").size());
        assertTrue(app.formulas(".component").contains("T^4 - 1222*T^2 + 371293"));
    }

    @Test
    void thePurIsThatOfThePaper() throws IOException {
        app.choose("pur");
        app.option("separating", "x + y");
        app.solve(example("pur-5-1.txt"));
        assertTrue(app.formulas(".pur dd").get(0).matches("1/4\\*\\w\\^3 - 3/4\\*\\w\\^2 \\+ 1"));
    }

    @Test
    void theBasisFollowsTheOrderAndTheRadical() {
        app.choose("groebner");
        app.option("order", "lex");
        app.option("radical", "");
        app.solve("x = y^2\n(y^3 - 2)^2");
        assertEquals(Set.of("y^3 - 2", "x - y^2"), Set.copyOf(app.formulas(".basis")));
    }

    @Test
    void hermitesFormCountsSigns() {
        app.choose("hermite");
        app.option("sign", "x");
        app.solve("x*(x + 1)*(x + 2)*(x^2 + 1)");
        assertEquals(List.of("4", "−2"), app.texts(".counts strong"));
        assertEquals(25, app.all(".matrix td").size());
    }
}
