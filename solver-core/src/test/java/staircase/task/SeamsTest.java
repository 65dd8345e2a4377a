package staircase.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.Answers.ask;
import static staircase.Answers.coordinates;
import static staircase.Answers.intervals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.Numeric;
import staircase.StaircaseException;
import staircase.Truth;
import staircase.report.Report;
import staircase.soak.trial.Line;

/** Where roots, angles and constants meet parameters and conditions. Every expected value was worked out from the equation. */
class SeamsTest {
    private static Report solve(String input, String... options) {
        return ask("solve", input.replace(';', '\n'), options);
    }

    /** The rows of some families, as "formulas if provisos". */
    private static List<String> rows(Report set) {
        List<String> rows = new ArrayList<>();
        for (Report family : set.parts("families")) {
            List<List<String>> formulas = family.has("formulas")
                    ? family.rows("formulas")
                    : List.of(List.of("a root of " + family.text("polynomial")));
            for (int k = 0; k < formulas.size(); k++) {
                List<String> provided =
                        family.has("provided") ? family.rows("provided").get(k) : List.of();
                rows.add(String.join(", ", formulas.get(k))
                        + (provided.isEmpty() ? "" : " if " + String.join(" and ", provided)));
            }
        }
        return rows;
    }

    private static List<String> general(String input) {
        return rows(solve(input, "generic", "true").part("generic"));
    }

    /** The count that {@code intervals} gives for a value of the one parameter. */
    private static int count(Report report, double value) {
        return report.parts("intervals").stream()
                .filter(interval -> {
                    double from = interval.has("from")
                            ? Double.parseDouble(interval.part("from").text("text"))
                            : Double.NEGATIVE_INFINITY;
                    double to = interval.has("to")
                            ? Double.parseDouble(interval.part("to").text("text"))
                            : Double.POSITIVE_INFINITY;
                    return from == to ? from == value : from < value && value < to;
                })
                .findFirst()
                .orElseThrow()
                .count("real");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"parameters: a; x = cos(a)", "parameters: a; sqrt(a*x) = 0", "parameters: a; x = a; 1/x != 1/0"})
    void whatCannotBeSolvedAtAValueIsRefusedAndNotCalledEmpty(String input) {
        assertThrows(StaircaseException.class, () -> solve(input, "at", "a=I"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cos(t) = 1 + a^2           | a
            sqrt(x^2 + a^2) = a*x      | a
            sqrt(x - 1) = -a^4         | a

            abs(x) = -a^2              | a
            x^2 = -a^2; x >= 0         | a
            """)
    void aValueThatAloneHasASolutionIsAnExceptionAndNoCollision(String input, String exception) {
        Report generic = solve("parameters: a;" + input, "generic", "true").part("generic");

        assertTrue(generic.texts("unless").contains(exception), generic::toJson);
        assertFalse(generic.has("collisions") && generic.texts("collisions").contains(exception), generic::toJson);
    }

    /** The counts are at a = -2, -1, -1/2, 0, 1/2, 1 and 2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(t)*(cos(t) - a) = 0; 0 <= t <= 2*pi    | 3 3 5 5 5 3 3
            sin(t) = a; 0 <= t <= 2*pi                 | 0 1 2 3 2 1 0
            sin(t) = a; 0 < t < 2*pi                   | 0 1 2 1 2 1 0
            cos(t) = a; -pi <= t <= pi                 | 0 2 2 2 2 1 0
            sin(t) = a; 0 <= t <= 5*pi; t != pi        | 0 2 4 5 6 3 0
            sin(t/2) = a; -2*pi <= t <= 2*pi           | 0 1 2 3 2 1 0
            sin(t) = a; t > 0                          | 0 1 2 1 2 1 0
            cos(t) = a; t > 0                          | 0 1 1 1 1 1 0
            cos(t) = a; t < -pi                        | 0 1 2 2 2 1 0
            x = sqrt(a)*sqrt(a - 1)                    | 1 1 1 1 0 1 1
            x^2 + sqrt(a)*x = 0                        | 1 1 1 1 2 2 2
            x = sqrt(a)^2 + cbrt(a)                    | 1 1 1 1 1 1 1
            abs(x) = a^(1/4)*a^(3/4) + 1               | 0 1 2 2 2 2 2
            x^2 = 1; x > sqrt(a)                       | 0 0 0 1 1 0 0
            sqrt(a*x - 1)^2 = x^2 - 2                  | 1 1 0 0 0 1 1
            sqrt(x*sqrt(a) + 1) = x + 1                | 1 1 1 1 1 2 2
            """)
    void countsOverAParameterAreThoseAtItsValues(String input, String counts) {
        Report report = solve("parameters: a;" + input, "generic", "true", "real", "true");
        List<String> values = List.of("-2", "-1", "-0.5", "0", "0.5", "1", "2");
        for (int k = 0; k < values.size(); k++) {
            int expected = Integer.parseInt(counts.split(" ", -1)[k]);
            assertEquals(
                    expected, count(report, Double.parseDouble(values.get(k))), "in intervals at " + values.get(k));
            Report there =
                    solve("parameters: a;" + input, "at", "a=" + values.get(k), "generic", "true", "real", "true");
            assertEquals(
                    expected, there.has("solutions") ? there.parts("solutions").size() : 0, "at " + values.get(k));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(t) = -1/2; t > 0      | 0 < t <= 2*pi      | 7*pi/6 11*pi/6
            2*sin(t) = 1; t < 0       | -2*pi <= t < 0     | -11*pi/6 -7*pi/6
            cos(t) = 1/2; t > 0       | 0 < t <= pi        | pi/3
            cos(t) = -1; t >= 3*pi    | 3*pi <= t < 5*pi   | 3*pi
            sin(t/2) = -1; t >= 0     | 0 <= t < 4*pi      | 3*pi
            """)
    void aBoundOnOneSideFiltersTheUsualPeriodOrElseListsTheFirstWithinIt(String input, String range, String values) {
        Report report = solve(input);
        assertEquals(List.of(values.split(" ", -1)), coordinates(report, "closedForm"));
        assertEquals(range, report.parts("periods").get(0).text("range"));
        assertTrue(report.text("summary").contains(range), report.text("summary"));
    }

    @Test
    void soItDoesForInfinitelyManySolutions() {
        assertEquals("5*pi/3 < x < 7*pi/3", intervals(solve("cos(x) > 1/2; x > pi")));
        assertEquals(1, solve("sin(t) = y; t > 0; y < 0").count("realDimension"));
    }

    /** The pieces are given by their ends, in half turns. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(t) > 0; 0 < t < 5*pi/2                            | 0 1 2 2.5
            sin(t) <= 0; 0 <= t <= 2*pi                           | 0 0 1 2
            cos(t) < 0                                            | -1 -0.5 0.5 1
            variables: t, y; y = sin(t); y > 0; 0 < t < 13*pi/6   | 0 1 2 2.1667
            variables: t, y; y = cos(t); y > 0; 0 <= t < 2*pi     | 0 0.5 1.5 2
            variables: t, y; y = sin(t); y <= 0; 0 <= t <= 2*pi   | 0 0 1 2
            """)
    void everyPieceWithinTheBoundsHasARealPoint(String input, String pieces) {
        double[] found = solve(input).parts("realPoints").stream()
                .mapToDouble(point ->
                        Double.parseDouble(point.parts("coordinates").get(0).text("text")) / Math.PI)
                .toArray();
        double[] ends = Arrays.stream(pieces.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        for (int k = 0; k < ends.length; k += 2) {
            int piece = k;
            assertTrue(
                    Arrays.stream(found).anyMatch(t -> ends[piece] - 1e-9 <= t && t <= ends[piece + 1] + 1e-9),
                    "piece from " + ends[k]);
        }
    }

    @Test
    void rootsOfParametersArePrincipalInFormulasToo() {
        assertEquals(List.of("a if a >= 0", "-a if a < 0"), general("parameters: a; x = abs(sqrt(a))^2"));
        assertEquals(List.of("cbrt(a) + sqrt(a)"), general("parameters: a; x = sqrt(a) + cbrt(a)"));
        assertEquals(List.of("a^3 if a >= 0", "a^3 if a < 0"), general("parameters: a; cbrt(x) = sqrt(a)^2"));
    }

    @Test
    void anExceptionIsNeverZeroForAllValuesOfOneSign() {
        Report excluded = solve("parameters: a; x^2 = a^2; x != abs(a)").part("generic");
        assertEquals(Set.of("-a if a >= 0", "a if a <= 0"), Set.copyOf(rows(excluded)));
        assertEquals(List.of("a"), excluded.texts("unless"));
        assertEquals(
                Set.of("pi/2 if a >= 0", "-pi/2 if a <= 0"),
                Set.copyOf(general("parameters: a; cos(t) = 0; a*sin(t) = abs(a)")));
        assertEquals(List.of(), general("parameters: a; (sqrt(4*a) - 2*sqrt(a))*x = 3"));
    }

    @Test
    void formulasObeyEveryConditionOrCarryIt() {
        assertEquals(List.of("a if x > 0"), general("parameters: a; sqrt(x^2) = a; x > 0"));
        assertEquals(List.of("a if a > 0"), general("parameters: a; x^2 = a^2; a > 0; x > 0"));
        assertEquals(List.of("pi, a"), general("variables: t, y; parameters: a; sin(t) = 0; y = a; t != 0"));
        assertEquals(
                List.of("acos(a) if 1 - a^2 >= 0", "-acos(a) + 2*pi if 1 - a^2 >= 0"),
                general("parameters: a; cos(t) = a; 0 <= t <= 2*pi"));
        assertEquals(List.of("cos(t) if t > 0"), general("parameters: t; x = cos(t); t > 0"));
        assertEquals(List.of("a - y, y if x > 0"), general("parameters: a; x + y = a; x > 0"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^2 = a^2 + 1; (x + 1)/a^2 > 0", "(a^2 + 1)*x^2 + x = 1; x/a^2 > 0"})
    void aBranchOfComplexValuesMayDropADenominatorThatIsPositiveAtRealOnes(String input) {
        assertTrue(solve("parameters: a;" + input).parts("branches").stream()
                .anyMatch(branch -> branch.texts("zero").equals(List.of("a^2 + 1"))));
    }

    @Test
    void anInequalityLeavesTheCountOfAPolynomialSystemAsItWas() {
        Report generic = solve("parameters: a; x^2 = -1 - a^2; x > 0").part("generic");
        assertEquals(List.of(), rows(generic));
        assertEquals(2, generic.count("distinct"));
    }

    @Test
    void aTypedProvisoDoesNotStandInForTheSignOfAHelper() {
        assertEquals(List.of("a^2 if sqrt(x) > 0 and a >= 0"), general("parameters: a; sqrt(x) = a; sqrt(x) > 0"));
        // The last check withholds formulas that are off by half a turn.
        assertTrue(solve("x + sin(3*t) = 1; cos(t) < 0").has("families"));
    }

    @Test
    void aValueThatIsARootOfAPolynomialMayStandInFormulas() {
        assertTrue(solve("variables: x, y; parameters: a; y^2 = a + 1; y <= a", "at", "a=RootOf(a^3 - a - 1, 1.3)")
                .has("families"));
    }

    /** At the given value the only solution lies on the edge of the window, where two rows meet. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(t)^2 = a; pi <= t <= 3*pi/2                                               | 0 | pi
            cos(2*t) = a; pi <= t < 2*pi                                                  | 1 | pi
            cos(t) = a; 2*pi <= t <= 3*pi                                                 | 1 | 2*pi
            cos(t) = a; cos(u) = a; sin(t) = sin(u); 0 <= t <= pi; -pi <= u <= 0          | 1 | 0
            """)
    void aSolutionOnTheEdgeOfAWindowHasARow(String input, int value, String angle) {
        Report report = solve("parameters: a;" + input, "generic", "true");
        List<String> variables = report.texts("variables");
        List<Numeric> found = new ArrayList<>();
        for (Report family : report.part("generic").parts("families")) {
            for (int k = 0; k < family.count("count"); k++) {
                Map<String, Numeric> at = new HashMap<>(Map.of("a", Numeric.of(value)));
                for (int i = 0; i < variables.size(); i++) {
                    at.put(
                            variables.get(i),
                            Numeric.of(family.rows("formulas").get(k).get(i), at));
                }
                if (Line.allHold(family.rows("provided").get(k), at) != Truth.NO) {
                    found.add(at.get("t"));
                }
            }
        }
        assertTrue(found.stream().anyMatch(Numeric.of(angle, Map.of())::mayEqual), found::toString);
    }

    @Test
    void aRootOfAnUnknownTimesAnImaginaryNumberHasAValueAtZero() {
        assertEquals(List.of("0 if a >= 0", "0 if a < 0"), general("parameters: a; sqrt(x*sqrt(a)) = 0"));
    }

    @Test
    void aBoundOnTheAngleOfAParameterIsAConditionLikeAnyOther() {
        assertEquals(List.of(), general("parameters: a; x^2 = -1 - cos(a)^2; a > 0"));
        assertFalse(solve("parameters: a; x = sin(a); a != 0").part("generic").has("distinct"));
    }

    @Test
    void aBoundIsToldFromASolutionByAPowerOfTenHoweverSmall() {
        assertEquals(0, solve("sin(t) = 1/2; 0 < t <= pi/6 - 10^-700").count("matching"));
        assertEquals(1, solve("sin(t) = 1/2; 0 < t < pi/6 + 10^-700").count("matching"));
    }

    @Test
    void whatHasNoValueAtAPointHasNoSolutionThoughItIsNotAlgebraicElsewhere() {
        assertEquals(
                "inconsistent", solve("parameters: a; x = log(a)", "at", "a=0").text("status"));
    }

    @Test
    void aSteadyStateAtZeroIsNotAmongThePositiveOnes() {
        Report report = solve("parameters: r; r*x*(1 - x/10) = x^2/(1 + x^2); x > 0");
        assertTrue(report.part("generic").text("summary").startsWith("At most 3 real solutions"));
        for (Report set : Stream.concat(Stream.of(report.part("generic")), report.parts("branches").stream())
                .filter(one -> one.has("families"))
                .toList()) {
            rows(set).forEach(row -> assertTrue(row.startsWith("a root of") && row.endsWith("if x > 0"), row));
        }
    }

    @Test
    void aRootStaysRealWhereItsUnknownCancels() {
        assertEquals(
                "inconsistent",
                solve("parameters: a; sqrt(a*x) + x^2 = -1", "at", "a=0").text("status"));
        assertEquals(
                "inconsistent",
                solve("parameters: a; sqrt(a*x - 1)^2 = x", "at", "a=0").text("status"));
        assertEquals(List.of("sqrt(a) if a >= 0"), general("parameters: a; x = sqrt(a + 0*x)"));
    }

    @Test
    void aParameterCalledIIsNotTakenForTheImaginaryUnit() {
        assertEquals(List.of("I*sqrt(-1)", "-I*sqrt(-1)"), general("parameters: I; x^2 + I^2 = 0"));
    }

    @ParameterizedTest
    @CsvSource({"abs(x) < pi, 1", "1/x < pi, 2", "pi*abs(x - 2) = pi*(x - 2), 1"})
    void aLineWithAnApproximatedConstantHasItsIntervals(String input, int count) {
        assertEquals(count, solve(input).parts("intervals").size());
    }

    @Test
    void solutionsThatOnlyARelationAmongConstantsAllowsAreFound() {
        Report direction =
                solve("cos(u)*cos(v) = cos(pi/19)*cos(pi/4); sin(u)*cos(v) = sin(pi/19)*cos(pi/4); sin(v) = sin(pi/4)");
        assertEquals(2, direction.count("distinct"));
        assertEquals(
                Math.PI / 19,
                Double.parseDouble(direction
                        .parts("solutions")
                        .get(1)
                        .parts("coordinates")
                        .get(0)
                        .text("text")),
                1e-14);
        assertEquals("probable", direction.text("certainty"));
    }

    /** The answer to each turns on this: exp(1 + pi) is e times exp(pi). */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x + y = exp(1 + pi); x + y = exp(1)*exp(pi)",
                "x = exp(1 + pi); x >= exp(1)*exp(pi)",
                "abs(x - exp(1 + pi)) + abs(x - exp(1)*exp(pi)) = 0",
                "(x - exp(1 + pi))^2 + (x - exp(1)*exp(pi))^2 <= 0",
                "x = exp(1 + pi); x != exp(1)*exp(pi)",
                "exp(1 + pi)*x = y; exp(1)*exp(pi)*x = y"
            })
    void whatDependsOnAnUnknownRelationIsUndecided(String input) {
        Report error = assertThrows(StaircaseException.class, () -> solve(input))
                .report()
                .part("error");
        assertEquals(3, error.count("status"));
        assertTrue(error.text("message").contains("undecided"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x = log(2); x = log(3)",
                "log(2)*x + y = 1; log(2)*x + y = log(3)",
                "x = pi; x = 3; constants: pi"
            })
    void constantsThatCertainlyDifferStillLeaveNoSolution(String input) {
        assertEquals("inconsistent", solve(input).text("status"));
    }
}
