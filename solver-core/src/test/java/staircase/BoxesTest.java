package staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static staircase.Answers.ask;
import static staircase.Answers.coordinates;
import static staircase.Answers.number;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.modular.Field;
import staircase.number.BigIntegers;
import staircase.number.Complex;
import staircase.number.RandomNumbers;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;
import staircase.poly.RandomSystems;
import staircase.poly.Ring;
import staircase.poly.Univariate;
import staircase.report.Report;

/** The printed coordinates: their enclosures, their text and their exact forms. */
class BoxesTest {
    /** In exact fractions: the box is narrow, and Newton's bound puts a root of q within a few widths of its corner. */
    static void assertNearARoot(Univariate q, Report coordinate, int digits) {
        Rational x = number(coordinate.texts("re").get(0));
        Rational y = number(coordinate.texts("im").get(0));
        Rational width = Collections.max(List.of(
                number(coordinate.texts("re").get(1)).subtract(x),
                number(coordinate.texts("im").get(1)).subtract(y)));
        Rational allowed = x.pow(2).add(y.pow(2)).divide(Rational.of(100).pow(digits));
        assertTrue(width.pow(2).compareTo(allowed) <= 0, "too wide");
        Rational reach = width.multiply(Rational.of(2)).pow(2).multiply(squaredModulus(q.derivative(), x, y));
        assertTrue(squaredModulus(q, x, y).compareTo(reach) <= 0, "no root near " + coordinate.text("text"));
    }

    private static Rational squaredModulus(Univariate q, Rational x, Rational y) {
        BigInteger scale = BigIntegers.lcm(x.denominator(), y.denominator());
        Complex z = new Complex(x.scaledBy(scale), y.scaledBy(scale), 0);
        Complex sum = Complex.ZERO;
        for (int k = q.degree(); k >= 0; k--) {
            sum = sum.multiply(z).add(Complex.of(q.numerator().coefficient(k).multiply(scale.pow(q.degree() - k))));
        }
        return Rational.of(
                sum.multiply(sum.conjugate()).re(),
                scale.pow(q.degree()).multiply(q.denominator()).pow(2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "T^12 - 2*(1000*T - 1)^2 | 4 | 40",
                "T^7 - 2*(10^100*T - 1)^2 | 3 | 400",
                "(T - 10^30)^20 - 2 | 2 | 50",
                "(T^3 - 2*10^1200)*(10^1200*T^3 - 2)*(T^3 - 5) | 3 | 15",
                "10^900*T^5 + 10^1500*T^3 + T + 1 | 1 | 15",
                "(T^3 - 2)*(T^3 - 2 - 1/10^200)^2 | 2 | 220",
                "(T^3 - 2)^2 + 1/10^300 | 0 | 170",
                "T^60 - T - 1 | 2 | 15",
                "T^3 - 2 | 1 | 2000"
            })
    void hardPolynomialsHaveAllTheirRootsEnclosed(String polynomial, int real, int digits) {
        Univariate f = Answers.univariate(polynomial, Field.Q);
        Univariate simple = f.divide(f.gcd(f.derivative()));
        Report report = ask("solve", polynomial, "digits", "" + digits);
        assertEquals(real, report.count("real"));
        assertEquals(simple.degree(), report.parts("solutions").size());
        report.parts("solutions")
                .forEach(solution ->
                        assertNearARoot(simple, solution.parts("coordinates").get(0), digits));
        assertDisjoint(report);
        assertDisjoint(ask("solve", polynomial, "digits", "1"));
    }

    private static void assertDisjoint(Report report) {
        List<Report> solutions = report.parts("solutions");
        for (int a = 0; a < solutions.size(); a++) {
            for (int b = 0; b < a; b++) {
                assertTrue(
                        isBefore(solutions.get(a), solutions.get(b)) || isBefore(solutions.get(b), solutions.get(a)));
            }
        }
    }

    private static boolean isBefore(Report a, Report b) {
        return IntStream.range(0, a.parts("coordinates").size())
                .anyMatch(i -> Stream.of("re", "im")
                        .anyMatch(part ->
                                number(a.parts("coordinates").get(i).texts(part).get(1))
                                                .compareTo(number(b.parts("coordinates")
                                                        .get(i)
                                                        .texts(part)
                                                        .get(0)))
                                        < 0));
    }

    @Property(seed = "1", tries = 16)
    void realRootsChangeTheSignAcrossTheirIntervals(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Ring ring = RandomSystems.ring(Field.Q, 1);
        Polynomial f = IntPolynomial.of(random.between(4, 25), k -> RandomNumbers.integer(random, 200))
                .in(ring, 0)
                .add(ring.one());
        Report report = ask("solve", Answers.input(ring, List.of(f)), "real", "true");
        assertEquals(ask("hermite", Answers.input(ring, List.of(f))).count("signature"), report.count("real"));
        for (Report solution : report.parts("solutions")) {
            List<String> ends = solution.parts("coordinates").get(0).texts("re");
            assertTrue(f.evaluate(List.of(number(ends.get(0)))).signum()
                            * f.evaluate(List.of(number(ends.get(1)))).signum()
                    <= 0);
        }
    }

    @Test
    void aTinyCoordinateIsNotTakenForZero() {
        Report report = ask("solve", "x^3 - 2, y*(10^500*y - x)", "real", "true", "digits", "5");
        assertEquals(List.of("1.2599, 0", "1.2599, 1.2599e-500"), coordinates(report, "text"));
        assertEquals(List.of("?, 0", "?, ?"), coordinates(report, "exact"));
    }

    @Test
    void aTinyImaginaryPartIsNotTakenForZero() {
        Report report = ask("solve", "x^3 = 2, y = x + z/10^200, z^2 = -1", "separating", "x + z");
        for (Report solution : report.parts("solutions")) {
            assertNotEquals(
                    List.of("0", "0"), solution.parts("coordinates").get(1).texts("im"));
        }
    }

    @Test
    void textIsRoundedToTheDigitsAskedFor() {
        assertEquals(List.of("-1.41421356237310", "1.41421356237310"), coordinates(ask("solve", "x^2 = 2"), "text"));
        assertEquals(
                List.of("1", "-0.5 - 0.866*I", "-0.5 + 0.866*I"),
                coordinates(ask("solve", "x^3 = 1", "digits", "3"), "text"));
        assertEquals(List.of("-I", "I"), coordinates(ask("solve", "x^2 + 1"), "text"));
        assertEquals(
                List.of("0.667, 1.23e4, 10.0, 0.25"),
                coordinates(ask("solve", "3*a = 2, b = 12345, c = 9.9999, 4*d = 1", "digits", "3"), "text"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x^2 - x - 1 | (1 - sqrt(5))/2 | (1 + sqrt(5))/2",
                "x^2 + 3 | -sqrt(3)*I | sqrt(3)*I",
                "2*x^2 - 1 | -sqrt(2)/2 | sqrt(2)/2",
                "x^2 - 2*x + 5 | 1 - 2*I | 1 + 2*I",
                "x^2 - 72 | -6*sqrt(2) | 6*sqrt(2)",
                "4*x^2 + 1 | -I/2 | I/2",
                "x^2 = 3*1000003^2 | -1000003*sqrt(3) | 1000003*sqrt(3)"
            })
    void quadraticsAreSimplified(String equation, String lower, String upper) {
        assertEquals(List.of(lower, upper), coordinates(ask("solve", equation), "exact"));
    }

    @Test
    void anExactCoordinateIsFoundBesideOnesOfHigherDegree() {
        String huge = BigInteger.TEN.pow(60).add(BigInteger.ONE) + "/7";
        Report report = ask("solve", "x^2 = 5, y^3 = x + 1, z = " + huge, "real", "true");
        assertEquals(List.of("-sqrt(5), ?, " + huge, "sqrt(5), ?, " + huge), coordinates(report, "exact"));
        assertEquals("proved", report.text("certainty"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x^3 >= 2 | 1",
                "x^3 > 2 | 0",
                "x^3 > 2 - 1/10^100 | 1",
                "x^3 != 2 | 0",
                "x^3 != 2 + 1/10^100 | 3",
                "1 <= x <= 2 | 1",
                "0 > 0 | 0"
            })
    void signsAreDecidedOnAndNearTheBoundary(String condition, int matching) {
        assertEquals(matching, ask("solve", "x^3 = 2\n" + condition).count("matching"));
    }
}
