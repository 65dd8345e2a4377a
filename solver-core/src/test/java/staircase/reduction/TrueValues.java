package staircase.reduction;

import java.util.Arrays;
import java.util.Map;
import staircase.expression.Expression;
import staircase.expression.NamedNumber;
import staircase.poly.Condition;
import staircase.poly.Polynomial;
import staircase.read.syntax.Printed;

/** The true values of a reduction's symbols where the typed names have given values, in floating point. */
record TrueValues(Reduction reduction, Map<String, Double> typed) {
    /** Each helper's value is read from its meaning, and never from the polynomials that are to be tested. */
    double of(Symbol symbol) {
        return of(Printed.formulas(symbol.meaning()).get(0));
    }

    double of(Expression tree) {
        double[] parts = tree.parts().stream().mapToDouble(this::of).toArray();
        if (tree instanceof Expression.Numeral numeral) {
            return Double.parseDouble(numeral.text());
        } else if (tree instanceof Expression.Name name) {
            return Map.of("pi", Math.PI, "e", Math.E).getOrDefault(name.name(), typed.get(name.name()));
        } else if (tree instanceof Expression.Constant constant) {
            return Map.of(NamedNumber.PI, Math.PI, NamedNumber.E, Math.E).get(constant.number());
        } else if (tree instanceof Expression.Negation) {
            return -parts[0];
        } else if (tree instanceof Expression.Sum) {
            return Arrays.stream(parts).sum();
        } else if (tree instanceof Expression.Product) {
            return Arrays.stream(parts).reduce(1, (a, b) -> a * b);
        } else if (tree instanceof Expression.Quotient) {
            return parts[0] / parts[1];
        } else if (tree instanceof Expression.Power) {
            return Math.pow(parts[0], parts[1]);
        }
        return switch (((Expression.Call) tree).function()) {
            case SQRT -> Math.sqrt(parts[0]);
            case CBRT -> Math.cbrt(parts[0]);
            case ABS -> Math.abs(parts[0]);
            case SIN -> Math.sin(parts[0]);
            case COS -> Math.cos(parts[0]);
            case TAN -> Math.tan(parts[0]);
            case EXP -> Math.exp(parts[0]);
            case LOG -> Math.log(parts[0]);
            default -> throw new AssertionError(tree);
        };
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
