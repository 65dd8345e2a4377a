package staircase.poly;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import staircase.modular.Field;
import staircase.number.Ball;
import staircase.number.Rational;

/** Puts numbers into a polynomial, in one pass over its terms. */
final class Evaluation {
    private Evaluation() {}

    /**
     * The powers of a value n/d, each times d to the variable's degree. They are integers, so the terms are summed
     * without a gcd, and the result is divided once.
     */
    private static final class Powers {
        private final Field field;
        private final Rational value;
        private final @Nullable Rational[] known;

        Powers(Field field, Rational value, int degree) {
            this.field = field;
            this.value = field.of(value);
            known = new Rational[degree + 1];
        }

        Rational scaled(int exponent) {
            Rational power = known[exponent];
            if (power == null) {
                power = field.pow(Rational.of(value.numerator()), exponent);
                if (!value.isInteger()) {
                    power = power.multiply(Rational.of(value.denominator().pow(known.length - 1 - exponent)));
                }
                known[exponent] = power;
            }
            return power;
        }
    }

    static Polynomial at(Polynomial f, List<Integer> variables, List<Rational> values) {
        Field field = f.ring().field();
        int[] degrees = f.degrees();
        int[] used = new int[variables.size()];
        List<Powers> powers = new ArrayList<>();
        Rational scale = Rational.ONE;
        for (int i = 0; i < used.length; i++) {
            int variable = variables.get(i);
            if (degrees[variable] > 0) {
                Powers own = new Powers(field, values.get(i), degrees[variable]);
                used[powers.size()] = variable;
                powers.add(own);
                scale = scale.multiply(own.scaled(0));
            }
        }
        if (powers.isEmpty()) {
            return f;
        }
        TermSum sum = f.ring().sum();
        for (int k = 0; k < f.size(); k++) {
            int[] exponents = f.monomial(k).exponents();
            Rational coefficient = f.coefficient(k);
            for (int i = 0; i < powers.size(); i++) {
                Rational power = powers.get(i).scaled(exponents[used[i]]);
                coefficient = power.isOne() ? coefficient : field.multiply(coefficient, power);
                exponents[used[i]] = 0;
            }
            sum.add(coefficient, new Monomial(exponents));
        }
        return sum.build().scale(scale.inverse());
    }

    static Ball onBalls(Polynomial f, List<Ball> point, int bits) {
        Ball sum = Ball.ZERO;
        for (int k = 0; k < f.size(); k++) {
            Ball term = Ball.of(f.coefficient(k), bits);
            for (int i = 0; i < point.size(); i++) {
                int exponent = f.monomial(k).exponent(i);
                term = exponent == 0 ? term : term.multiply(point.get(i).pow(exponent, bits), bits);
            }
            sum = sum.add(term, bits);
        }
        return sum;
    }
}
