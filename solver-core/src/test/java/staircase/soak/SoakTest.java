package staircase.soak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import staircase.soak.property.Property;
import staircase.soak.trial.Patience;
import staircase.testing.Trials;

class SoakTest {
    private static final long SEED = 1;
    private static final Patience PATIENCE = Patience.ofCalls(8000);
    /** With fewer cases, a property may well have met none that it applies to. */
    private static final int FEWEST_CASES = 36;

    @Test
    void randomProblemsHaveEveryProperty() {
        Soak soak = new Soak(Property.all(), SEED, PATIENCE);
        String findings = IntStream.range(0, Math.max(FEWEST_CASES, Trials.times(96)))
                .mapToObj(soak::run)
                .flatMap(List::stream)
                .collect(Collectors.joining());
        assertEquals("", findings, "bin/soak --replay " + SEED + " CASE runs one of these again");
        assertEquals(List.of(), soak.idle(), soak::tables);
    }

    @Test
    void aFindingIsShrunkToWhatCausesIt() {
        Property noRoots = (problem, trial) -> trial.expect(
                problem.nodes().noneMatch(node -> node.head().equals("sqrt")), problem, "It has a square root.");
        Soak soak = new Soak(List.of(noRoots), SEED, PATIENCE);
        String first = IntStream.range(0, FEWEST_CASES)
                .mapToObj(soak::run)
                .flatMap(List::stream)
                .findFirst()
                .orElseThrow();
        String oneShortLine = "printf 'variables: \\w\\\\n(sqrt\\(\\w\\) \\S+ \\w|\\w \\S+ sqrt\\(\\w\\))\\\\n' ";
        assertTrue(first.matches("(?s).*It has a square root\\.\\s+" + oneShortLine + ".*"), first);
    }
}
