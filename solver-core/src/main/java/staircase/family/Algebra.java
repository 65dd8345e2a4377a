package staircase.family;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.modular.Unlucky;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Fraction;
import staircase.poly.elimination.RowReduction;

/**
 * Linear algebra in the quotient by a {@link GenericBasis} with finitely many solutions. Its elements are fractions whose
 * denominators are free of the unknowns.
 */
final class Algebra {
    private final GenericBasis basis;
    private final Ring ring;
    private final Arithmetic exact;

    Algebra(GenericBasis basis) {
        this.basis = basis;
        ring = basis.ring();
        exact = basis.exact();
    }

    Fraction one() {
        return Fraction.of(ring.one());
    }

    Fraction times(Fraction a, Fraction b) {
        return basis.normalForm(a.multiply(b, exact));
    }

    /** The powers of {@code t} from 1 up to the given exponent. */
    List<Fraction> powers(Fraction t, int highest) {
        List<Fraction> powers = new ArrayList<>(List.of(one()));
        while (powers.size() <= highest) {
            powers.add(times(powers.get(powers.size() - 1), t));
        }
        return powers;
    }

    /** The products of each of {@code factors} with each of {@code elements}, factor by factor. */
    List<Fraction> products(List<Fraction> factors, List<Fraction> elements) {
        return factors.stream()
                .flatMap(a -> elements.stream().map(b -> times(a, b)))
                .toList();
    }

    /** The dimension of the span of some normal forms. */
    int rank(List<Fraction> elements) {
        return reduce(elements, elements.size()).rank();
    }

    /**
     * Each of the normal forms {@code targets} as a combination of others.
     *
     * @return for each target, its coefficients
     * @throws Unlucky if {@code independent} are not, or do not span a target
     */
    List<List<Fraction>> express(List<Fraction> targets, List<Fraction> independent) {
        int count = independent.size();
        RowReduction reduced =
                reduce(Stream.concat(independent.stream(), targets.stream()).toList(), count + targets.size());
        Unlucky.unless(
                reduced.rank() == count && reduced.pivots().get(count - 1) == count - 1,
                "the sample of the parameters is special");
        return IntStream.range(0, targets.size())
                .mapToObj(j -> IntStream.range(0, count)
                        .mapToObj(k -> new Fraction(reduced.entry(k, count + j), reduced.determinant())
                                .cancelled(exact)
                                .multiply(
                                        new Fraction(
                                                independent.get(k).denominator(),
                                                targets.get(j).denominator()),
                                        exact)
                                .cancelled(exact))
                        .toList())
                .toList();
    }

    private RowReduction reduce(List<Fraction> elements, int columns) {
        List<Nested> nested = elements.stream()
                .map(f -> Nested.of(f.numerator(), basis.unknowns()))
                .toList();
        List<List<Polynomial>> matrix = nested.stream()
                .flatMap(f -> f.terms().keySet().stream())
                .distinct()
                .map(monomial -> nested.stream()
                        .map(f -> f.terms().getOrDefault(monomial, ring.zero()))
                        .toList())
                .toList();
        return RowReduction.reduced(ring, matrix, columns, entry -> true, exact);
    }

    /**
     * The minimal polynomial of {@code t}, whose degree is expected, written in the variable {@code name}. Its
     * coefficients have no common factor.
     */
    Polynomial minimalPolynomial(Fraction t, int degree, int name) {
        List<Fraction> powers = powers(t, degree);
        List<Fraction> lower = express(powers.subList(degree, degree + 1), powers.subList(0, degree))
                .get(0);
        Fraction sum = Fraction.of(ring.variable(name).pow(degree));
        for (int k = degree - 1; k >= 0; k--) {
            sum = sum.add(
                    lower.get(k)
                            .negate()
                            .multiply(Fraction.of(ring.variable(name).pow(k)), exact),
                    exact);
        }
        return sum.numerator().primitive();
    }

    /** The value at {@code t} of a polynomial in the variable {@code name}. */
    Fraction value(Polynomial f, int name, Fraction t) {
        List<Polynomial> coefficients = f.coefficientsIn(name);
        Fraction value = Fraction.of(ring.zero());
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            value = basis.normalForm(value.multiply(t, exact).add(Fraction.of(coefficients.get(k)), exact));
        }
        return value;
    }
}
