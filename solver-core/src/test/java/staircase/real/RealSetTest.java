package staircase.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.number.SeededRandom;
import staircase.poly.PolynomialSystem;
import staircase.read.system.SystemReader;
import staircase.roots.Solution;
import staircase.testing.Trials;
import staircase.variety.Decomposition;
import staircase.variety.KnownUnion;

class RealSetTest {
    private static RealSet set(String text, Ideals ideals) {
        PolynomialSystem system = SystemReader.read(text.replace(';', '\n') + "\n0 = 0", null);
        return RealSet.of(Decomposition.of(ideals, system.ring(), system.equations(), List.of()), system.conditions());
    }

    private static RealSet set(String text) {
        return set(text, KnownUnion.maker());
    }

    private static List<Solution> points(RealSet set) {
        return set.enclosed(15).map(all -> all.list(set.conditions(), true)).orElse(List.of());
    }

    /** Each set's dimension and number of connected pieces are plain from its shape. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 + y^2 = -1                                   | -1 | 0
            x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1                |  0 | 4
            (x^2 - 2)^2 + (y^2 - x - 3)^2                    |  0 | 4
            (x^2 - 2)^2 + (y^2 - 2)^2 = 1                    |  1 | 4
            y^2 = x^2*(x - 1)                                |  1 | 2
            y^2 = x^2*(x - 1); x < 1                         |  0 | 1
            y^2 = x^2*(x - 1); x <= 1                        |  0 | 2
            (x*y - 1)^2 + x^2 <= 0                           | -1 | 0
            x^2 + y^2 = 10^-40                               |  1 | 1
            x^2 + y^2 = 2; x + y >= 2                        |  0 | 1
            x^2 + y^2 = 2; x + y > 2                         | -1 | 0
            x^2 + y^2 = 1; x*y != 0                          |  1 | 4
            x^2 + y^2 <= 1; (x - 2)^2 + y^2 <= 1             |  0 | 1
            x + y >= 1; x + y <= 1                           |  1 | 1
            x >= 0; y >= 0; x + y <= 0                       |  0 | 1
            y >= x^2; y <= 0                                 |  0 | 1
            (x^2 + y^2)*(x - 1) >= 0                         |  2 | 2
            x^2 + y^2 < 4; x*y > 1                           |  2 | 2
            x^2 = y^2*z; z < 0                               |  1 | 1
            x^2 + y^2 + z^2 <= x*y + y*z + z*x               |  1 | 1
            x^2 + y^2 + z^2 < x*y + y*z + z*x                | -1 | 0
            (x^2 + y^2 - 1)^2 + z^2                          |  1 | 1
            (x^2 + y^2)^2 + (z^2 - z)^2                      |  0 | 2
            x^2 + y^2 + z^2 + w^2                            |  0 | 1
            x^2 + y^2 = z^2 - 1                              |  2 | 2
            a*d - b*c; a > 0; d > 0                          |  3 | 2
            a^2 + b^2 = 1; c^2 + d^2 = 1; a*c + b*d          |  1 | 2
            x^2 + y^2 + z^2 = 4; (x - 1)^2 + y^2 = 1; x >= 2 |  0 | 1
            """)
    void findsTheDimensionAndEnoughPoints(String text, int dimension, int pieces) {
        RealSet set = set(text);
        assertEquals(dimension, set.dimension());
        assertTrue(
                dimension > 0 ? set.count() >= pieces : set.count() == pieces,
                () -> points(set).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 + y^2 <= 2                | [[0, 0]]
            x >= 0; y >= 0; x + y <= 1    | [[0, 0]]
            x^2 = y^2*z                   | [[0, 0, 0]]
            a*d = b*c                     | [[0, 0, 0, 0]]
            x^2 + y^2 = 1; x + y > 1      | [[4/5, 3/5]]
            x^2 + y^2 = 25                | [[-5, 0], [5, 0]]
            """)
    void pointsAreFewAndSimple(String text, String expected) {
        assertEquals(
                expected,
                points(set(text)).stream()
                        .map(p -> p.coordinates().stream().map(x -> x.exact()).toList())
                        .toList()
                        .toString());
    }

    /** Shapes in X, Y, Z by their dimension, each connected, not empty and within distance 3 of the origin. */
    private static final List<List<String>> SHAPES = List.of(
            List.of("X, Y, Z", "X^2 + Y^2, Z", "X^2 + Y^2 + Z^2", "X^2 + Y^2 + Z^2 - 3, X + Y + Z - 3"),
            List.of("X^2 + 2*Y^2 - 3, Z", "X^2 + Y^2 - 2, Z - X*Y", "X^2 + Z^2 - 1, Y - X"),
            List.of("X^2 + Y^2 + 2*Z^2 - 3"));

    /** Shapes far apart, and one without real points: each gets a point, and the largest gives the dimension. */
    @Test
    void aUnionOfKnownShapesIsRecovered() {
        for (int seed = 0; seed < Trials.times(20); seed++) {
            SeededRandom random = new SeededRandom(seed);
            List<Ideal> primes = new ArrayList<>();
            Ideals ideals = KnownUnion.maker();
            List<Integer> dimensions = new ArrayList<>();
            for (int k = 0; k < 4; k++) {
                int dimension = k == 3 ? -1 : random.nextInt(1 + seed % 3);
                String shape = dimension < 0
                        ? "X^2 + Y^2 + 1, Z"
                        : SHAPES.get(dimension)
                                .get(random.nextInt(SHAPES.get(dimension).size()));
                // A shear keeps x, which tells the shapes apart.
                PolynomialSystem system = KnownUnion.read(shape.replace("X", "(x - " + 10 * k + ")")
                        .replace("Y", "(y + " + random.between(0, 2) + "*x - " + random.between(0, 3) + ")")
                        .replace("Z", "(z - " + random.between(0, 2) + "*y)"));
                primes.add(ideals.of(system.ring(), system.equations()));
                dimensions.add(dimension);
            }
            RealSet set = RealSet.of(primes, List.of());
            assertEquals(dimensions, set.dimensions(), "seed " + seed);
            List<Long> homes = points(set).stream()
                    .map(p ->
                            Math.round(Double.parseDouble(p.coordinates().get(0).text()) / 10))
                    .toList();
            assertEquals(Set.of(0L, 1L, 2L), Set.copyOf(homes), "seed " + seed);
            assertTrue(set.dimension() > 0 || homes.size() == 3, "seed " + seed);
        }
    }

    /** The product of disjoint discs' equations is at most 0 on just those discs, of which some are points or empty. */
    @Test
    void everyDiscGetsAPointHoweverSmall() {
        List<String> squaredRadii = List.of("-1", "0", "10^-30", "2");
        for (int seed = 0; seed < Trials.times(15); seed++) {
            SeededRandom random = new SeededRandom(seed);
            List<String> factors = new ArrayList<>();
            List<Long> expected = new ArrayList<>();
            int dimension = -1;
            for (long k = 0; k < 3; k++) {
                int kind = random.nextInt(4);
                factors.add("((x - " + 10 * k + " - 1/7)^2 + (y - " + random.between(0, 9) + "/7)^2 - ("
                        + squaredRadii.get(kind) + "))");
                dimension = Math.max(dimension, kind < 2 ? kind - 1 : 2);
                if (kind > 0) {
                    expected.add(k);
                }
            }
            RealSet set = set(String.join("*", factors) + " <= 0");
            assertEquals(dimension, set.dimension(), "seed " + seed);
            assertEquals(
                    Set.copyOf(expected),
                    points(set).stream()
                            .map(p -> Math.round(
                                    Double.parseDouble(p.coordinates().get(0).text()) / 10))
                            .collect(Collectors.toSet()),
                    "seed " + seed);
        }
    }

    @Test
    void aPointOnSeveralComponentsIsListedOnce() {
        List<Solution> points = points(set("(x^2 + y^2)*(x^2 + 2*y^2)*((x^2 - x)^2 + y^2)"));
        assertEquals(
                List.of("0", "1"),
                points.stream()
                        .map(p -> Objects.toString(p.coordinates().get(0).exact()))
                        .toList());
    }

    @Test
    void stopsWhenTheBudgetIsSpent() {
        assertThrows(
                Budget.Exhausted.class,
                () -> set(
                        "(x^2 - 2)^2 + (y^2 - 2)^2 = 1",
                        Ideals.proved(Progress.NONE, Budget.of(300_000, Progress.NONE))));
    }
}
