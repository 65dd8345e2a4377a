package staircase.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import staircase.control.Budget;
import staircase.modular.Field;
import staircase.number.Ball;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.elimination.Fraction;

class EvaluationTest {
    @Property(seed = "1", tries = 300)
    void onePassAgreesWithHornersRuleInEachVariable(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Ring ring = RandomSystems.ring(RandomSystems.field(random), 4);
        Polynomial f = RandomSystems.polynomial(random, ring, 6, random.between(0, 12))
                .scale(ring.field().of(Rational.of(1, 5)));
        List<Rational> point = point(random, 4, ring.field());
        List<Integer> some =
                Stream.of(2, 0, 3, 1).filter(i -> random.nextInt(2) == 0).toList();
        assertEquals(
                byHorner(f, some, point),
                f.at(some, some.stream().map(point::get).toList()));
        assertEquals(byHorner(f, List.of(1, 2), point), f.at(1, point.subList(1, 3)));
        assertEquals(byHorner(f, List.of(0, 1, 2, 3), point), ring.constant(f.evaluate(point)));
    }

    @Property(seed = "2", tries = 100)
    void theValueOnBallsHoldsTheExactValueAndIsTight(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Polynomial f = RandomSystems.polynomial(random, RandomSystems.ring(Field.Q, 3), 5, 8);
        List<Rational> point = point(random, 3, Field.Q);
        Ball value = f.evaluate(point.stream().map(x -> Ball.of(x, 100)).toList(), 100);
        assertTrue(value.meets(Ball.of(f.evaluate(point), 400)));
        assertTrue(value.radius().logAbove() < -60);
    }

    @Property(seed = "3", tries = 100)
    void fractionsAddMultiplyAndCancelAsTheirValuesDo(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        Ring ring = RandomSystems.ring(Field.Q, 2);
        List<Rational> point = point(random, 2, Field.Q);
        List<Polynomial> parts = Stream.generate(() -> RandomSystems.polynomial(random, ring, 2, 3))
                .filter(f -> !f.evaluate(point).isZero())
                .limit(5)
                .toList();
        Polynomial shared = parts.get(4);
        Fraction a = new Fraction(parts.get(0).multiply(shared), parts.get(1).multiply(shared));
        Fraction b = new Fraction(parts.get(2), parts.get(3).multiply(shared));
        Function<Fraction, Rational> value =
                f -> f.numerator().evaluate(point).divide(f.denominator().evaluate(point));
        Arithmetic exact = Arithmetic.within(Budget.UNLIMITED);
        assertEquals(value.apply(a).add(value.apply(b)), value.apply(a.add(b, exact)));
        assertEquals(value.apply(a).divide(value.apply(b)), value.apply(a.multiply(b.inverse(), exact)));
        assertTrue(a.add(a.negate(), exact).isZero());
        Fraction lowest = a.cancelled(exact);
        assertEquals(value.apply(a), value.apply(lowest));
        assertTrue(MultivariateGcd.of(lowest.numerator(), lowest.denominator()).isConstant());
        assertEquals(lowest, new Fraction(parts.get(0).negate(), parts.get(1).negate()).cancelled(exact));
    }

    private static List<Rational> point(SeededRandom random, int size, Field field) {
        return Stream.generate(() -> Rational.of(random.between(-6, 6), random.between(1, 5)))
                .filter(field::admits)
                .limit(size)
                .toList();
    }

    private static Polynomial byHorner(Polynomial f, List<Integer> variables, List<Rational> point) {
        Polynomial result = f;
        for (int variable : variables) {
            result = result.substitute(variable, f.ring().constant(point.get(variable)));
        }
        return result;
    }
}
