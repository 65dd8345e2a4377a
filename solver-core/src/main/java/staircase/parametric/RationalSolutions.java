package staircase.parametric;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import staircase.family.Extension;
import staircase.family.Family;
import staircase.ideal.Ideal;
import staircase.number.Rational;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Fraction;
import staircase.poly.elimination.ParametricUnivariate;

/** The solutions of a branch that its RUR shows to be rational: a single one, or two with different multiplicities. */
final class RationalSolutions {
    /** A longer fraction says no more than the RUR does. */
    private static final int MOST_TERMS = 40;

    private final Outcome.Rur rur;
    private final Ideal ideal;
    private final Layers rurLayers;
    private final Extension field;

    private RationalSolutions(Outcome.Rur rur, Ideal ideal) {
        this.rur = rur;
        this.ideal = ideal;
        rurLayers = new Layers(rur.polynomial().ring(), ideal.ring());
        field = new Extension(ideal.ring(), List.of(), true);
    }

    /** All the solutions, if they all match and have short formulas of this kind; otherwise none. */
    static List<Family> of(Branch branch, Ideal ideal) {
        if (!(branch.outcome() instanceof Outcome.Finite finite)
                || finite.distinct() != branch.matching()
                || finite.distinct() > 2) {
            return List.of();
        }
        RationalSolutions solutions = new RationalSolutions(finite.rur(), ideal);
        List<Family> families =
                finite.distinct() == 1 ? solutions.single(finite.degree()) : solutions.pair(finite.degree());
        return families.stream()
                        .flatMap(family -> family.coordinates().stream())
                        .allMatch(x -> x.size() <= MOST_TERMS)
                ? families
                : List.of();
    }

    private List<Family> single(int degree) {
        List<Polynomial> chi = rurLayers.byPowers(rur.polynomial()).coefficients();
        return List.of(at(shortest(chi.get(degree - 1).negate(), chi.get(degree).scale(Rational.of(degree))), degree));
    }

    /** Tries each pair of multiplicities. The values that it gives are the roots as soon as one of them is a root. */
    private List<Family> pair(int degree) {
        ParametricUnivariate chi = rurLayers.byPowers(rur.polynomial());
        for (int m = degree - 1; 2 * m > degree; m--) {
            Fraction r = root(chi, m);
            if (ideal.contains(chi.numeratorAt(r.numerator(), r.denominator(), degree))) {
                return List.of(at(r, m), at(root(chi, degree - m), degree - m));
            }
        }
        return List.of();
    }

    /**
     * If the roots r and s have multiplicities m and n, their sum is m r + n s, and the root of the RUR's denominator is
     * (n r + m s)/(m + n). This solves for r.
     */
    private Fraction root(ParametricUnivariate chi, int m) {
        List<Polynomial> g = rurLayers.byPowers(rur.denominator()).coefficients();
        long degree = chi.degree();
        Polynomial sum = chi.coefficients().get(chi.degree() - 1).multiply(g.get(1));
        return shortest(
                chi.lead()
                        .multiply(g.get(0))
                        .scale(Rational.of((degree - m) * degree))
                        .subtract(sum.scale(Rational.of(m))),
                chi.lead().multiply(g.get(1)).scale(Rational.of(degree * (2L * m - degree))));
    }

    private Family at(Fraction root, int multiplicity) {
        Function<Polynomial, Polynomial> value = f -> rurLayers
                .byPowers(f)
                .numeratorAt(
                        root.numerator(), root.denominator(), rur.denominator().degree(0));
        Ring variables = rur.separating().ring();
        return new Family(
                field,
                IntStream.range(0, variables.size())
                        .mapToObj(i -> rur.separating().equals(variables.variable(i))
                                ? root
                                : shortest(value.apply(rur.numerators().get(i)), value.apply(rur.denominator())))
                        .toList(),
                multiplicity);
    }

    /** A fraction with the same values on the branch, where {@code below} vanishes nowhere. Reducing may hide a common factor, or show one. */
    private Fraction shortest(Polynomial above, Polynomial below) {
        Arithmetic exact = new Arithmetic(ideal.maker().budget(), ideal.maker().progress());
        Fraction plain = field.simplest(new Fraction(above, below), exact);
        Fraction reduced = field.simplest(
                new Fraction(ideal.normalForm(plain.numerator()), ideal.normalForm(plain.denominator())), exact);
        return reduced.size() <= plain.size() ? reduced : plain;
    }
}
