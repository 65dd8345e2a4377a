package staircase.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import staircase.control.Budget;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.testing.Trials;

class ResultantTest {
    private static final Ring RING = RandomSystems.ring(new Field(0), 4);

    @Test
    void theResultantIsSylvestersDeterminant() {
        SeededRandom random = new SeededRandom(1);
        Ring ring = RandomSystems.ring(new Field(0), 2);
        for (int trial = 0; trial < Trials.times(300); trial++) {
            Polynomial f = RandomSystems.polynomial(random, ring, 5, random.between(1, 6));
            Polynomial g = RandomSystems.polynomial(random, ring, 4, random.between(1, 6));
            if (!f.isZero() && !g.isZero()) {
                List<List<Polynomial>> rows = shifts(f, g.degree(0));
                rows.addAll(shifts(g, f.degree(0)));
                assertEquals(determinant(rows, ring), Resultant.of(f, g, 0, Budget.UNLIMITED), f + " and " + g);
            }
        }
    }

    @Test
    void discriminantsAreThoseOfTheSchoolbook() {
        Polynomial x = RING.variable(0);
        Polynomial a = RING.variable(1);
        Polynomial b = RING.variable(2);
        Polynomial c = RING.variable(3);
        assertEquals(
                b.pow(2).subtract(a.multiply(c).scale(Rational.of(4))),
                Resultant.discriminant(a.multiply(x).add(b).multiply(x).add(c), 0, Budget.UNLIMITED));
        Polynomial cubic = x.pow(3).add(a.multiply(x)).add(b);
        assertEquals(
                a.pow(3).scale(Rational.of(-4)).add(b.pow(2).scale(Rational.of(-27))),
                Resultant.discriminant(cubic, 0, Budget.UNLIMITED));
        assertThrows(Budget.Exhausted.class, () -> Resultant.discriminant(cubic, 0, Budget.of(100)));
    }

    private static List<List<Polynomial>> shifts(Polynomial f, int count) {
        List<List<Polynomial>> rows = new ArrayList<>();
        int degree = f.degree(0);
        for (int shift = 0; shift < count; shift++) {
            List<Polynomial> row = new ArrayList<>();
            for (int column = 0; column < degree + count; column++) {
                int power = degree + shift - column;
                row.add(
                        power < 0 || power > degree
                                ? f.ring().zero()
                                : f.coefficientsIn(0).get(power));
            }
            rows.add(row);
        }
        return rows;
    }

    /** By expansion along the last column. */
    private static Polynomial determinant(List<List<Polynomial>> rows, Ring ring) {
        int last = rows.size() - 1;
        Polynomial sum = rows.isEmpty() ? ring.one() : ring.zero();
        for (int k = 0; k <= last; k++) {
            List<List<Polynomial>> others = new ArrayList<>(rows);
            Polynomial entry = others.remove(k).get(last);
            if (!entry.isZero()) {
                Polynomial term = entry.multiply(determinant(others, ring));
                sum = (k + last) % 2 == 0 ? sum.add(term) : sum.subtract(term);
            }
        }
        return sum;
    }
}
