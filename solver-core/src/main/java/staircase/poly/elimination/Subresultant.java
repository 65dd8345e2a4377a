package staircase.poly.elimination;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import staircase.poly.Arithmetic;
import staircase.poly.ExactDivision;
import staircase.poly.Polynomial;

/**
 * A member of the subresultant sequence of two polynomials f and g (Collins; Brown and Traub), up to sign and units.
 * Where the principal coefficients of all lower indices vanish and this one's does not, it is their gcd.
 *
 * @param remainder proportional to the subresultant whose index is its degree
 * @param principal the leading coefficient of that subresultant
 * @param cofactor of g in the next remainder, which is f over the gcd wherever this is the gcd, up to a factor. It is
 *     zero in a sequence that goes down to index 0, where carrying it would cost the most and is not needed
 */
public record Subresultant(ParametricUnivariate remainder, Polynomial principal, ParametricUnivariate cofactor) {
    /** A combination of f and g, with the cofactor of g. */
    private record Row(ParametricUnivariate value, ParametricUnivariate cofactor) {
        Row over(Polynomial divisor, Arithmetic exact) {
            return new Row(value.map(c -> exact.over(c, divisor)), cofactor.map(c -> exact.over(c, divisor)));
        }

        Row without(Units units) {
            List<Polynomial> all = units.withoutCommonUnits(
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
     * The first is g, which is not zero, and whose degree is at most that of f.
     */
    public static List<Subresultant> sequence(
            ParametricUnivariate f, ParametricUnivariate g, int last, Units units, Arithmetic exact) {
        Polynomial lead = g.lead().ring().one();
        Polynomial principal = lead;
        Row a = new Row(f, ParametricUnivariate.ZERO);
        Row b = new Row(g, last == 0 ? ParametricUnivariate.ZERO : new ParametricUnivariate(List.of(lead)));
        List<Subresultant> sequence = new ArrayList<>();
        while (b.value.degree() >= last) {
            int gap = a.value.degree() - b.value.degree();
            Polynomial divisor = exact.times(lead, exact.power(principal, gap));
            lead = units.withoutUnits(b.value.lead());
            if (gap > 0) {
                principal = exact.over(exact.power(lead, gap), exact.power(principal, gap - 1));
            }
            Row next = b.value.degree() == 0
                    ? new Row(ParametricUnivariate.ZERO, ParametricUnivariate.ZERO)
                    : pseudoRemainder(a, b, exact).over(divisor, exact).without(units);
            sequence.add(new Subresultant(b.value, principal, next.cofactor));
            a = b;
            b = next;
        }
        return sequence;
    }

    public int index() {
        return remainder.degree();
    }

    /** The subresultant itself, for the units that the sequence was made with. After a gap it is not the remainder. */
    public ParametricUnivariate regular(Units units) {
        Polynomial lead = units.withoutUnits(remainder.lead());
        return lead.equals(principal) ? remainder : remainder.map(c -> ExactDivision.of(c.multiply(principal), lead));
    }

    /** The pseudo-quotient of {@code f} by {@code g}. */
    public static ParametricUnivariate pseudoQuotient(
            ParametricUnivariate f, ParametricUnivariate g, Arithmetic exact) {
        ParametricUnivariate minusOne =
                new ParametricUnivariate(List.of(g.lead().ring().one().negate()));
        return pseudoRemainder(new Row(f, ParametricUnivariate.ZERO), new Row(g, minusOne), exact).cofactor;
    }

    private static Row pseudoRemainder(Row dividend, Row divisor, Arithmetic exact) {
        Polynomial lead = divisor.value.lead();
        Row rest = dividend;
        for (int shift = dividend.value.degree() - divisor.value.degree(); shift >= 0; shift--) {
            int top = divisor.value.degree() + shift;
            Polynomial head =
                    rest.value.degree() == top ? rest.value.lead() : lead.ring().zero();
            int length = Math.max(rest.cofactor.degree(), divisor.cofactor.degree() + shift) + 1;
            rest = new Row(
                    rest.value.cross(lead, head, shift, divisor.value, top, exact),
                    rest.cofactor.cross(lead, head, shift, divisor.cofactor, length, exact));
        }
        return rest;
    }
}
