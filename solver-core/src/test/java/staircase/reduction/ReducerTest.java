package staircase.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.Answers;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.expression.Problem;
import staircase.modular.Field;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.Condition;
import staircase.poly.Polynomial;
import staircase.poly.algebraic.RealRoot;
import staircase.read.system.SystemReader;

class ReducerTest {
    /** All have values for x and y from 1 to 2, and any angle t but a few. */
    private static final List<String> TERMS = List.of(
            "x^2",
            "y/x",
            "1/(x + y)",
            "(x - 3)^(-2)",
            "sqrt(x)",
            "x^(2/3)",
            "cbrt(y - 3)",
            "sqrt(1 + sqrt(y))",
            "sqrt(x/y)",
            "abs(x - 2*y)",
            "sin(t)",
            "cos(2*t)",
            "sin(t/2)",
            "tan(t)",
            "cos(t + pi/3)",
            "sin(1 - t)",
            "sqrt(2)",
            "sqrt(6)",
            "cbrt(2)",
            "1/(1 + sqrt(3))",
            "cos(pi/5)",
            "pi",
            "exp(1)",
            "log(2)");

    private static Reduction reduce(String text) {
        return Reducer.of(SystemReader.problem(text, null), Progress.NONE);
    }

    private static String formula(SeededRandom random) {
        Supplier<String> term = () -> "(" + TERMS.get(random.nextInt(TERMS.size())) + ")";
        return random.between(1, 5) + "*" + term.get() + "*" + term.get() + " - " + term.get() + "/"
                + random.between(1, 3);
    }

    /** The unknown w takes the value of a random formula, which plants a solution. */
    @Property(seed = "1", tries = 150)
    void theReducedSystemHoldsAtAPlantedSolutionAndNotBesideIt(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        String formula = formula(random);
        Reduction reduction =
                reduce("variables: w, x, y, t\nw = " + formula + "\nw + 1/7 > " + formula + "\nw >= 1/7 + " + formula);
        Map<String, Double> typed = new HashMap<>(Map.of(
                "x",
                1 + random.between(1, 96) / 97.0,
                "y",
                1 + random.between(1, 88) / 89.0,
                "t",
                random.between(1, 60) / 7.0));
        TrueValues values = new TrueValues(reduction, typed);
        double value = values.of(formula);
        typed.put("w", value);
        reduction.system(true, symbol -> false).equations().forEach(f -> assertTrue(values.isZero(f), formula));
        reduction.guards().forEach(guard -> assertTrue(values.holds(guard.condition()), formula));
        assertEquals(
                List.of(true, false),
                reduction.conditions().stream().map(values::holds).toList(),
                formula);
        typed.put("w", value + 1);
        assertFalse(values.isZero(reduction.equations().get(0)), formula);
    }

    @Test
    void aCommonFactorIsNotCancelledAndItsGuardRejectsTheHole() {
        Reduction reduction = reduce("(x^2 - 1)/(x - 1) = 2");
        TrueValues hole = new TrueValues(reduction, Map.of("x", 1.0));
        Polynomial x = reduction.ring().variable(reduction.ring().names().indexOf("x"));
        Polynomial factor = x.subtract(reduction.ring().one());
        assertEquals(List.of(factor.pow(2)), reduction.equations());
        assertEquals(
                List.of(new Condition(factor, Condition.Relation.NOT_EQUAL)),
                reduction.guards().stream().map(Guard::condition).toList());
        assertEquals(Double.NaN, hole.of(reduction.symbols().get(0)));
    }

    @Test
    void aSumOfFractionsHasTheLeastCommonDenominator() {
        Reduction reduction = reduce("1/(x^2 - 1) + 1/(x - 1)^2 = 0");
        assertEquals(List.of(Answers.parse("2*x", reduction.ring())), reduction.equations());
    }

    @ParameterizedTest
    @CsvSource({
        "sqrt(x) = 2, 2, true",
        "cbrt(x) = 2, 3, false",
        "sqrt(x) + cbrt(x) = 2, 6, true",
        "x^(2/5) = 2, 5, false"
    })
    void theRootsOfOneRadicandShareAHelperWhichIsGuardedIfItsIndexIsEven(String input, int index, boolean even) {
        Reduction reduction = reduce(input);
        Polynomial root = reduction.ring().variable(0);
        assertEquals(2, reduction.ring().size());
        assertEquals(
                root.pow(index).subtract(reduction.ring().variable(1)),
                reduction.symbols().get(0).relation());
        assertEquals(
                even ? List.of(new Condition(root, Condition.Relation.AT_LEAST)) : List.of(),
                reduction.guards().stream().map(Guard::condition).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "sin(t) = 1/3, 1, 2",
        "sin(2*t) = cos(4*t), 2, 2",
        "sin(t/2) = cos(t/3), 1/6, 12",
        "sin(2*t/3) = cos(2*t), 2/3, 6"
    })
    void theUnitOfAnAngleIsTheGcdOfItsMultiples(String input, String unit, int periodOverPi) {
        Angle angle = reduce(input).angle("t").orElseThrow();
        assertEquals(Answers.number(unit), angle.unit());
        assertEquals(Rational.of(periodOverPi), angle.period());
    }

    @Test
    void boundsOnAnAngleAreKeptInHalfTurnsWithTheirSides() {
        Angle angle = reduce("sin(t) = 1/3\n-2*t < pi\n3*t <= 2*pi").angle("t").orElseThrow();
        assertEquals(
                List.of(Condition.Relation.GREATER, Condition.Relation.AT_MOST),
                angle.bounds().stream().map(Window.Bound::relation).toList());
        assertEquals(
                List.of(Rational.of(-1, 2), Rational.of(2, 3)),
                angle.bounds().stream().map(bound -> bound.value().exact()).toList());
    }

    @Property(seed = "2", tries = 30)
    void theArcsCountTheValuesOfEachPointOfTheCircleInTheWindow(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        int from = random.between(-6, 6);
        int to = from + (random.nextInt(3) == 0 ? 12 : random.between(0, 30));
        int hole = random.between(from - 1, to + 1);
        int openBelow = random.nextInt(2);
        int openAbove = random.nextInt(2);
        String input = "x = sin(t)\nt >" + "=".repeat(1 - openBelow) + from + "*pi/6\nt <" + "=".repeat(1 - openAbove)
                + to + "*pi/6\nt != " + hole + "*pi/6";
        Reduction reduction =
                Reducer.withArcs(Reducer.of(SystemReader.problem(input, null), Progress.NONE), Progress.NONE);
        for (int twelfth = 0; twelfth < 24; twelfth++) {
            int place = twelfth;
            long expected = IntStream.rangeClosed(2 * from + openBelow, 2 * to - openAbove)
                    .filter(k -> k != 2 * hole && Math.floorMod(k, 24) == place)
                    .count();
            TrueValues values = new TrueValues(reduction, Map.of("x", 0.0, "t", place * Math.PI / 12));
            for (List<Arc> arcs : List.of(Arc.toSample(reduction), Arc.toCount(reduction))) {
                assertEquals(
                        expected,
                        arcs.stream()
                                .filter(arc -> arc.conditions().stream().allMatch(values::holds))
                                .mapToLong(arc -> arc.times().longValue())
                                .sum(),
                        input);
            }
        }
    }

    /** The degrees of the fields are those of any course on Galois theory. */
    @ParameterizedTest
    @CsvSource({
        "sqrt(2)*x + sqrt(8), 2",
        "sqrt(2)*x^2 + sqrt(3)*x + sqrt(6), 4",
        "sqrt(2)*x + sqrt(3 + 2*sqrt(2)), 2",
        "sqrt(2)*x + 2^(1/4), 4",
        "sqrt(2)*x + cbrt(2), 6",
        "sqrt(4)*x + cbrt(27), 1"
    })
    void aTowerOfConstantsHasTheDegreeOfTheirField(String input, int degree) {
        Reduction reduction = reduce(input);
        assertEquals(degree, reduction.conjugates());
        assertFalse(reduction.guessed());
    }

    @ParameterizedTest
    @CsvSource({
        "sqrt(2)*sqrt(3) - sqrt(6), 0",
        "sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2), 0",
        "4*cos(pi/5) - 1 - sqrt(5), 0",
        "log(6) - log(2) - log(3), 0",
        "exp(I*pi) + 1, 0",
        "sqrt(2) + sqrt(3) - pi, 1",
        "exp(pi*sqrt(163)) - 640320^3 - 744, -1"
    })
    void constantsHaveTheirKnownSigns(String number, int sign) {
        Problem read = SystemReader.problem("variables: x\nx = 1\n" + number + " = 0", null);
        Problem alone =
                new Problem(List.of(), List.of(), Field.Q, read.comparisons().subList(1, 2), List.of(), read.origin());
        assertEquals(
                sign,
                Reducer.numbers(alone, Progress.NONE)
                        .get(0)
                        .map(Enclosure::sign)
                        .orElse(0));
    }

    @ParameterizedTest
    @CsvSource({
        "y + 1/(x - x), 7",
        "y + 1/(sqrt(8) - 2*sqrt(2)), 7",
        "y + x*sin(x), 7",
        "y - 2*cos(x^2), 7",
        "y + tan(pi/2), 5",
        "y + x^pi, 5",
        "x*y + log(0), 7"
    })
    void aRefusalPointsAtWhatHasNoValueOrIsNotAlgebraic(String second, int column) {
        Problem problem = SystemReader.problem("x^2 = y\n" + second, null);
        Refusal refusal = assertThrows(Refusal.class, () -> Reducer.of(problem, Progress.NONE));
        assertEquals(List.of(2, column), List.of(refusal.line(), refusal.column()));
        assertFalse(refusal.isLimit());
    }

    @Test
    void theMinimalPolynomialOfACosineHasTheCosinesOfThePrimitiveAnglesAsItsRoots() {
        for (int n = 3; n <= 30; n++) {
            List<RealRoot> roots = RealRoot.of(Chebyshev.minimal(n), Budget.UNLIMITED);
            List<Double> expected = new ArrayList<>();
            for (int k = n / 2; k > 0; k--) {
                if (BigInteger.valueOf(k).gcd(BigInteger.valueOf(n)).equals(BigInteger.ONE)) {
                    expected.add(Math.cos(2 * Math.PI * k / n));
                }
            }
            assertEquals(expected.size(), Chebyshev.minimal(n).degree());
            for (int k = 0; k < expected.size(); k++) {
                assertEquals(expected.get(k), roots.get(k).at(60).centre().reOver(0), 1e-12);
            }
        }
    }
}
