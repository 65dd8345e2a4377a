package staircase.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.Numeric;

class ClosedFormTest {
    @ParameterizedTest
    @CsvSource({"0, 1, 0", "1, 1, pi", "-1, 1, -pi", "1, 2, pi/2", "-5, 6, -5*pi/6", "4, 1, 4*pi"})
    void aMultipleIsWrittenAsByHand(int top, int bottom, String expected) {
        assertEquals(
                expected,
                ClosedForm.multiple(Rational.of(top, bottom), ClosedForm.PI).toString());
    }

    @ParameterizedTest
    @CsvSource({
        "8, 1, 2, 2*sqrt(2)",
        "1, 2, 2, sqrt(2)/2",
        "54, 1, 3, 3*cbrt(2)",
        "9, 1, 4, sqrt(3)",
        "2, 3, 5, (2/3)^(1/5)",
        "64, 1, 5, 2*2^(1/5)"
    })
    void powersAreTakenOutOfARoot(int top, int bottom, int index, String expected) {
        assertEquals(
                expected,
                Surd.sum(List.of(Surd.root(Rational.of(top, bottom), index))).toString());
    }

    @Property(seed = "1", tries = 200)
    void theTextOfASumOfRootsHasItsValue(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        List<Surd> terms = new ArrayList<>();
        Numeric expected = Numeric.of(0);
        for (int k = random.between(1, 4); k > 0; k--) {
            int top = random.between(-5, 5);
            int bottom = random.between(1, 4);
            int square = random.between(1, 50) * (2 * random.nextInt(2) - 1);
            terms.add(Surd.sqrt(Rational.of(square, 4)).times(Rational.of(top, bottom)));
            double size = Math.sqrt(Math.abs(square)) / 2 * top / bottom;
            expected = expected.plus(square < 0 ? new Numeric(0, size) : Numeric.of(size));
        }
        ClosedForm sum = Surd.sum(terms);
        assertTrue(expected.isNear(Numeric.of(sum.toString(), Map.of())), sum::toString);
        ClosedForm multiple =
                ClosedForm.multiple(Rational.of(-2, 3), sum instanceof ClosedForm.Sum ? sum : ClosedForm.I);
        Numeric unit = sum instanceof ClosedForm.Sum ? expected : new Numeric(0, 1);
        assertTrue(
                unit.times(Numeric.of(-2.0 / 3)).isNear(Numeric.of(multiple.toString(), Map.of())), multiple::toString);
    }
}
