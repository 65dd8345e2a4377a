package staircase.web.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveTest {
    private static final Viewport VIEW = new Viewport(0, 0, 0.01, 0.01);

    private static Curve.Trace trace(String polynomial) {
        return new Curve(polynomial, List.of("x", "y")).trace(VIEW);
    }

    /** The second is the square of the first, so it never changes sign. */
    @ParameterizedTest
    @ValueSource(strings = {"x^2 + y^2 - 1", "x^4 + 2*x^2*y^2 + y^4 - 2*x^2 - 2*y^2 + 1"})
    void theUnitCircleIsDrawnAllRoundAndNothingElse(String polynomial) {
        Curve.Trace trace = trace(polynomial);
        List<Viewport.Point> points = Pattern.compile("[ML](\\S+) ([^ML]+)")
                .matcher(trace.path())
                .results()
                .map(match -> VIEW.at(Double.parseDouble(match.group(1)), Double.parseDouble(match.group(2))))
                .toList();
        points.forEach(point -> assertEquals(1, Math.hypot(point.x(), point.y()), 0.005));
        for (int degrees = 0; degrees < 360; degrees++) {
            double angle = Math.toRadians(degrees);
            assertTrue(points.stream()
                    .anyMatch(point -> Math.hypot(point.x() - Math.cos(angle), point.y() - Math.sin(angle)) < 0.04));
        }
        assertEquals(List.of(), trace.isolated());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^2 + y^2", "-x^3 + x^2 + y^2", "x^2 + 9*y^2"})
    void anIsolatedPointShows(String polynomial) {
        List<Viewport.Point> isolated = trace(polynomial).isolated();
        assertEquals(1, isolated.size());
        assertEquals(VIEW.across(0), isolated.get(0).x(), 0.1);
        assertEquals(VIEW.down(0), isolated.get(0).y(), 0.1);
    }

    @Test
    void aNearMissIsNotAPoint() {
        assertEquals(new Curve.Trace("", List.of()), trace("x^2 + y^2 + 1/1000000"));
    }
}
