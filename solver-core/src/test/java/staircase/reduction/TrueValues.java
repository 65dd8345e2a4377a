package staircase.reduction;

import java.util.HashMap;
import java.util.Map;
import staircase.Numeric;
import staircase.Truth;
import staircase.poly.Condition;
import staircase.poly.Polynomial;

/** The true values of a reduction's symbols where the typed names have given values, in floating point. */
record TrueValues(Reduction reduction, Map<String, Double> typed) {
    /** Each helper's value is read from its meaning, and never from the polynomials that are to be tested. */
    double of(Symbol symbol) {
        return of(symbol.meaning());
    }

    /** Not a number where the formula has no real value, and exactly 0 where it vanishes, as cos(pi/2) does. */
    double of(String formula) {
        Map<String, Numeric> at = new HashMap<>();
        typed.forEach((name, value) -> at.put(name, Numeric.of(value)));
        Numeric value = Numeric.of(formula, at);
        if (value.isZero() == Truth.YES) {
            return 0;
        }
        return value.isReal() == Truth.YES ? value.re() : Double.NaN;
    }

    /** The value of a polynomial over the sum of the sizes of its terms, which is about 1e-16 for a true zero. */
    double relative(Polynomial f) {
        double[] point = f.ring().names().stream()
                .map(reduction::symbol)
                .mapToDouble(this::of)
                .toArray();
        double sum = 0;
        double size = Double.MIN_NORMAL;
        for (int k = 0; k < f.size(); k++) {
            double term = f.coefficient(k).numerator().doubleValue()
                    / f.coefficient(k).denominator().doubleValue();
            for (int i = 0; i < point.length; i++) {
                term *= Math.pow(point[i], f.monomial(k).exponent(i));
            }
            sum += term;
            size += Math.abs(term);
        }
        return sum / size;
    }

    boolean isZero(Polynomial f) {
        return Math.abs(relative(f)) < 1e-10;
    }

    boolean holds(Condition condition) {
        Polynomial f = condition.polynomial();
        return condition.relation().holdsFor(isZero(f) ? 0 : (int) Math.signum(relative(f)));
    }
}
