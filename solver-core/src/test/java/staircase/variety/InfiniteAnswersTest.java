package staircase.variety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.Answers;
import staircase.ProgressListener;
import staircase.Request;
import staircase.Staircase;
import staircase.StaircaseException;
import staircase.ideal.Ideal;
import staircase.modular.Field;
import staircase.number.SeededRandom;
import staircase.poly.MonomialOrder;
import staircase.poly.Ring;
import staircase.report.Report;

/** The reports on infinitely many solutions. */
class InfiniteAnswersTest {
    private static List<String> points(Report report, String key) {
        return Answers.coordinates(
                Report.builder().parts("solutions", report.parts(key)).build(), "exact");
    }

    private static List<String> shapes(Report report) {
        return report.parts("components").stream()
                .map(c -> c.count("dimension") + ":" + c.count("degree"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x*y, x*(x - 1) | A line and one more point.",
                "x^2 + y^2 = -1 | No real solution. The complex ones form a curve.",
                "x^2 + y^2 = 0 | Only one real solution: (0, 0). The complex ones form a curve.",
                "x^2 + y^2 = 2*x | Infinitely many solutions, which form a circle.",
                "x*y, x*(x^2 + 1) | A line and 2 more points. Those points are complex, not real.",
                "x^2 + y^2 = 2, x + y >= 2 | Only one real solution meets the conditions: (1, 1).",
                "x^2 + y^2 = 2, x + y > 2 | No real solution meets the conditions.",
                "x*y, x != 0 | Infinitely many solutions, which form a line, where x != 0.",
                "x^2 > 2 | The conditions hold for x < -sqrt(2) or x > sqrt(2).",
                "0*x = 0 | Every value of x is a solution."
            })
    void theSummarySaysWhatTheSolutionsAre(String input, String summary) {
        Report report = Answers.ask("solve", input);
        assertEquals(List.of(summary, "proved"), List.of(report.text("summary"), report.text("certainty")));
    }

    /** Each circle lies in a plane z = c, and some have no real point. No point lies in one of those planes. */
    @Property(seed = "1", tries = 8)
    void circlesAndPointsComeBackWithTheirRealPoints(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        List<String> product = List.of("1");
        Set<String> lone = new HashSet<>();
        Set<String> realHeights = new HashSet<>();
        for (int height = 0; height < 4; height++) {
            int a = random.between(-3, 3);
            int b = random.between(-3, 3);
            int square = random.nextInt(2) == 0 ? -1 : random.between(1, 5);
            List<String> prime = height % 2 == 0
                    ? List.of("(x - (" + a + "))^2 + (y - (" + b + "))^2 - (" + square + ")", "z - " + height)
                    : List.of("x - (" + a + ")", "y - (" + b + ")", "z - " + height);
            product = product.stream()
                    .flatMap(f -> prime.stream().map(g -> f + "*(" + g + ")"))
                    .toList();
            if (height % 2 == 1) {
                lone.add(a + ", " + b + ", " + height);
            }
            if (height % 2 == 1 || square > 0) {
                realHeights.add("" + height);
            }
        }
        Report report = Answers.ask("solve", String.join("\n", product), "real", "true");
        assertEquals(List.of("1:2", "1:2", "0:1", "0:1"), shapes(report));
        assertEquals(lone, Set.copyOf(points(report, "isolated")));
        assertEquals(realHeights.size() > 2 ? 1 : 0, report.count("realDimension"));
        assertEquals(
                realHeights,
                points(report, "realPoints").stream()
                        .map(p -> p.substring(p.length() - 1))
                        .collect(Collectors.toSet()));
    }

    @Property(seed = "2", tries = 10)
    void theRadicalOfAProductIsTheIntersectionOfItsPrimes(@ForAll long seed) {
        KnownUnion union = KnownUnion.random(seed, 2);
        Report report = Answers.ask("groebner", Answers.input(union.ring(), union.equations()), "radical", "true");
        assertEquals(
                union.primes().stream().reduce(Ideal::intersect).orElseThrow().basis(),
                report.texts("basis").stream()
                        .map(g -> Answers.parse(g, union.ring()).primitive())
                        .toList());
    }

    @Test
    void theFreeVariablesAreTheLastThatLeadToFormulas() {
        Report cubic =
                Answers.ask("solve", "y = x^2, z = x^3").parts("components").get(0);
        assertEquals(List.of("y"), cubic.texts("freeVariables"));
        assertEquals(2, cubic.parts("families").get(0).rows("formulas").size());
        Report none =
                Answers.ask("solve", "x^5 + y^5 + x*y = 1").parts("components").get(0);
        assertEquals(List.of("y"), none.texts("freeVariables"));
        assertEquals(5, none.parts("families").get(0).count("count"));
    }

    @Test
    void overAFiniteFieldLinearEquationsAreSolvedAndOthersGetANote() {
        Report line = Answers.ask("solve", "x + y = 1", "field", "GF(7)")
                .parts("components")
                .get(0);
        Ring ring = new Ring(new Field(7), List.of("x", "y"), MonomialOrder.GREVLEX);
        assertEquals(
                Answers.parse("1 - y", ring),
                Answers.parse(
                        line.parts("families").get(0).rows("formulas").get(0).get(0), ring));
        Report other = Answers.ask("solve", "x*y, x*(x - 1), x != 0", "field", "GF(7)");
        assertFalse(other.has("components"));
        assertTrue(other.texts("notes").get(0).contains("only for linear"));
        assertEquals(List.of("1, 0"), points(other, "solutions"));
    }

    @Test
    void theDimensionComesFirstAndWhatIsPastItsBudgetIsLeftOutWithANote() {
        List<Report> parts = new ArrayList<>();
        Report report = Staircase.run(Request.of("solve", "x*(x^30000 - 2), x*y"), new ProgressListener() {
            @Override
            public void progress(String phase, int done, int total) {}

            @Override
            public void partial(Report part) {
                parts.add(part);
            }
        });
        assertEquals(1, parts.get(0).count("dimension"));
        assertFalse(report.has("realDimension"));
        assertTrue(report.texts("notes").stream().anyMatch(note -> note.contains("--real")));
    }

    @Test
    void onlySolveTakesConditionsAlone() {
        assertThrows(StaircaseException.class, () -> Answers.ask("groebner", "x > 0"));
        assertEquals(2, Answers.ask("solve", "x > 0, y > 0").count("realDimension"));
    }
}
