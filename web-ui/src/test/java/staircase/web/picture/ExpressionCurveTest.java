package staircase.web.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import staircase.read.syntax.Printed;

class ExpressionCurveTest {
    private static final Viewport VIEW = Viewport.around(List.of(new Viewport.Point(-3, -3), new Viewport.Point(3, 3)));

    private static List<Viewport.Point> points(String equation) {
        String path =
                new ExpressionCurve(RealFunction.of(Printed.formulas(equation).get(0), List.of("x", "y"))).path(VIEW);
        return Pattern.compile("[ML](-?[0-9.]+)[ ,](-?[0-9.]+)")
                .matcher(path)
                .results()
                .map(found -> VIEW.at(Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2))))
                .toList();
    }

    private static void assertDrawnOnly(String equation, Predicate<Viewport.Point> near) {
        assertFalse(points(equation).isEmpty(), equation);
        assertTrue(points(equation).stream().allMatch(near), equation);
    }

    @Test
    void neitherPolesNorJumpsNorOtherBranchesAreDrawn() {
        assertDrawnOnly("y = 1/x", p -> Math.abs(p.x() * p.y() - 1) < 0.1);
        assertDrawnOnly("y = abs(x)/x", p -> Math.abs(Math.abs(p.y()) - 1) < 0.05);
        assertDrawnOnly("y = sqrt(x + 2)", p -> p.y() > -0.05 && Math.abs(p.y() * p.y() - p.x() - 2) < 0.1);
        assertDrawnOnly("y = sin(x + 90°)", p -> Math.abs(p.y() - Math.cos(p.x())) < 0.05);
    }

    @Test
    void oddRootsAreReal() {
        assertEquals(
                -2,
                RealFunction.of(Printed.formulas("x^(1/3)").get(0), List.of("x"))
                        .applyAsDouble(-8, 0),
                1e-9);
    }
}
