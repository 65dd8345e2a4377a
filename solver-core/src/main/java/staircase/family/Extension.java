package staircase.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import staircase.modular.Factor;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Fraction;
import staircase.poly.elimination.Resultant;

/**
 * A field of finite degree over the rational functions in the parameters: a tower of square roots, or one root of an
 * irreducible polynomial.
 *
 * @param ring one generator for each relation, then the parameters
 * @param relations relation k is irreducible in generator k over those before it. In a tower it is the generator's square
 *     less a polynomial
 */
public record Extension(Ring ring, List<Polynomial> relations, boolean isTower) {
    public int degree() {
        int degree = 1;
        for (int k = 0; k < relations.size(); k++) {
            degree *= relations.get(k).degree(k);
        }
        return degree;
    }

    /** In a tower, the square of generator k. */
    public Polynomial radicand(int k) {
        return ring.variable(k).pow(2).subtract(relations.get(k));
    }

    Extension with(Polynomial relation) {
        return new Extension(
                ring, Stream.concat(relations.stream(), Stream.of(relation)).toList(), isTower);
    }

    /** The same element with both parts of lower degree than the relations, so that it is zero only if it looks so. */
    Fraction reduce(Fraction f, Arithmetic exact) {
        return remainder(f.numerator(), exact)
                .multiply(remainder(f.denominator(), exact).inverse(), exact);
    }

    private Fraction remainder(Polynomial f, Arithmetic exact) {
        Fraction rest = Fraction.of(f);
        for (int k = relations.size() - 1; k >= 0; k--) {
            Polynomial relation = relations.get(k);
            int degree = relation.degree(k);
            for (int power = rest.numerator().degree(k);
                    power >= degree;
                    power = rest.numerator().degree(k)) {
                Polynomial lead = relation.coefficientsIn(k).get(degree);
                Polynomial head = rest.numerator()
                        .coefficientsIn(k)
                        .get(power)
                        .multiply(ring.variable(k).pow(power - degree));
                rest = new Fraction(
                        exact.cross(rest.numerator(), lead, head, relation), exact.times(rest.denominator(), lead));
            }
        }
        return rest;
    }

    /** The same element, cancelled, and with roots moved across the bar where that makes it shorter. */
    public Fraction simplest(Fraction f, Arithmetic exact) {
        Fraction best = reduce(f, exact).cancelled(exact);
        for (int k = relations.size() - 1; k >= 0 && isTower; k--) {
            Polynomial root = ring.variable(k);
            if (best.numerator().uses(k) || best.denominator().uses(k)) {
                Fraction moved = extended(best, root, exact);
                best = moved.size() < best.size() ? moved : best;
            }
            if (best.denominator().uses(k)) {
                Fraction rational = extended(best, best.denominator().substitute(k, root.negate()), exact);
                best = length(rational) <= length(best) ? rational : best;
            }
        }
        return best;
    }

    /** About how many terms it takes to write an element. A square root counts with its radicand, above and below. */
    int length(Fraction f) {
        int length = f.size();
        for (int k = 0; k < relations.size() && isTower; k++) {
            length += (f.numerator().uses(k) ? relations.get(k).size() : 0)
                    + (f.denominator().uses(k) ? relations.get(k).size() : 0);
        }
        return length;
    }

    /** The ring's fractions with no relations, in which nothing is reduced. */
    Extension free() {
        return new Extension(ring, List.of(), isTower);
    }

    private Fraction extended(Fraction f, Polynomial factor, Arithmetic exact) {
        return reduce(f.map(part -> exact.times(part, factor)), exact).cancelled(exact);
    }

    /**
     * The value of {@code f}, whose variables are parameters or have {@code values} here, under their indices. It is
     * {@linkplain #reduce reduced} but not cancelled.
     */
    public Fraction value(Polynomial f, Map<Integer, Fraction> values, Arithmetic exact) {
        for (Map.Entry<Integer, Fraction> variable : values.entrySet()) {
            if (f.uses(variable.getKey())) {
                List<Polynomial> coefficients = f.coefficientsIn(variable.getKey());
                Fraction sum = Fraction.of(ring.zero());
                for (int k = coefficients.size() - 1; k >= 0; k--) {
                    sum = reduce(
                            sum.multiply(variable.getValue(), exact)
                                    .add(value(coefficients.get(k), values, exact), exact),
                            exact);
                }
                return sum;
            }
        }
        return Fraction.of(f.into(ring));
    }

    /**
     * Irreducible polynomials in the parameters, at least one of which vanishes wherever a conjugate of {@code f} does and
     * the relations keep their degrees: the factors of its norm. It must not be zero in this field.
     */
    public List<Polynomial> zeros(Polynomial f, Arithmetic exact) {
        List<Polynomial> zeros = new ArrayList<>();
        for (Factor<Polynomial> factor : exact.factors(f)) {
            int k = relations.size() - 1;
            while (k >= 0 && !factor.polynomial().uses(k)) {
                k--;
            }
            if (k < 0) {
                zeros.add(factor.polynomial());
            } else {
                Polynomial norm = Resultant.of(relations.get(k), factor.polynomial(), k, exact.budget());
                zeros.addAll(zeros(norm, exact));
            }
        }
        return zeros;
    }
}
