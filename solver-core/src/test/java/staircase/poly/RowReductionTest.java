package staircase.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import staircase.control.Budget;
import staircase.modular.Field;
import staircase.number.SeededRandom;
import staircase.poly.elimination.RowReduction;
import staircase.poly.elimination.Units;

class RowReductionTest {
    private static final Ring RING = RandomSystems.ring(Field.Q, 2);
    private static final Arithmetic EXACT = Arithmetic.within(Budget.UNLIMITED);

    @Property(seed = "1", tries = 100)
    void theRankIsTheSizeOfTheLargestMinorThatIsNotZero(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        List<List<Polynomial>> matrix = ofLowRank(random);
        int columns = matrix.get(0).size();
        int rank = Math.min(matrix.size(), columns);
        while (minors(matrix, rank).isEmpty()) {
            rank--;
        }
        Units units = new OneUnit(RING.variable(1));
        RowReduction reduced = RowReduction.reduced(RING, matrix, columns, entry -> true, EXACT);
        RowReduction triangular = RowReduction.triangular(RING, matrix, entry -> true, units, EXACT);
        assertEquals(rank, reduced.rank());
        assertEquals(rank, triangular.rank());
        List<Polynomial> minors = minors(matrix, rank);
        assertTrue(minors.contains(reduced.determinant())
                || minors.contains(reduced.determinant().negate()));
        assertTrue(minors.stream().map(units::withoutUnits).anyMatch(triangular.determinant()::equals));
    }

    @Property(seed = "2", tries = 100)
    void theReducedFormWritesEachOtherColumnInThoseOfThePivots(@ForAll long seed) {
        List<List<Polynomial>> matrix = ofLowRank(new SeededRandom(seed));
        int columns = matrix.get(0).size();
        RowReduction reduced = RowReduction.reduced(RING, matrix, columns, entry -> true, EXACT);
        for (int column = 0; column < columns; column++) {
            for (int i = 0; i < matrix.size() && !reduced.pivots().contains(column); i++) {
                Polynomial sum = RING.zero();
                for (int k = 0; k < reduced.rank(); k++) {
                    sum = sum.add(matrix.get(i).get(reduced.pivots().get(k)).multiply(reduced.entry(k, column)));
                }
                assertEquals(matrix.get(i).get(column).multiply(reduced.determinant()), sum);
            }
        }
    }

    @Test
    void onAHypersurfaceTheRankFallsWhereTheDeterminantVanishes() {
        Polynomial x = RING.variable(0);
        Polynomial y = RING.variable(1);
        List<List<Polynomial>> matrix = List.of(List.of(x, y), List.of(y, x));
        Predicate<Polynomial> offTheDiagonal = entry -> !entry.substitute(0, y).isZero();
        assertEquals(
                1,
                RowReduction.triangular(RING, matrix, offTheDiagonal, Units.NONE, EXACT)
                        .rank());
        assertEquals(
                2,
                RowReduction.triangular(RING, matrix, entry -> true, Units.NONE, EXACT)
                        .rank());
    }

    /** A product of two random matrices, whose inner size bounds the rank. */
    private static List<List<Polynomial>> ofLowRank(SeededRandom random) {
        int inner = random.between(1, 4);
        List<List<Polynomial>> right = matrix(random, random.between(1, 4), inner);
        return matrix(random, random.between(1, 4), inner).stream()
                .map(row -> right.stream()
                        .map(column -> RING.sumOfProducts(row, column))
                        .toList())
                .toList();
    }

    private static List<List<Polynomial>> matrix(SeededRandom random, int rows, int columns) {
        return Stream.generate(() -> Stream.generate(
                                () -> RandomSystems.polynomial(random, RING, 1, random.between(0, 2)))
                        .limit(columns)
                        .toList())
                .limit(rows)
                .toList();
    }

    /** Those of one size that are not zero. */
    private static List<Polynomial> minors(List<List<Polynomial>> matrix, int size) {
        List<Polynomial> minors = new ArrayList<>();
        for (int rows = 0; rows < 1 << matrix.size(); rows++) {
            for (int columns = 0; columns < 1 << matrix.get(0).size(); columns++) {
                if (Integer.bitCount(rows) == size && Integer.bitCount(columns) == size) {
                    int kept = columns;
                    minors.add(Determinants.of(
                            chosen(matrix, rows).stream()
                                    .map(row -> chosen(row, kept))
                                    .toList(),
                            RING));
                }
            }
        }
        minors.removeIf(Polynomial::isZero);
        return minors;
    }

    private static <T> List<T> chosen(List<T> all, int bits) {
        return IntStream.range(0, all.size())
                .filter(k -> (bits >> k & 1) == 1)
                .mapToObj(all::get)
                .toList();
    }
}
