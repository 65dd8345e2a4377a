package staircase.poly;

import java.util.Arrays;
import java.util.List;
import staircase.control.Progress;
import staircase.modular.ModFactoring;
import staircase.modular.ModPolynomial;
import staircase.modular.PrimeField;
import staircase.modular.Primes;
import staircase.number.SeededRandom;

/** The terms of an integer polynomial at a point modulo a prime, from which its images in one variable are summed. */
final class Images {
    /** Factoring modulo all of these costs less than factoring one image over Q. */
    private static final int[] SMALL_PRIMES = {13, 17, 19, 23, 29, 31};

    private final Polynomial f;
    private final PrimeField field;
    private final int[] terms;

    Images(Polynomial f, PrimeField field, int[] point) {
        this.f = f;
        this.field = field;
        terms = values(f.monomials(), field, point);
        Arrays.setAll(
                terms,
                k -> field.multiply(terms[k], field.residue(f.coefficient(k).numerator())));
    }

    /** A point with no zero coordinate. */
    static int[] randomPoint(int variables, PrimeField field, SeededRandom random) {
        int[] point = new int[variables];
        Arrays.setAll(point, i -> 1 + random.nextInt(field.p() - 1));
        return point;
    }

    static int[] values(List<Monomial> monomials, PrimeField field, int[] point) {
        int[] values = new int[monomials.size()];
        int[][] powers = new int[point.length][0];
        for (int k = 0; k < values.length; k++) {
            Monomial monomial = monomials.get(k);
            int value = 1;
            for (int i = 0; i < point.length; i++) {
                int exponent = monomial.exponent(i);
                if (exponent > 0) {
                    if (exponent >= powers[i].length) {
                        powers[i] = powers(field, point[i], 2 * exponent);
                    }
                    value = field.multiply(value, powers[i][exponent]);
                }
            }
            values[k] = value;
        }
        return values;
    }

    private static int[] powers(PrimeField field, int base, int count) {
        int[] powers = new int[count];
        Arrays.setAll(powers, k -> k == 0 ? 1 : field.multiply(powers[k - 1], base));
        return powers;
    }

    /** False only if the primitive {@code divisor} does not divide {@code f}, and nearly always then. */
    static boolean mayDivide(Polynomial f, Polynomial divisor) {
        PrimeField field = new Primes(f.size()).next();
        int[] point = randomPoint(f.ring().size(), field, new SeededRandom(f.size()));
        int variable = divisor.leadingMonomial().lastVariable();
        ModPolynomial image = new Images(divisor, field, point).in(variable);
        return image.isZero()
                || new Images(f, field, point).in(variable).remainder(image).isZero();
    }

    /**
     * True only if no factor of {@code f} has a lower, positive degree in this variable, and usually then. The degree of a
     * factor is a sum of the degrees of some factors of each image.
     */
    static boolean showIrreducible(Polynomial f, int variable) {
        int degree = f.degree(variable);
        SeededRandom random = new SeededRandom(f.size());
        long possible = (1L << degree) - 2;
        for (int k = 0; k < SMALL_PRIMES.length && possible != 0 && degree < 63; k++) {
            PrimeField field = new PrimeField(SMALL_PRIMES[k]);
            ModPolynomial image = new Images(f, field, randomPoint(f.ring().size(), field, random)).in(variable);
            if (image.degree() == degree && image.gcd(image.derivative()).degree() == 0) {
                long sums = 1;
                for (ModPolynomial factor : ModFactoring.smallFactors(image.monic(), degree, Progress.NONE)) {
                    sums |= sums << factor.degree();
                }
                possible &= sums;
            }
        }
        return possible == 0 && degree < 63;
    }

    /** The polynomial in t that results when one coordinate of the point is multiplied by t. */
    ModPolynomial in(int variable) {
        int[] powers = new int[terms.length];
        Arrays.setAll(powers, k -> f.monomial(k).exponent(variable));
        return with(powers);
    }

    /** The sum of the terms, each times its own power of t. */
    ModPolynomial with(int[] powers) {
        int degree = 0;
        for (int power : powers) {
            degree = Math.max(degree, power);
        }
        int[] coefficients = new int[degree + 1];
        for (int k = 0; k < terms.length; k++) {
            coefficients[powers[k]] = field.add(coefficients[powers[k]], terms[k]);
        }
        return new ModPolynomial(field, coefficients);
    }

    /** Multiplies the point by another, given by the {@link #values} of the monomials there. */
    void advance(int[] ratios) {
        for (int k = 0; k < terms.length; k++) {
            terms[k] = field.multiply(terms[k], ratios[k]);
        }
    }
}
