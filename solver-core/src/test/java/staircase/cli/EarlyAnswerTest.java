package staircase.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.ProgressListener;
import staircase.Request;
import staircase.Staircase;
import staircase.explain.Failure;
import staircase.report.Report;

/** The text form gives what was asked before the branches are known. The runs here are stopped as they turn to those. */
class EarlyAnswerTest {
    private static final Request QUADRATIC = Request.of("solve", "parameters: a, b, c\na*x^2 + b*x + c = 0");

    private static final String FORMULA = """
            2 solutions for general values.
              x = (-b + sqrt(b^2 - 4*a*c))/(2*a)
              x = (-b - sqrt(b^2 - 4*a*c))/(2*a)
            Unless a = 0.
            Solutions may coincide where b^2 - 4*a*c = 0.

            """;

    private final StringWriter out = new StringWriter();
    private final EarlyAnswer early =
            new EarlyAnswer(new ProgressLine(new PrintWriter(new StringWriter()), false), new PrintWriter(out), false);

    private void stopAfterTheFormula(Request request) {
        ProgressListener stopping = new ProgressListener() {
            @Override
            public void progress(String phase, int done, int total) {}

            @Override
            public void partial(Report part) {
                early.partial(part);
                if (part.has("generic")) {
                    throw new UnsupportedOperationException();
                }
            }
        };
        assertThrows(UnsupportedOperationException.class, () -> Staircase.run(request, stopping));
    }

    @Test
    void theFormulaIsPrintedAndKeptBeforeAnyBranch() {
        stopAfterTheFormula(QUADRATIC);
        assertEquals(FORMULA, out.toString());
        Report partial = early.soFar().addTo(Failure.limit("Late.")).part("partial");
        assertEquals(2, partial.part("generic").count("distinct"));
        assertEquals(List.of("x"), partial.texts("variables"));
        assertFalse(partial.has("branches"));
    }

    @Test
    void theSolutionsAtAPointComeEvenBeforeTheFormula() {
        stopAfterTheFormula(QUADRATIC.with("at", "a=0,b=2,c=3"));
        assertEquals("1 solution, real.\n\n#   x\n1   -3/2\n\n" + FORMULA, out.toString());
    }

    @Test
    void nothingIsPrintedTwice() {
        for (Request request : List.of(QUADRATIC, QUADRATIC.with("generic"), QUADRATIC.with("at", "a=1,b=0,c=-4"))) {
            StringWriter text = new StringWriter();
            EarlyAnswer own = new EarlyAnswer(
                    new ProgressLine(new PrintWriter(new StringWriter()), false), new PrintWriter(text), false);
            Report report = Staircase.run(request, own);
            assertEquals(report.toString(), text + own.rest(report));
        }
    }
}
