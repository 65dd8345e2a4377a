package staircase.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.elimination.Resultant;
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
                assertEquals(
                        Determinants.subresultant(f, g, 0), Resultant.of(f, g, 0, Budget.UNLIMITED), f + " and " + g);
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
        assertThrows(Budget.Exhausted.class, () -> Resultant.discriminant(cubic, 0, Budget.of(100, Progress.NONE)));
    }
}
