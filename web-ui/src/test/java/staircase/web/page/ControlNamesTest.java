package staircase.web.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.Request;
import staircase.Staircase;
import staircase.StaircaseException;
import staircase.report.Report;
import staircase.report.reader.ReportReader;
import staircase.web.engine.Query;

class ControlNamesTest {
    private static final Query PLAIN = Query.of("solve", "x = 1");

    private static String note(String sentence, Query query) {
        Report report = Report.builder().texts("notes", List.of(sentence)).build();
        return ControlNames.in(report, query).texts("notes").get(0);
    }

    private static ReportReader reworded(Query query) {
        Report report;
        try {
            report = Staircase.run(Request.of(query.task(), query.input()));
        } catch (StaircaseException refused) {
            report = refused.report();
        }
        return new ReportReader(ControlNames.in(report, query));
    }

    @Test
    void flagsBecomeControls() {
        assertEquals(
                "Cut short. The option “Minimal polynomials” completes it, with the option “Digits”.",
                note("Cut short. --minimal-polynomials completes it, with --digits.", PLAIN));
    }

    @Test
    void theTasksThatARefusalNamesBecomeControls() {
        String message = reworded(Query.of("groebner", "parameters: a\nx = a"))
                .error()
                .orElseThrow()
                .message();
        assertTrue(
                message.startsWith("“Gröbner basis” takes no parameters. Use “Cases for parameters”, or list a"),
                message);
    }

    @Test
    void aTaskThatLeavesOutTheConditionsIsNamedByItsLabel() {
        assertEquals(
                List.of("The conditions were not applied: “Gröbner basis” describes the equations alone."),
                reworded(Query.of("groebner", "x^2 = 2, x > 0")).notes());
    }

    @Test
    void otherWordsAndWhatWasTypedStay() {
        String prose = "Use cases with care: --attic and a--real are no options.";
        assertEquals(prose, note(prose, PLAIN));
        String quotation = "log(--real) is not algebraic.";
        assertEquals(quotation, note(quotation, Query.of("solve", "log(- -real) = 1")));
        assertEquals(quotation, note(quotation, PLAIN.with("separating", "log(--real)")));
    }
}
