package staircase.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.task.EquationsTest.solve;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import staircase.Answers;
import staircase.number.Rational;
import staircase.report.Report;

class EquationCasesTest {
    private static final String ARM = "parameters: a, b; 2*cos(p) + cos(p + q) = a; 2*sin(p) + sin(p + q) = b";

    private static List<List<String>> rows(Report holder, String key) {
        return holder.parts("families").stream()
                .flatMap(family -> family.rows(key).stream())
                .toList();
    }

    /** The value of a formula, by solving x = formula at a point. */
    private static double value(String formula, String at) {
        Report report = solve("variables: x; parameters: a, b; x = (" + formula + ") + 0*sqrt(2)", "at", at);
        return Double.parseDouble(Answers.coordinates(report, "text").get(0));
    }

    private static int real(String input, String value) {
        Rational at = Answers.number(value);
        return solve(input).parts("intervals").stream()
                .filter(i -> !i.has("from")
                        || Answers.number(i.part("from").text("exact")).compareTo(at) < 0)
                .filter(i -> !i.has("to")
                        || Answers.number(i.part("to").text("exact")).compareTo(at) > 0)
                .findFirst()
                .orElseThrow()
                .count("real");
    }

    @Test
    void anArmsFormulasReachTheTarget() {
        Report report = solve(ARM);
        List<List<String>> rows = rows(report.part("generic"), "formulas");
        assertEquals(2, rows.size());
        assertEquals("acos((a^2 + b^2 - 5)/4)", rows.get(0).get(1));
        for (List<String> row : rows) {
            double p = value(row.get(0), "a=-2,b=1/2");
            double q = value(row.get(1), "a=-2,b=1/2");
            assertEquals(-2, 2 * Math.cos(p) + Math.cos(p + q), 1e-12);
            assertEquals(0.5, 2 * Math.sin(p) + Math.sin(p + q), 1e-12);
        }
        assertEquals(
                List.of(2, 0),
                report.parts("regions").stream()
                        .map(region -> region.count("real"))
                        .toList());
    }

    @Test
    void aRowOfARootHoldsOnlyWhereItsSignIsRight() {
        Report generic = solve("parameters: a; abs(x - 1) = a").part("generic");
        assertEquals(Set.of(List.of("a + 1"), List.of("1 - a")), Set.copyOf(rows(generic, "formulas")));
        assertEquals(List.of(List.of("a >= 0"), List.of("a >= 0")), rows(generic, "provided"));
        Report never = solve("parameters: a; sqrt(x) = -a^2").part("generic");
        assertEquals(List.of("inconsistent", List.of("a")), List.of(never.text("status"), never.texts("unless")));
        assertEquals(
                1,
                solve("parameters: a, b; d = sqrt(x^2 + b^2); x = a")
                        .part("generic")
                        .count("distinct"));
    }

    @Test
    void regionsCountTrueSolutions() {
        String root = "parameters: a; sqrt(x + a) = x";
        assertEquals(List.of(0, 2, 1), List.of(real(root, "-1"), real(root, "-1/8"), real(root, "1")));
        String bounded = "parameters: a; sin(2*t) = a; 0 < t < pi/2";
        assertEquals(List.of(0, 2, 0), List.of(real(bounded, "-1/2"), real(bounded, "1/2"), real(bounded, "2")));
        String pendulum = "parameters: T; T = 2*pi*sqrt(L/9.81)";
        assertEquals(List.of(0, 1), List.of(real(pendulum, "-1"), real(pendulum, "1")));
        String constant = "parameters: a; x^2 = sqrt(2)*a";
        assertEquals(List.of(0, 2), List.of(real(constant, "-1"), real(constant, "1")));
    }

    @Test
    void relatedConstantsAreNotTakenForIndependent() {
        Report twice = solve("parameters: a; x^2 - 2*sqrt(2)*a*x + 2*a^2 = 0").part("generic");
        assertEquals(List.of(1, 2), List.of(twice.count("distinct"), twice.count("degree")));
        Report turn = solve("parameters: t, a, b; x*cos(t) - y*sin(t) = a; x*sin(t) + y*cos(t) = b")
                .part("generic");
        assertEquals(List.of(), turn.texts("unless"));
    }

    @Test
    void denominatorsGiveCasesWithoutFalseSolutions() {
        Report report = Answers.ask("cases", "parameters: a\n(x^2 - 1)/(x - a) = 0");
        for (Report branch : report.parts("branches")) {
            assertEquals(branch.texts("zero").isEmpty() ? 2 : 1, branch.count("distinct"));
            assertEquals(1, branch.part("rur").texts("numerators").size());
        }
        assertTrue(report.parts("branches").size() > 1);
    }

    @Test
    void valuesGoInBeforeAnythingIsRefused() {
        assertEquals(3, solve("parameters: n; x^n = 2", "at", "n=3").count("distinct"));
        assertEquals(List.of("1/2"), Answers.coordinates(solve("parameters: t; x = sin(t)", "at", "t=30°"), "exact"));
        assertEquals(
                "inconsistent",
                solve("parameters: u, f; 1/u + 1/v = 1/f", "at", "u=0,f=2").text("status"));
    }

    @Test
    void infinitelyManyHaveFormulasInTheFreeVariables() {
        Report report = solve("sqrt(x) + y = 1");
        assertEquals(List.of("y"), report.texts("freeVariables"));
        assertEquals(List.of(List.of("(y - 1)^2", "y")), rows(report, "formulas"));
        assertEquals(List.of(List.of("1 - y >= 0")), rows(report, "provided"));
        assertEquals(List.of(List.of("y >= 0")), rows(solve("x = sqrt(y)^2"), "provided"));
    }
}
