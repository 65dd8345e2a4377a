package staircase.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.Answers.ask;
import static staircase.Answers.coordinates;
import static staircase.Answers.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import staircase.Answers;
import staircase.StaircaseException;
import staircase.number.Rational;
import staircase.report.Report;

class EquationsTest {
    static Report solve(String input, String... options) {
        return ask("solve", input.replace("; ", "\n"), options);
    }

    private static String formula(Report coordinate) {
        return coordinate.text(
                coordinate.has("exact") ? "exact" : coordinate.has("closedForm") ? "closedForm" : "text");
    }

    private static void assertSolves(String input, String... expected) {
        List<String> found = solve(input, "digits", "6").parts("solutions").stream()
                .map(s -> String.join(
                        ", ",
                        s.parts("coordinates").stream()
                                .map(EquationsTest::formula)
                                .toList()))
                .toList();
        assertEquals(List.of(expected), found, input);
    }

    private static void assertRefused(String input, String start) {
        String message =
                assertThrows(StaircaseException.class, () -> solve(input)).getMessage();
        assertTrue(message.startsWith(start), message);
    }

    @TestFactory
    Stream<DynamicTest> theSolutionsAreThoseOfOtherSystems() throws IOException {
        return Stream.of(Files.readString(Path.of("src/test/resources/equations/solved.txt"))
                        .split("(?m)^=== "))
                .skip(1)
                .map(text -> text.lines().toList())
                .map(lines -> DynamicTest.dynamicTest(lines.get(0), () -> check(lines)));
    }

    private static void check(List<String> lines) {
        Report report = solve(String.join(
                "\n",
                lines.stream().skip(1).filter(line -> !line.startsWith("-->")).toList()));
        assertEquals(
                lines.get(0).endsWith("real"),
                report.has("domain") && report.text("domain").equals("real"));
        List<String> expected =
                lines.stream().filter(line -> line.startsWith("-->")).toList();
        assertEquals(expected.size(), report.parts("solutions").size());
        for (String line : expected) {
            String[] values = line.substring(4).split(" ", -1);
            assertTrue(
                    report.parts("solutions").stream()
                            .anyMatch(solution -> IntStream.range(0, values.length)
                                    .allMatch(k -> {
                                        Rational value = number(values[k]);
                                        Rational end = number(solution.parts("coordinates")
                                                .get(k / 2)
                                                .texts(k % 2 == 0 ? "re" : "im")
                                                .get(0));
                                        return end.subtract(value)
                                                        .abs()
                                                        .compareTo(value.abs()
                                                                .multiply(number("1e-11"))
                                                                .add(number(value.isZero() ? "1e-14" : "0")))
                                                <= 0;
                                    })),
                    line);
        }
    }

    @Test
    void eachRejectedCandidateHasItsReason() {
        Map.of(
                        "sqrt(x + 2) = x", "x = -1 is extraneous: sqrt(x + 2) is 1, not -1.",
                        "(x^2 - 1)/(x - 1) = 2", "x = 1 is extraneous: the denominator x - 1 is 0.",
                        "(x - 1)*sqrt(x - 2) = 0",
                                "x = 1 is extraneous: it needs a value of sqrt(x - 2) that is not real.")
                .forEach((input, sentence) -> {
                    Report report = solve(input, "steps", "true");
                    assertEquals(1, report.part("reduction").parts("rejected").size());
                    assertTrue(report.parts("steps").stream()
                            .anyMatch(step -> step.text("text").contains(sentence)));
                    assertEquals(List.of("x"), report.texts("variables"));
                    assertEquals("proved", report.text("certainty"));
                });
    }

    @Test
    void aSolutionIsNotRejectedForTheOtherSignOfItsRoot() {
        assertEquals(List.of(), solve("(x - 5)*sqrt(x) = 0").part("reduction").parts("rejected"));
    }

    @Test
    void rootsAreRealAndBoundariesExact() {
        assertSolves("x^(2/3) = 4", "-8", "8");
        assertSolves("x^(1/2) + x^(1/3) = 12", "64");
        assertSolves("x^(-1/2) = 2", "1/4");
        assertSolves("x^2 = 2; sqrt(x - sqrt(2)) >= 0", "sqrt(2)");
        assertSolves("x^2 = 2; sqrt(x - sqrt(2) - 1e-80) >= 0");
        assertSolves("variables: R, X; abs(R + I*X) = 5; R = 3", "3, -4", "3, 4");
        assertEquals(1, solve("abs(x) = 0").count("degree"));
    }

    @Test
    void falseCurvesLeaveAFiniteAnswer() {
        assertSolves("abs(x - 1) + abs(x - 3) = -2");
        assertSolves("sqrt(x) + sqrt(y) = 0", "0, 0");
        assertSolves("sin(x) + sin(y) = 2", "pi/2, pi/2");
        assertSolves("sqrt(x) + sqrt(2)*sqrt(y) = 0", "0, 0");
        assertEquals("finite", solve("sqrt(x) + sqrt(y) = 0").text("status"));
        assertEquals(List.of("2", "4"), coordinates(solve("field: GF(7); x + 1/x = 6"), "exact"));
        assertEquals(
                "inconsistent", solve("field: GF(5); (x^2 - 1)/(x - 1) = 2").text("status"));
    }

    @Test
    void anglesHavePeriodsDegreesAndBounds() {
        Report report = solve("sin(3*x/2) = 1");
        assertEquals(List.of("-pi", "pi/3", "5*pi/3"), coordinates(report, "closedForm"));
        assertEquals(List.of("-180", "60", "300"), coordinates(report, "degrees"));
        assertEquals("4*pi", report.parts("periods").get(0).text("period"));
        assertSolves("sin(2*x) = 0", "-pi/2", "0", "pi/2", "pi");
        assertSolves("cos(x) = -1; -pi <= x <= pi", "-pi", "pi");
        assertSolves("tan(x) = 1; x > 45°", "5*pi/4", "9*pi/4");
        assertSolves("tan(x) = 1; -4*x <= -pi", "pi/4");
        assertSolves("cos(x) = 0; -10 < x < -1; x != -pi/2", "-5*pi/2", "-3*pi/2");
        assertSolves("cos(x) = cos(pi/7); x > 0", "pi/7");
        assertSolves("cos(x) = 1/2 + 1e-60; x > 0", "1.04720");
        assertSolves("cos(x) = 1/3; 0 <= x < acos(1/3)");
        assertEquals(
                2000,
                solve("sin(1000*x) = 1/2", "digits", "1").parts("solutions").size());
    }

    @Test
    void algebraicConstantsAreRelatedExactly() {
        assertSolves("x*(sqrt(2)*sqrt(3) + sqrt(6)) = 0", "0");
        assertSolves("x*(sqrt(2)*sqrt(3) - sqrt(6)) = 1");
        assertSolves("x = cos(pi/5) - sqrt(5)/4", "1/4");
        assertSolves("x = sqrt(3 + 2*sqrt(2)) - sqrt(2)", "1");
        assertSolves("x = cos(pi/7)*cos(2*pi/7)*cos(3*pi/7)", "1/8");
        assertSolves("x = (-8)^(1/3) + sqrt(-3)", "-2 + sqrt(3)*I");
        assertSolves("variables: x; x = exp(I*pi/3)", "(1 + sqrt(3)*I)/2");
        assertSolves("variables: x; x = sqrt(-2*I)", "1 - I");
        assertEquals("proved", solve("x = cos(pi/5) - sqrt(5)/4").text("certainty"));
        assertEquals(
                1,
                solve("variables: z; (z - 1)*(z - 2 - 1e-40*I)*(z - 2 + 1e-40*I)*(z - I) = 0")
                        .count("real"));
    }

    @Test
    void otherConstantsAreEnclosedAndLeaveTheCountProbable() {
        Report report = solve("constants: pi; x^2 = pi; x > 0", "digits", "60");
        assertEquals("probable", report.text("certainty"));
        assertEquals(
                List.of("1.77245385090551602729816748334114518279754945612238712821381"), coordinates(report, "text"));
        assertEquals(List.of("?"), coordinates(report, "exact"));
        assertSolves("x = log(8)/log(2)", "3");
        assertSolves("x*(log(6) - log(2) - log(3)) = 1");
        assertSolves("x = cos(0.6) - 2*cos(0.3)^2", "-1");
        assertEquals(List.of("1.00000000000000e-100"), coordinates(solve("x = exp(1e-100) - 1"), "text"));
        assertEquals(2, solve("constants: pi; (x - pi)^2 = 0").count("degree"));
        assertEquals(1, solve("x = sqrt(pi); x^2 = pi").count("distinct"));
    }

    @Test
    void surplusEquationsMayHoldByARelationAmongTheConstants() {
        String triangle = "b/sin(64°) = 1/sin(37°); c/sin(79°) = 1/sin(37°); c^2 = 1 + b^2 - 2*b*cos(";
        assertSolves(triangle + "79°)", "1.49347, 1.63111");
        assertSolves(triangle + "78°)");
    }

    @Test
    void aNameThatIsSetIsPutInWhereThatHelps() {
        assertEquals(List.of("3/10, ?"), coordinates(solve("t = 0.3; x = cos(t)"), "exact"));
        assertSolves("t = 30°; x = cos(t)", "pi/6, sqrt(3)/2");
        assertSolves("n = 3; x^n = 8; x > 0", "3, 2");
    }

    @Test
    void oneVariableGivesIntervals() {
        Map.of(
                        "abs(x - 1) + abs(x - 3) = 2", "1 <= x <= 3",
                        "(abs(x) - x)*(x + 1) = 0", "x = -1 or x >= 0",
                        "sqrt(x + 2) > x", "-2 <= x < 2",
                        "sqrt(1/x) >= 2", "0 < x <= 1/4",
                        "1/x > 2", "0 < x < 1/2",
                        "cbrt(x) < x", "-1 < x < 0 or x > 1",
                        "sin(x) < 1/2", "-pi < x < pi/6 or 5*pi/6 < x <= pi",
                        "sin(2*x) >= 1/2; 0 <= x < 2*pi", "pi/12 <= x <= 5*pi/12 or 13*pi/12 <= x <= 17*pi/12",
                        "tan(x) > 1; 0 < x < 4*pi/3", "pi/4 < x < pi/2 or 5*pi/4 < x < 4*pi/3")
                .forEach((input, expected) -> {
                    Report report = solve(input);
                    assertEquals(expected, Answers.intervals(report), input);
                    assertTrue(report.text("summary").contains(" hold for " + expected), input);
                });
    }

    @Test
    void boundsCutAnInfiniteSet() {
        assertEquals(1, solve("sin(x) + sin(y) = 1; 0 < x < pi/2").count("realDimension"));
        assertEquals(-1, solve("sin(x) + sin(y) = 1; -pi < x < 0").count("realDimension"));
        assertSolves("sin(x) + sin(y) = 1; -pi < x <= 0", "0, pi/2");
    }

    @Test
    void whatIsNotAlgebraicIsRefusedAtItsPlace() {
        assertRefused("x + sin(x) = 1", "Line 1, column 5: sin(x) is not algebraic");
        assertRefused("y = 1; 2 = x^x", "Line 2, column 5: x^x is not algebraic");
        assertRefused("1 + log(x) = 1", "Line 1, column 5: log(x) is not algebraic");
        assertRefused("sin(x^2) = 1", "Line 1, column 1: sin(x^2) is not algebraic");
        assertRefused("1/(sin(x)^2 + cos(x)^2 - 1) = 1", "Line 1, column 3: The denominator");
        assertRefused("x = 1/(sqrt(2)*sqrt(3) - sqrt(6))", "Line 1, column 7: The denominator");
        assertRefused("x = tan(90°)", "Line 1, column 5: tan(90°) has no value");
        assertRefused("field: GF(7); 1/(7*x) = 1", "Line 2, column 3: The denominator");
        assertRefused("field: GF(7); sqrt(x) = 1", "Line 2, column 1: sqrt(x) has no meaning");
        for (String huge : List.of(
                "x^(1/1000000) = 2",
                "sin(1000000*x) = 1/2",
                "sin(100000*x) = sin(x)",
                "x = exp(1e10)",
                "cos(x) = 0; 0 < x < 1e9",
                "(x + y + z)^9999/x = 1")) {
            assertTrue(assertThrows(StaircaseException.class, () -> solve(huge)).isLimit(), huge);
        }
        assertTrue(assertThrows(StaircaseException.class, () -> ask("groebner", "1/x = 2"))
                .getMessage()
                .contains("solve"));
    }
}
