package staircase.web.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.Request;
import staircase.Staircase;
import staircase.report.Report;
import staircase.report.reader.ReportReader;
import staircase.task.PointPlace;

class BoundariesTest {
    @Test
    void anIrrationalPointIsPlacedAndOtherFormulasArePassedOver() {
        Report place = PointPlace.of(
                List.of("a", "b"),
                "a=RootOf(a^3 - 2, 1),b=2",
                List.of("a^3 - b", "a^2 - b", "3*cos(a) - 5", "pi*a - 1"));
        assertEquals(List.of("a^3 - b"), place.texts("vanishing"));
        assertEquals(
                List.of("-1.41421", "1.25992", "1.41421"),
                place.parts("at").get(0).parts("special").stream()
                        .map(root -> root.text("text"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a*x^2 + b*x + 1", "a*(b - 1)*x = (a + b)*(a - 1)", "a*x + b*y = 1, b*x + a*y = a"})
    void aPointIsPlacedAmongPrintedBranchesAsTheSolverPlacesIt(String equations) {
        Request request = Request.of("cases", "parameters: a, b\n" + equations);
        Boundaries boundaries = new Boundaries(new ReportReader(Staircase.run(request)), true);
        for (int a = -1; a <= 1; a++) {
            for (int b = -1; b <= 2; b++) {
                String point = "a=" + a + ",b=" + b;
                Report expected = Staircase.run(request.with("at", point));
                Report place = PointPlace.of(List.of("a", "b"), point, boundaries.all());
                for (int k = 0; k < 2; k++) {
                    List<String> rational = place.parts("at").get(k).parts("special").stream()
                            .filter(root ->
                                    root.has("exact") && !root.text("exact").contains("sqrt"))
                            .map(root -> root.text("exact"))
                            .toList();
                    assertTrue(rational.containsAll(expected.parts("at").get(k).texts("special")), point);
                    assertEquals(
                            expected.parts("at").get(k).text("value"),
                            place.parts("at").get(k).text("value"));
                }
                assertEquals(expected.count("branch"), boundaries.branchWhere(place.texts("vanishing")), point);
            }
        }
    }
}
