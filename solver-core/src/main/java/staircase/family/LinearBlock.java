package staircase.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.TermSum;
import staircase.poly.elimination.Fraction;
import staircase.poly.elimination.RowReduction;

/**
 * Equations that are linear in some unknowns, solved for as many of them as can be.
 *
 * @param solved the value of each such unknown, in the other variables
 * @param determinant their common denominator
 * @param rest what the other equations become
 */
record LinearBlock(Map<Integer, Fraction> solved, Polynomial determinant, List<Polynomial> rest) {
    /** Solves for the first unknowns that will do, dividing only by polynomials that are {@code usable}. */
    static LinearBlock of(
            Ring ring,
            List<Polynomial> equations,
            List<Integer> unknowns,
            Predicate<Polynomial> usable,
            Arithmetic exact) {
        List<Polynomial> heads = Stream.concat(unknowns.stream().map(ring::variable), Stream.of(ring.one()))
                .toList();
        List<List<Polynomial>> matrix = equations.stream()
                .map(f -> Nested.of(f, unknowns))
                .map(f -> heads.stream()
                        .map(head -> f.terms().getOrDefault(head.leadingMonomial(), ring.zero()))
                        .toList())
                .toList();
        RowReduction reduced = RowReduction.reduced(ring, matrix, unknowns.size(), usable, exact);
        Map<Integer, Fraction> solved = new TreeMap<>();
        List<Polynomial> rest = new ArrayList<>();
        for (int row = 0; row < equations.size(); row++) {
            Polynomial sum = ring.zero();
            for (int column = 0; column < heads.size(); column++) {
                if (!reduced.pivots().contains(column)) {
                    sum = sum.add(reduced.entry(row, column).multiply(heads.get(column)));
                }
            }
            if (row < reduced.rank()) {
                solved.put(unknowns.get(reduced.pivots().get(row)), new Fraction(sum.negate(), reduced.determinant()));
            } else {
                rest.add(sum);
            }
        }
        return new LinearBlock(solved, reduced.determinant(), rest);
    }

    /** {@code f} with the values put in. */
    Fraction substitute(Polynomial f, Arithmetic exact) {
        Nested nested = Nested.of(f, List.copyOf(solved.keySet()));
        int degree = Math.max(0, nested.degree());
        TermSum sum = f.ring().sum();
        nested.terms().forEach((monomial, coefficient) -> {
            Polynomial term = timesPower(coefficient, determinant, degree - monomial.degree(), exact);
            for (Map.Entry<Integer, Fraction> value : solved.entrySet()) {
                term = timesPower(term, value.getValue().numerator(), monomial.exponent(value.getKey()), exact);
            }
            sum.add(term);
        });
        return new Fraction(sum.build(), timesPower(f.ring().one(), determinant, degree, exact));
    }

    private static Polynomial timesPower(Polynomial f, Polynomial base, int exponent, Arithmetic exact) {
        Polynomial product = f;
        for (int k = 0; k < exponent; k++) {
            product = exact.times(product, base);
        }
        return product;
    }
}
