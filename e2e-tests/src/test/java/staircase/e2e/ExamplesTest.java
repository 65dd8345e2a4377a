package staircase.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import staircase.Request;
import staircase.Staircase;
import staircase.StaircaseException;

/** The gallery's files have the answers of the papers that they come from. This needs no browser. */
class ExamplesTest {
    @Test
    void conditionsLeaveFiveNashEquilibria() throws IOException {
        Request request = Request.of("solve", BrowserTest.example("nash-equilibria.txt"));
        assertEquals(5, Staircase.run(request).parts("solutions").size());
    }

    @Test
    void aFormThatDoesNotSeparateIsRefused() throws IOException {
        Request request = Request.of("pur", BrowserTest.example("pur-5-1.txt")).with("separating", "3*x - y");
        String message = assertThrows(StaircaseException.class, () -> Staircase.run(request))
                .getMessage();
        assertTrue(message.contains("does not separate"), message);
    }
}
