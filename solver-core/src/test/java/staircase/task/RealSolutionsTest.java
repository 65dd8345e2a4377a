package staircase.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.Answers;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.Condition.Relation;
import staircase.report.Report;
import staircase.testing.Trials;

class RealSolutionsTest {
    private static Report solve(String input, String... options) {
        return Answers.ask("solve", input.replace(';', '\n'), options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 < 2                | -sqrt(2) < x < sqrt(2)
            x^3 >= 2*x             | -sqrt(2) <= x <= 0 or x >= sqrt(2)
            x^2*(x - 1) >= 0       | x = 0 or x >= 1
            x^2*(x - 1) < 0        | x < 0 or 0 < x < 1
            x^2 >= 0               | every real x
            x != 1; x <= 3         | x < 1 or 1 < x <= 3
            x^2 <= 2; x^4 >= 4     | x = -sqrt(2) or x = sqrt(2)
            x > 0; 1 > 0; x >= x   | x > 0
            x^2 < 0                | ''
            x > 0; 1 < 0           | ''
            """)
    void conditionsInOneVariableGiveIntervals(String input, String expected) {
        Report report = solve(input);
        assertEquals(expected, Answers.intervals(report));
        if (report.count("realDimension") > 0) {
            assertEquals("The conditions hold for " + expected + ".", report.text("summary"));
        }
    }

    /** With whole roots, the halves meet every gap and every root. */
    @Test
    void intervalsHoldJustWhereTheConditionDoes() {
        SeededRandom random = new SeededRandom(1);
        for (int round = 0; round < Trials.times(30); round++) {
            int[] roots = {random.between(0, 4), random.between(0, 4), random.between(0, 4), random.between(0, 4)};
            Relation relation = List.of(Relation.values()).get(round % 5);
            String input = "(x^2 + 1)";
            for (int root : roots) {
                input += "*(x - " + root + ")";
            }
            List<Report> intervals = solve(input + relation.symbol() + "0").parts("intervals");
            for (int twice = -1; twice <= 9; twice++) {
                int sign = 1;
                for (int root : roots) {
                    sign *= Integer.signum(twice - 2 * root);
                }
                Rational x = Rational.of(twice, 2);
                assertEquals(
                        relation.holdsFor(sign) ? 1 : 0,
                        intervals.stream()
                                .filter(i -> isWithin(x, i, "from", 1) && isWithin(x, i, "to", -1))
                                .count(),
                        input + relation.symbol() + "0 at " + x);
            }
        }
    }

    private static boolean isWithin(Rational x, Report interval, String end, int side) {
        int order = interval.has(end)
                ? side * x.compareTo(Answers.number(interval.part(end).text("exact")))
                : 1;
        return order > 0 || (order == 0 && interval.flag(end + "Included"));
    }

    @Test
    void aNonZeroConditionLeavesComplexSolutionsWithTheirMultiplicities() {
        Report report = solve("x*(x^2 + 1)^2; x*(y - x); x != 0");
        assertEquals(Map.of("-I, -I", 2, "I, I", 2), Answers.multiplicities(report));
        assertEquals(2, report.count("matching"));
        assertEquals(-1, report.count("realDimension"));
        assertEquals(0, solve("x*y; x != 0; y != 0").count("matching"));
    }

    @Test
    void finitelyManyRealSolutionsAreListedOnlyWhenRealOnesWereAskedFor() {
        assertFalse(solve("x^2 + y^2").has("solutions"));
        assertFalse(solve("x^2 + y^2; x != 1").has("solutions"));
        assertEquals(List.of("0, 0"), Answers.coordinates(solve("x^2 + y^2", "real", "true"), "exact"));
        assertEquals(List.of("1, 1"), Answers.coordinates(solve("x^2 + y^2 = 2; x + y >= 2"), "exact"));
        assertFalse(solve("x^2 + y^2 = 2; x + y >= 1").has("solutions"));
    }

    @Test
    void pointsCloserThanTheDigitsHaveDisjointBoxes() {
        List<Report> points =
                solve("((x^2 - 2)^2 + y^2)*((x^2 - 2 - 10^-40)^2 + y^2); x > 0").parts("realPoints");
        assertEquals(2, points.size());
        Rational firstEnd = Answers.number(
                points.get(0).parts("coordinates").get(0).texts("re").get(1));
        Rational secondStart = Answers.number(
                points.get(1).parts("coordinates").get(0).texts("re").get(0));
        assertTrue(firstEnd.compareTo(secondStart) < 0);
    }

    @Test
    void theHandleOfTheUmbrellaIsNamedAndProved() {
        Report report = solve("x^2 = y^2*z; z < 0");
        assertEquals(
                List.of(List.of("y", "x")),
                report.parts("realParts").stream().map(p -> p.texts("basis")).toList());
        assertEquals("proved", report.text("certainty"));
    }

    @Test
    void aHighDegreeIsLeftOutWithANoteUnlessItIsCheap() {
        Report costly = solve("x^2000 > x + 1");
        assertFalse(costly.has("realDimension"));
        assertTrue(costly.texts("notes").stream().anyMatch(note -> note.contains("--real")));
        assertEquals(1, solve("x^40 + y^40 = 1").count("realDimension"));
    }
}
