package staircase.parametric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import staircase.number.Rational;
import staircase.poly.Monomial;
import staircase.poly.Polynomial;

/**
 * A polynomial in the variable T of a representation.
 *
 * @param coefficients polynomials in the parameters, from the constant term up; the last one is not zero
 */
record ParametricUnivariate(List<Polynomial> coefficients) {
    static final ParametricUnivariate ZERO = new ParametricUnivariate(List.of());

    ParametricUnivariate {
        int size = coefficients.size();
        while (size > 0 && coefficients.get(size - 1).isZero()) {
            size--;
        }
        coefficients = List.copyOf(coefficients.subList(0, size));
    }

    /** A polynomial of a ring whose one variable is T. */
    static ParametricUnivariate of(Polynomial f, Layers layers) {
        List<Polynomial> coefficients = new ArrayList<>(
                Collections.nCopies(f.degree(0) + 1, layers.parameters().zero()));
        layers.terms(f).forEach(term -> coefficients.set(term.monomial().degree(), term.coefficient()));
        return new ParametricUnivariate(coefficients);
    }

    Polynomial in(Layers layers) {
        return layers.join(IntStream.rangeClosed(0, degree())
                .mapToObj(k -> new Layers.Term(Monomial.of(k), coefficients.get(k)))
                .toList());
    }

    /** The degree; -1 for zero. */
    int degree() {
        return coefficients.size() - 1;
    }

    Polynomial lead() {
        return coefficients.get(degree());
    }

    /** The number of terms when expanded. */
    int size() {
        return coefficients.stream().mapToInt(Polynomial::size).sum();
    }

    ParametricUnivariate map(UnaryOperator<Polynomial> mapping) {
        return new ParametricUnivariate(coefficients.stream().map(mapping).toList());
    }

    /** The value at {@code above / below}, times {@code below^power}, for a power that is at least the degree. */
    Polynomial numeratorAt(Polynomial above, Polynomial below, int power) {
        Polynomial value = above.ring().zero();
        for (int k = degree(); k >= 0; k--) {
            value = value.ring()
                    .sumOfProducts(List.of(value, coefficients.get(k)), List.of(above, below.pow(power - k)));
        }
        return value;
    }

    ParametricUnivariate derivative() {
        return new ParametricUnivariate(IntStream.rangeClosed(1, degree())
                .mapToObj(k -> coefficients.get(k).scale(Rational.of(k)))
                .toList());
    }

    /** {@code a * this - b * T^shift * other}. */
    ParametricUnivariate cross(Polynomial a, Polynomial b, int shift, ParametricUnivariate other) {
        List<Polynomial> result = new ArrayList<>(map(a::multiply).coefficients);
        while (result.size() <= other.degree() + shift) {
            result.add(a.ring().zero());
        }
        for (int k = 0; k <= other.degree(); k++) {
            result.set(
                    k + shift,
                    result.get(k + shift).subtract(other.coefficients.get(k).multiply(b)));
        }
        return new ParametricUnivariate(result);
    }
}
