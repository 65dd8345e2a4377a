package staircase.family;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import staircase.number.Rational;
import staircase.poly.Arithmetic;
import staircase.poly.Monomial;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.TermSum;
import staircase.poly.elimination.Fraction;

/**
 * A polynomial in some unknowns whose coefficients are polynomials in the other variables of the same ring.
 *
 * @param terms rising in the ring's order, with no zero coefficient
 */
record Nested(NavigableMap<Monomial, Polynomial> terms) {
    static Nested of(Polynomial f, List<Integer> unknowns) {
        Ring ring = f.ring();
        NavigableMap<Monomial, TermSum> sums = new TreeMap<>(ring.order());
        for (int k = 0; k < f.size(); k++) {
            int[] exponents = new int[ring.size()];
            for (int unknown : unknowns) {
                exponents[unknown] = f.monomial(k).exponent(unknown);
            }
            Monomial outer = Monomial.of(exponents);
            sums.computeIfAbsent(outer, unused -> ring.sum())
                    .add(f.coefficient(k), f.monomial(k).divide(outer));
        }
        NavigableMap<Monomial, Polynomial> terms = new TreeMap<>(ring.order());
        sums.forEach((monomial, sum) -> terms.put(monomial, sum.build()));
        return new Nested(terms);
    }

    Polynomial in(Ring ring) {
        TermSum sum = ring.sum();
        terms.forEach((monomial, coefficient) -> sum.add(coefficient.multiply(Rational.ONE, monomial)));
        return sum.build();
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    Monomial corner() {
        return terms.lastKey();
    }

    Polynomial lead() {
        return terms.lastEntry().getValue();
    }

    /** The total degree in the unknowns; -1 for zero. */
    int degree() {
        return terms.keySet().stream().mapToInt(Monomial::degree).max().orElse(-1);
    }

    /** The number of terms when multiplied out. */
    int size() {
        return terms.values().stream().mapToInt(Polynomial::size).sum();
    }

    /** The greatest common divisor of the coefficients, for a polynomial that is not zero. */
    Polynomial content(Arithmetic exact) {
        return exact.gcd(List.copyOf(terms.values()));
    }

    Nested map(UnaryOperator<Polynomial> mapping) {
        NavigableMap<Monomial, Polynomial> mapped = new TreeMap<>(terms);
        mapped.replaceAll((monomial, coefficient) -> mapping.apply(coefficient));
        mapped.values().removeIf(Polynomial::isZero);
        return new Nested(mapped);
    }

    Nested shifted(Monomial factor) {
        NavigableMap<Monomial, Polynomial> shifted = new TreeMap<>(terms.comparator());
        terms.forEach((monomial, coefficient) -> shifted.put(monomial.multiply(factor), coefficient));
        return new Nested(shifted);
    }

    /** The denominator of {@code ratio} times this, less its numerator times {@code other}. */
    Nested less(Fraction ratio, Nested other, Arithmetic exact) {
        NavigableMap<Monomial, Polynomial> sum = map(c -> exact.times(c, ratio.denominator())).terms;
        Polynomial factor = ratio.numerator().negate();
        other.terms.forEach((monomial, c) -> sum.merge(monomial, exact.times(c, factor), Polynomial::add));
        sum.values().removeIf(Polynomial::isZero);
        return new Nested(sum);
    }
}
