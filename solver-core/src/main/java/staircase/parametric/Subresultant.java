package staircase.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import staircase.poly.ExactDivision;
import staircase.poly.Polynomial;

/**
 * A subresultant of a polynomial and its derivative, up to factors that vanish nowhere on a cell. Where the earlier subresultants vanish and its
 * leading coefficient, the PSC, does not, it is their gcd (Theorem 8).
 *
 * @param cofactor of the derivative in the next subresultant, which at those points is the square-free part; not kept in a
 *     chain that goes down to index 0
 */
record Subresultant(ParametricUnivariate gcd, ParametricUnivariate cofactor) {
    /** A combination of the polynomial and its derivative, with the latter's cofactor. */
    private record Row(ParametricUnivariate value, ParametricUnivariate cofactor) {
        Row map(UnaryOperator<Polynomial> mapping) {
            return new Row(value.map(mapping), cofactor.map(mapping));
        }

        Row withoutUnits(Cell cell) {
            List<Polynomial> all = cell.withoutCommonUnits(
                    Stream.concat(value.coefficients().stream(), cofactor.coefficients().stream())
                            .toList());
            int split = value.coefficients().size();
            return new Row(
                    new ParametricUnivariate(all.subList(0, split)),
                    new ParametricUnivariate(all.subList(split, all.size())));
        }
    }

    /**
     * The subresultants whose principal coefficient is not the zero polynomial, by falling index, down to {@code last}.
     * The first is the derivative.
     */
    static List<Subresultant> chain(ParametricUnivariate chi, int last, Cell cell) {
        // A zero cofactor costs nothing to carry.
        ParametricUnivariate one = last == 0
                ? ParametricUnivariate.ZERO
                : new ParametricUnivariate(List.of(chi.lead().ring().one()));
        Row regular = new Row(chi.derivative(), one);
        Row next = pseudoRemainder(new Row(chi, ParametricUnivariate.ZERO), regular)
                .withoutUnits(cell);
        List<Subresultant> chain = new ArrayList<>(List.of(new Subresultant(regular.value, next.cofactor)));
        while (next.value.degree() >= last && regular.value.degree() > 0) {
            cell.heartbeat();
            Polynomial lead = cell.withoutUnits(regular.value.lead());
            int gap = regular.value.degree() - next.value.degree();
            Polynomial up = cell.withoutUnits(next.value.lead()).pow(gap - 1);
            Polynomial down = lead.pow(gap - 1);
            Row following = gap == 1 ? next : next.map(c -> ExactDivision.of(c.multiply(up), down));
            if (next.value.degree() > 0) {
                Polynomial divisor = lead.pow(gap + 1);
                next = pseudoRemainder(regular, next)
                        .map(c -> ExactDivision.of(c, divisor))
                        .withoutUnits(cell);
            }
            regular = following;
            chain.add(new Subresultant(regular.value, next.cofactor));
        }
        return chain;
    }

    /** The pseudo-quotient of {@code f} by {@code g}. */
    static ParametricUnivariate pseudoQuotient(ParametricUnivariate f, ParametricUnivariate g) {
        ParametricUnivariate minusOne =
                new ParametricUnivariate(List.of(g.lead().ring().one().negate()));
        return pseudoRemainder(new Row(f, ParametricUnivariate.ZERO), new Row(g, minusOne)).cofactor;
    }

    private static Row pseudoRemainder(Row dividend, Row divisor) {
        Polynomial lead = divisor.value.lead();
        Row rest = dividend;
        for (int shift = dividend.value.degree() - divisor.value.degree(); shift >= 0; shift--) {
            int top = divisor.value.degree() + shift;
            Polynomial head =
                    rest.value.degree() == top ? rest.value.lead() : lead.ring().zero();
            rest = new Row(
                    rest.value.cross(lead, head, shift, divisor.value),
                    rest.cofactor.cross(lead, head, shift, divisor.cofactor));
        }
        return rest;
    }
}
