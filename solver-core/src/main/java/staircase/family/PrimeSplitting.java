package staircase.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.modular.Factor;
import staircase.modular.Lifter;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.Polynomial;
import staircase.poly.Univariate;
import staircase.poly.elimination.Fraction;

/**
 * The maximal ideals above an ideal with finitely many solutions over the rational functions, found by factoring minimal
 * polynomials (Gianni, Trager and Zacharias, Gröbner bases and primary decomposition of polynomial ideals, 1988). A
 * {@link Sample} shows which are worth computing, and proves an ideal maximal without any.
 */
public final class PrimeSplitting {
    private final SeededRandom random = new SeededRandom(1);
    private final List<Factor<GenericBasis>> primes = new ArrayList<>();

    private PrimeSplitting() {}

    /** The maximal ideals, each with the multiplicity of its solutions. */
    public static List<Factor<GenericBasis>> of(GenericBasis finite) {
        PrimeSplitting splitting = new PrimeSplitting();
        splitting.split(finite);
        return List.copyOf(splitting.primes);
    }

    private void split(GenericBasis whole) {
        // The radical is approached in `reduced`. Once it is reached, all but finitely many of the forms separate the
        // solutions, and such a form either splits the ideal or shows that it is maximal.
        GenericBasis reduced = whole;
        for (int round = 0; reduced.degree() > 1; round++) {
            Sample sample = new Sample(reduced, List.of(), random);
            Fraction t = form(whole, round);
            List<Factor<Univariate>> image = sample.factors(t);
            if (image.size() == 1 && image.get(0).multiplicity() == 1) {
                if (image.get(0).polynomial().degree() == reduced.degree()) {
                    break;
                }
                continue;
            }
            List<Factor<Polynomial>> factors = factors(t, whole);
            if (factors.size() > 1) {
                factors.forEach(factor -> split(plus(whole, factor.polynomial().pow(factor.multiplicity()), t)));
                return;
            }
            reduced = plus(reduced, factors.get(0).polynomial(), t);
        }
        primes.add(new Factor<>(reduced, whole.degree() / reduced.degree()));
    }

    private List<Factor<Polynomial>> factors(Fraction t, GenericBasis basis) {
        return Lifter.untilLucky(() -> {
            int degree = new Sample(basis, List.of(), random).degree(List.of(t));
            return Optional.of(basis.exact()
                    .factors(new Algebra(basis)
                            .minimalPolynomial(t, degree, basis.unknowns().get(0))));
        });
    }

    private static GenericBasis plus(GenericBasis basis, Polynomial f, Fraction t) {
        return basis.plus(
                new Algebra(basis).value(f, basis.unknowns().get(0), t).numerator());
    }

    /** The unknowns from the last, and then x1 + k x2 + k^2 x3 + ... for k = 1, 2, ... with the unknowns in between. */
    private static Fraction form(GenericBasis basis, int round) {
        int count = basis.unknowns().size();
        int place = round % (count + 1);
        return place < count
                ? Fraction.of(basis.ring().variable(basis.unknowns().get(count - 1 - place)))
                : linearForm(basis, 1 + round / (count + 1));
    }

    static Fraction linearForm(GenericBasis basis, int k) {
        Polynomial form = basis.ring().zero();
        for (int i = basis.unknowns().size() - 1; i >= 0; i--) {
            form = form.scale(Rational.of(k))
                    .add(basis.ring().variable(basis.unknowns().get(i)));
        }
        return Fraction.of(form);
    }
}
