package staircase.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SystemReaderTest {
    @Test
    void readsDeclarationsEquationsAndChains() {
        PolynomialSystem system = SystemReader.read(
                "variables: y, x\nparameters: a\n-x^2 + 2(x + 1)^2 = 2^3^2\n1/2xy^2 = .5a; 0 <= a < 1", null);
        assertEquals(List.of("y", "x"), system.variables());
        assertEquals(List.of("x^2 + 4*x - 510", "1/2*y^2*x - 1/2*a"), PlainText.of(system.equations()));
        assertEquals(
                List.of("-a <= 0", "a - 1 < 0"),
                system.conditions().stream().map(PlainText::of).toList());
    }
}
