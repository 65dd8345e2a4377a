package staircase.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import staircase.Answers;
import staircase.StaircaseException;
import staircase.control.Budget;
import staircase.expression.PlainText;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.RandomSystems;
import staircase.poly.Ring;
import staircase.poly.Univariate;
import staircase.poly.algebraic.RealRoot;
import staircase.report.Report;
import staircase.testing.Trials;

class RegionsTest {
    private static Report regions(String input) {
        return Answers.ask("solve", input.replace("; ", "\n"), "generic", "true");
    }

    private static List<String> sentences(String input, String key) {
        return regions(input).parts(key).stream().map(r -> r.text("summary")).toList();
    }

    @Test
    void theSchoolbookDescriptionsAreFound() {
        assertEquals(
                List.of("If b^2 - 4*a*c > 0: 2 real solutions.", "If b^2 - 4*a*c < 0: no real solution."),
                sentences("parameters: a, b, c; a*x^2 + b*x + c = 0", "regions"));
        assertEquals(
                List.of("If 4*p^3 + 27*q^2 < 0: 3 real solutions.", "If 4*p^3 + 27*q^2 > 0: 1 real solution."),
                sentences("parameters: p, q; x^3 + p*x + q = 0", "regions"));
        assertEquals(
                "If a*c < 0: 1 real solution.",
                sentences("parameters: a, b, c; a*x^2 + b*x + c = 0; x > 0", "regions")
                        .get(1));
        assertEquals(
                "If (d - r - 1)*(d - r + 1)*(d + r - 1)*(d + r + 1) < 0: 2 real solutions.",
                sentences("parameters: d, r; x^2 + y^2 = 1; (x - d)^2 + y^2 = r^2", "regions")
                        .get(0));
    }

    @Test
    void aQuarticNeedsMoreThanItsDiscriminant() {
        Report report = regions("parameters: p, q, r; x^4 + p*x^2 + q*x + r = 0");
        // Lazard, Quantifier elimination: optimal solution for two classical examples.
        assertEquals(
                List.of("p < 0", "p^2 - 4*r > 0"),
                report.parts("regions").get(0).rows("when").get(0).subList(0, 2));
        agreesWithSolve("parameters: p, q, r; x^4 + p*x^2 + q*x + r = 0", new SeededRandom(1));
    }

    @Test
    void aFactorThatIsPrintedWithItsSignTurnedTurnsTheInequality() {
        SeededRandom random = new SeededRandom(1);
        assertTrue(agreesWithSolve("parameters: a, b, c, d, p; x^2 = p*(a*d - b*c)", random));
        assertTrue(agreesWithSolve("parameters: a, b, c, d, p, q; a*x + b*y = p; c*x + d*y = q; x > 0; y > 0", random));
        assertEquals(
                "If a*d - b*c > 0: 2 real solutions.",
                sentences("parameters: a, b, c, d; x^2 = a*d - b*c", "regions").get(0));
    }

    @Test
    void theLineHasItsIrrationalEndsAndItsSinglePoints() {
        assertEquals(
                List.of(
                        "If a < -4*sqrt(6)/9: 1 real solution.",
                        "If a = -4*sqrt(6)/9: 2 real solutions.",
                        "If -4*sqrt(6)/9 < a < 4*sqrt(6)/9: 3 real solutions.",
                        "If a = 4*sqrt(6)/9: 2 real solutions.",
                        "If a > 4*sqrt(6)/9: 1 real solution."),
                sentences("parameters: a; x^3 - 2*x = a", "intervals"));
        assertEquals(List.of(0, 1, 0), counts("parameters: a; x = a; x^3 = 2"));
        assertEquals(List.of(0, 1, 0), counts("parameters: a; x^2 + (a^2 - 2)^2 = 0; a > 0"));
        assertEquals(List.of(1, -1, 1), counts("parameters: a; a*x = a"));
        assertEquals(List.of(0, 1, -1), counts("parameters: a; x^2 + y^2 = a"));
        assertEquals(List.of(0, 1, 1), counts("parameters: a; x^2 = a; x >= 0"));
        assertEquals(List.of(0, 1, 2, 1, 2), counts("parameters: a; x^2 = a; x != 1"));
        assertEquals(List.of(1), counts("parameters: a; x^3 = a"));
    }

    /** The counts along the line, with -1 for infinitely many. */
    private static List<Integer> counts(String input) {
        return regions(input).parts("intervals").stream()
                .map(RegionsTest::count)
                .toList();
    }

    private static int count(Report entry) {
        return entry.has("real") ? entry.count("real") : -1;
    }

    @Test
    void aParameterTakesTheRootThatIsAskedForAndNotItsConjugates() {
        String input = "parameters: a\nx^2 = a";
        assertEquals(
                2,
                Answers.ask("solve", input, "at", "a=RootOf(a^3 - 3*a + 1, 0.3)")
                        .count("real"));
        assertEquals(
                0,
                Answers.ask("cases", input, "at", "a=RootOf(a^3 - 3*a + 1, -5)").count("real"));
        assertEquals(
                2,
                Answers.ask("solve", input, "at", "a=RootOf(a^3 - 3*a + 1, -5)").count("distinct"));
        Report fold = Answers.ask("solve", "parameters: a\nx^3 - 2*x = a", "at", "a=4*sqrt(6)/9");
        assertEquals(List.of("-sqrt(6)/3", "2*sqrt(6)/3"), Answers.coordinates(fold, "exact"));
        for (String value : List.of(
                "RootOf(a^2 - 2, 0)", "RootOf(a^2 + 1, 0)", "RootOf(a^2 - 2)", "RootOf(3, 1)", "log(0)", "1/0")) {
            StaircaseException refusal =
                    assertThrows(StaircaseException.class, () -> Answers.ask("solve", input, "at", "a=" + value));
            assertTrue(refusal.getMessage().contains("--at"), refusal.getMessage());
        }
    }

    @Test
    void fractionsRootsAndAnglesCountAsTyped() {
        assertEquals(
                "If a^2 + b^2 > 1 and a^2 + b^2 < 9: 2 real solutions.",
                sentences("parameters: a, b; 2*cos(p) + cos(p + q) = a; 2*sin(p) + sin(p + q) = b", "regions")
                        .get(0));
        assertEquals(List.of(0, 1, 2, 2, 1), counts("parameters: a; sqrt(x + a) = x"));
        assertEquals(List.of(0, 1, 2, 1, 0), counts("parameters: a; sin(t) = a"));
        assertEquals(List.of(1, 0, 1), counts("parameters: a; 1/x = a"));
    }

    @Test
    void aVeryThinRegionIsNotMissed() {
        Report report = regions("parameters: a, b; x^2 + (a - 1/3)^2 + (b - 1000)^2 = 1/10^40");
        assertEquals(
                List.of(2, 0),
                report.parts("regions").stream().map(RegionsTest::count).toList());
        assertEquals(List.of("1/3", "1000"), report.parts("regions").get(0).texts("sample"));
    }

    @Test
    void pastTheBudgetTheRestStillComesWithANote() {
        Report report =
                regions("parameters: a, b, c; x^9 + a*x^7 + b*x^4 + (a + c)*x^3 + (b - c)*x^2 + c*x + a*b = 1; x > c");
        assertTrue(report.has("generic"));
        assertFalse(report.has("regions"));
        assertTrue(report.texts("notes").stream().anyMatch(note -> note.contains("--real")));
    }

    @Test
    void theTextFormGivesEachRegionWithItsSample() {
        String text = regions("parameters: a, b; x^2 = a*b").toString();
        assertTrue(text.contains("If a*b > 0: 2 real solutions. For example, a = 1, b = 1."), text);
        assertTrue(text.contains("This says nothing where a = 0 or b = 0."), text);
    }

    @Test
    void everyRegionHasTheCountThatSolveFindsEvenBesideItsBoundary() {
        SeededRandom random = new SeededRandom(1);
        int trials = Trials.times(16);
        int described = 0;
        for (int trial = 0; trial < trials; trial++) {
            List<String> unknowns = List.of("x", "y").subList(0, 1 + trial % 2);
            List<String> parameters = List.of("a", "b").subList(0, 1 + trial / 2 % 2);
            Ring plain = new Ring(Field.Q, unknowns, MonomialOrder.GREVLEX);
            List<String> lines = new ArrayList<>(List.of(
                    "variables: " + String.join(", ", unknowns), "parameters: " + String.join(", ", parameters)));
            for (int k = 0; k < unknowns.size(); k++) {
                int degree = unknowns.size() == 1 ? random.between(2, 5) : 2;
                lines.add(unknowns.get(k) + "^" + degree + " + " + term(random, plain, degree, 3)
                        + parameters.stream()
                                .map(name -> " + " + name + "*" + term(random, plain, degree, 1))
                                .collect(Collectors.joining()));
            }
            for (int k = random.nextInt(3); k > 0; k--) {
                lines.add(term(random, plain, 1, 2) + " "
                        + List.of(">", ">=", "<", "<=", "!=").get(random.nextInt(5))
                        + (random.nextInt(3) == 0 ? " a" : " 0"));
            }
            described += agreesWithSolve(String.join("; ", lines), random) ? 1 : 0;
        }
        assertTrue(4 * described >= 3 * trials);
    }

    private static String term(SeededRandom random, Ring ring, int degree, int terms) {
        return "(" + PlainText.of(RandomSystems.polynomial(random, ring, degree, terms)) + ")";
    }

    /** Compares at ends, samples, random points, and within 2^-60 of the boundary. False if there are no regions. */
    private static boolean agreesWithSolve(String input, SeededRandom random) {
        Report report = regions(input);
        if (!report.has("regions")) {
            return false;
        }
        for (Report interval : report.has("intervals") ? report.parts("intervals") : List.<Report>of()) {
            if (interval.has("from")
                    && interval.has("to")
                    && interval.part("from").equals(interval.part("to"))) {
                Report end = interval.part("from");
                String value = end.has("exact")
                        ? end.text("exact")
                        : "RootOf(" + end.text("minimalPolynomial") + ", " + end.text("text") + ")";
                assertEquals(solved(input, "a=" + value), count(interval), input + " at " + value);
            }
        }
        Ring ring = new Ring(Field.Q, report.texts("parameters"), MonomialOrder.GREVLEX);
        List<Polynomial> boundary = report.texts("boundary").stream()
                .map(f -> Answers.parse(f, ring))
                .toList();
        List<List<Rational>> points = new ArrayList<>();
        for (Report region : report.parts("regions")) {
            List<Rational> sample = region.texts("sample").stream()
                    .map(value -> Answers.parse(value, ring).constantTerm())
                    .toList();
            assertTrue(holds(region, ring, sample), input);
            points.add(sample);
        }
        for (int k = 0; k < 3; k++) {
            points.add(point(random, ring));
        }
        for (Polynomial f : boundary) {
            List<Rational> start = point(random, ring);
            Polynomial onLine = f.at(1, start.subList(1, start.size()));
            for (RealRoot root : RealLine.of(List.of(Univariate.of(onLine, 0).numerator()), Budget.UNLIMITED)
                    .roots()) {
                Rational tiny = Rational.of(1, 1L << 61);
                while (root.high().subtract(root.low()).compareTo(tiny) > 0) {
                    root.halve();
                }
                for (Rational value : List.of(
                        root.low().subtract(tiny), root.low(), root.high().add(tiny))) {
                    points.add(new ArrayList<>(start));
                    points.get(points.size() - 1).set(0, value);
                }
            }
        }
        for (List<Rational> point : points) {
            String at = IntStream.range(0, ring.size())
                    .mapToObj(i -> ring.names().get(i) + "=" + point.get(i))
                    .collect(Collectors.joining(","));
            if (boundary.stream().noneMatch(f -> f.evaluate(point).isZero())) {
                assertEquals(
                        List.of(solved(input, at)),
                        report.parts("regions").stream()
                                .filter(region -> holds(region, ring, point))
                                .map(RegionsTest::count)
                                .toList(),
                        input + " at " + at);
            }
        }
        return true;
    }

    private static int solved(String input, String at) {
        Report report = Answers.ask(
                "solve", input.replace("; ", "\n"), "generic", "true", "at", at, "real", "true", "digits", "1");
        return report.has("solutions") ? report.parts("solutions").size() : report.count("dimension") < 0 ? 0 : -1;
    }

    private static List<Rational> point(SeededRandom random, Ring ring) {
        return ring.names().stream()
                .map(name -> Rational.of(random.between(-400, 400), 97))
                .toList();
    }

    private static boolean holds(Report region, Ring ring, List<Rational> point) {
        return region.rows("when").stream()
                .anyMatch(way -> way.stream().allMatch(inequality -> {
                    String[] sides = inequality.split("[<>]", -1);
                    int sign = Answers.parse(sides[0] + " - (" + sides[1] + ")", ring)
                            .evaluate(point)
                            .signum();
                    return sign == (inequality.contains(">") ? 1 : -1);
                }));
    }
}
