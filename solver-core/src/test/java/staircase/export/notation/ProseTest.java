package staircase.export.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProseTest {
    @Test
    void formulasAreFoundWholeAndWordsAreLeftAlone() {
        assertEquals(
                List.of("", "S(f1, f2) = y*f1 - (x + 1)*f2", ". So ", "f3", " is new (2 more)."),
                Prose.pieces("S(f1, f2) = y*f1 - (x + 1)*f2. So f3 is new (2 more)."));
    }
}
