package staircase.eliminant;

import java.util.List;
import java.util.stream.IntStream;
import staircase.modular.Factor;
import staircase.modular.Field;
import staircase.modular.Primes;
import staircase.poly.Univariate;

/**
 * Rules out factors of a composite divisor over Q by running Algorithm 5.20 modulo a prime p, where numbers cannot grow.
 *
 * <p>This is a proof. Let ω keep its degree modulo p, and let each variable have a power that leads an element whose
 * leading coefficient is a unit modulo p and ω. Then the quotient by I + (ω) is a finite module over the integers
 * localised at p. If it is zero modulo p, it is zero, by Nakayama's lemma.
 */
final class Spurious {
    /** Up to this degree the exact run is cheap, and it is the one that the paper shows. */
    private static final int EXACT_DEGREE = 4;

    private Spurious() {}

    /** The square-free {@code omega} without the factors over which there is proved to be no solution. */
    static Univariate removedFrom(Univariate omega, List<Element> pseudoBasis, Working working) {
        if (omega.field().isFinite() || omega.degree() <= EXACT_DEGREE) {
            return omega;
        }
        Primes primes = new Primes(omega.numerator().seed());
        Field field = new Field(primes.nextNotDividing(omega.denominator()).p());
        Univariate image = Univariate.of(field, omega.numerator()).monic();
        // The elements are primitive, so their coefficients are their numerators.
        List<Element> images = pseudoBasis.stream()
                .map(f -> f.map(c -> Univariate.of(field, c.numerator())))
                .toList();
        List<Element> monic = pseudoBasis.stream()
                .filter(f -> Univariate.of(field, f.coefficient().numerator())
                                .gcd(image)
                                .degree()
                        == 0)
                .toList();
        boolean finite = IntStream.range(0, working.ring().size() - 1)
                .allMatch(i -> monic.stream()
                        .anyMatch(f -> f.monomial().exponent(i) == f.monomial().degree()));
        if (!finite) {
            return omega;
        }
        Working silent = new Working(working.ring().withField(field), working.progress(), null);
        Univariate suspect = new ProperBasis(images, image, silent).divisor();
        Univariate rest = omega.pow(0);
        for (Factor<Univariate> factor :
                suspect.degree() == 0 ? List.<Factor<Univariate>>of() : omega.factors(working.progress())) {
            if (Univariate.of(field, factor.polynomial().numerator())
                            .gcd(suspect)
                            .degree()
                    > 0) {
                rest = rest.multiply(factor.polynomial());
            }
        }
        return rest;
    }
}
