package staircase.parametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.groebner.LeadingIdeal;
import staircase.poly.Monomial;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.TermSum;
import staircase.poly.elimination.ParametricUnivariate;

/**
 * The ring Q[U][X] seen both ways: as one ring in a block order, and as polynomials in the variables X whose
 * coefficients are polynomials in the parameters U.
 */
record Layers(Ring whole, Ring parameters) {
    /** A monomial in the variables with its coefficient in the parameters. */
    record Term(Monomial monomial, Polynomial coefficient) {}

    static Layers over(Ring parameters, List<String> variables) {
        List<String> names =
                Stream.concat(variables.stream(), parameters.names().stream()).toList();
        return new Layers(new Ring(parameters.field(), names, new MonomialOrder.Block(variables.size())), parameters);
    }

    int variableCount() {
        return whole.size() - parameters.size();
    }

    /** The ring of the variables alone. */
    Ring variables() {
        return new Ring(whole.field(), whole.names().subList(0, variableCount()), MonomialOrder.GREVLEX);
    }

    /** A polynomial in the parameters, in the whole ring. */
    Polynomial lift(Polynomial f) {
        int[] exponents = new int[whole.size()];
        return f.map(whole, monomial -> {
            System.arraycopy(monomial.exponents(), 0, exponents, variableCount(), parameters.size());
            return Monomial.of(exponents);
        });
    }

    /** The leading monomial in the variables. */
    Monomial corner(Polynomial f) {
        return f.leadingMonomial().resized(variableCount());
    }

    /** The ideal of the leading monomials in the variables. */
    LeadingIdeal leading(List<Polynomial> basis) {
        return new LeadingIdeal(
                variableCount(), basis.stream().map(this::corner).toList(), MonomialOrder.GREVLEX);
    }

    /** Those of the polynomials in which no variable occurs, in the ring of the parameters. */
    List<Polynomial> inParameters(List<Polynomial> polynomials) {
        return polynomials.stream()
                .filter(f -> corner(f).isOne())
                .map(this::leadingCoefficient)
                .toList();
    }

    Polynomial leadingCoefficient(Polynomial f) {
        return terms(f).get(0).coefficient;
    }

    /** The terms of a polynomial of the whole ring, the leading one first. */
    List<Term> terms(Polynomial f) {
        List<Term> terms = new ArrayList<>();
        for (int k = 0; k < f.size(); ) {
            Monomial monomial = f.monomial(k).resized(variableCount());
            List<Monomial> inner = new ArrayList<>();
            int from = k;
            for (; k < f.size() && f.monomial(k).resized(variableCount()).equals(monomial); k++) {
                inner.add(Monomial.of(Arrays.copyOfRange(f.monomial(k).exponents(), variableCount(), whole.size())));
            }
            terms.add(new Term(monomial, Polynomial.ofSorted(parameters, inner, j -> f.coefficient(from + j))));
        }
        return terms;
    }

    Polynomial join(List<Term> terms) {
        TermSum sum = whole.sum();
        for (Term term : terms) {
            sum.add(lift(term.coefficient).multiply(whole.monomial(term.monomial.resized(whole.size()))));
        }
        return sum.build();
    }

    /** {@code f} by the powers of T, for layers whose one variable is T. */
    ParametricUnivariate byPowers(Polynomial f) {
        List<Polynomial> coefficients = new ArrayList<>(
                Collections.nCopies(f.degree(0) + 1, parameters().zero()));
        terms(f).forEach(term -> coefficients.set(term.monomial().degree(), term.coefficient()));
        return new ParametricUnivariate(coefficients);
    }

    /** The inverse of {@link #byPowers}. */
    Polynomial join(ParametricUnivariate f) {
        return join(IntStream.rangeClosed(0, f.degree())
                .mapToObj(k -> new Term(Monomial.of(k), f.coefficients().get(k)))
                .toList());
    }
}
