package staircase.poly.elimination;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import staircase.number.Rational;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;

/**
 * A polynomial in one variable T, whose coefficients are polynomials in others, the parameters.
 *
 * @param coefficients polynomials in the parameters, from the constant term up; the last one is not zero
 */
public record ParametricUnivariate(List<Polynomial> coefficients) {
    public static final ParametricUnivariate ZERO = new ParametricUnivariate(List.of());

    public ParametricUnivariate {
        int size = coefficients.size();
        while (size > 0 && coefficients.get(size - 1).isZero()) {
            size--;
        }
        coefficients = List.copyOf(coefficients.subList(0, size));
    }

    /** {@code f} as a polynomial in one of its variables. The coefficients stay in its ring. */
    public static ParametricUnivariate of(Polynomial f, int variable) {
        return new ParametricUnivariate(f.coefficientsIn(variable));
    }

    /** The degree; -1 for zero. */
    public int degree() {
        return coefficients.size() - 1;
    }

    public Polynomial lead() {
        return coefficients.get(degree());
    }

    /** The number of terms when expanded. */
    public int size() {
        return coefficients.stream().mapToInt(Polynomial::size).sum();
    }

    public ParametricUnivariate map(UnaryOperator<Polynomial> mapping) {
        return new ParametricUnivariate(coefficients.stream().map(mapping).toList());
    }

    /** The value at {@code above / below}, times {@code below^power}, for a power that is at least the degree. */
    public Polynomial numeratorAt(Polynomial above, Polynomial below, int power) {
        Polynomial value = above.ring().zero();
        for (int k = degree(); k >= 0; k--) {
            value = value.ring()
                    .sumOfProducts(List.of(value, coefficients.get(k)), List.of(above, below.pow(power - k)));
        }
        return value;
    }

    public ParametricUnivariate derivative() {
        return new ParametricUnivariate(IntStream.rangeClosed(1, degree())
                .mapToObj(k -> coefficients.get(k).scale(Rational.of(k)))
                .toList());
    }

    /** The terms below T^length of {@code a * this - b * T^shift * other}. */
    ParametricUnivariate cross(
            Polynomial a, Polynomial b, int shift, ParametricUnivariate other, int length, Arithmetic exact) {
        List<Polynomial> result = new ArrayList<>();
        Polynomial zero = a.ring().zero();
        for (int k = 0; k < length; k++) {
            result.add(exact.cross(
                    k <= degree() ? coefficients.get(k) : zero,
                    a,
                    b,
                    k >= shift && k - shift <= other.degree() ? other.coefficients.get(k - shift) : zero));
        }
        return new ParametricUnivariate(result);
    }
}
