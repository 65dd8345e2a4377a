package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import staircase.ProgressListener;
import staircase.Request;
import staircase.Staircase;
import staircase.cli.ReportSoFar;
import staircase.explain.Failure;
import staircase.report.Report;

/** The answer for general values comes first, and nothing on the page waits for the cases behind it. */
class FormulasPageTest extends BrowserTest {
    private static final String QUADRATIC = "parameters: a, b, c\na*x^2 + b*x + c = 0";
    private static final List<String> TEXTBOOK = List.of("x = (-b ± sqrt(b^2 - 4*a*c))/(2*a)");

    /** Makes the cases slow: what a worker says after the first of them waits for {@code release()}. */
    private static void holdTheCases() {
        app.script("""
                const plain = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Worker.prototype), "onmessage").set;
                window.held = []; window.release = () => held.forEach(deliver => deliver());
                Object.defineProperty(Worker.prototype, "onmessage", {set(hear) {
                  let holding = false;
                  plain.call(this, event => {
                    if (holding) held.push(() => hear(event)); else hear(event);
                    holding ||= event.data.kind === "partial" && "zero" in JSON.parse(event.data.text);
                  });
                }});""");
    }

    private static void awaitTheHeldReport() {
        app.await("the cases to be held", () -> app.isTrue("held.length"));
        app.awaitRest();
    }

    private static void awaitOutcome(String start) {
        app.await(start, () -> app.text(".at-point[aria-busy=false] .outcome").startsWith(start));
    }

    @Test
    void theQuadraticIsAnsweredAsInATextbook() {
        assertTrue(app.solve(QUADRATIC).startsWith("2 solutions for general values."));
        assertEquals(TEXTBOOK, app.formulas(".generic .family"));
        assertEquals(List.of("a*x^2 + b*x + c = 0"), app.formulas("#reading li"));
        assertEquals(List.of("a = 0"), app.formulas(".generic .unless"));
        assertEquals(List.of("b^2 - 4*a*c = 0"), app.formulas(".generic .collisions"));
    }

    @Test
    void theExplorerWorksBeforeTheCasesAreFoundAndIsNotDisturbedByThem() {
        holdTheCases();
        app.paste(QUADRATIC);
        awaitTheHeldReport();
        assertEquals(TEXTBOOK, app.formulas("#result[data-state=growing] .generic .family"));
        passTime();
        assertTrue(app.one("#stop").isDisplayed());
        app.one("[data-parameter=a] .exact").sendKeys(Keys.chord(Keys.CONTROL, "a"), "0");
        awaitOutcome("1 solution");
        assertEquals(List.of(), app.all(".case.lit"));
        app.script("release()");
        app.awaitResult();
        assertEquals(List.of("a = 0", "b != 0"), app.formulas(".case.lit .condition"));
        assertTrue(app.isTrue("document.activeElement.matches('[data-parameter=a] .exact')"));
    }

    @Test
    void aMoveDoesNotFindTheCasesAgain() {
        app.solve(QUADRATIC);
        holdTheCases();
        app.click("[data-parameter=c] .special button:last-child");
        app.awaitRest();
        assertEquals(List.of("b^2 - 4*a*c = 0", "a != 0"), app.formulas(".case.lit .condition"));
        awaitOutcome("1 distinct solution");
        assertEquals(0L, app.script("return held.length"));
    }

    @Test
    void stopKeepsTheFormulasAndTheirExports() {
        holdTheCases();
        app.paste(QUADRATIC);
        app.script("run.click()");
        awaitTheHeldReport();
        app.click("#stop");
        String result = app.awaitResult();
        assertTrue(result.startsWith("Stopped.") && result.contains("Not all cases were found"), result);
        assertEquals(TEXTBOOK, app.formulas(".generic .family"));
        String latex = saved("[aria-label='Export LaTeX']");
        assertTrue(latex.contains("\\pm \\sqrt{b^{2} - 4 a c}") && latex.contains("cut short"), latex);
    }

    @Test
    void theSolutionsAtAGivenPointComeBeforeTheCases() {
        holdTheCases();
        app.choose("cases");
        app.option("at", "a=1, b=-3, c=2");
        app.paste(QUADRATIC);
        awaitTheHeldReport();
        assertEquals(List.of("1", "2"), app.formulas("#result[data-state=growing] .solutions td"));
    }

    @Test
    void aTimeoutGivesTheReportSoFarAsOnTheCommandLine() {
        holdTheCases();
        app.script("window.late = staircase.run({input: arguments[0], options: {timeout: 5}})", QUADRATIC);
        awaitTheHeldReport();
        passTime();
        ReportSoFar soFar = new ReportSoFar();
        Staircase.run(Request.of("solve", QUADRATIC), new ProgressListener() {
            @Override
            public void progress(String phase, int done, int total) {}

            @Override
            public void partial(Report part) {
                if (!soFar.report().has("branches")) {
                    soFar.add(part);
                }
            }
        });
        Report failure = Failure.limit("Stopped at the time limit of 5 s. Raise --timeout, or leave it out.");
        assertEquals(soFar.addTo(failure).toJson(), app.script("return late.then(JSON.stringify)"));
    }

    @Test
    void noSolutionForGeneralValuesComesWithTheValuesThatDiffer() {
        assertTrue(app.solve("parameters: a\nx = 1\nx = a").startsWith("No solution for general values."));
        assertEquals(List.of("a - 1 = 0"), app.formulas(".generic .unless"));
    }

    @Test
    void aLongFormulaIsFoldedAndCopiedWhole() {
        String sum =
                IntStream.rangeClosed(2, 50).mapToObj(k -> "a^" + (52 - k)).collect(Collectors.joining(" + ")) + " + 3";
        app.choose("cases");
        app.option("generic", "");
        app.solve("parameters: a, b\nb*x = " + sum);
        assertFalse(app.text(".generic").contains("50"));
        app.click(".generic details summary");
        assertEquals("(" + sum + ")/b", copied(".generic .contents > div > button"));
    }
}
