package staircase.rur;

import java.util.Arrays;
import staircase.number.PrimeField;
import staircase.poly.ModPolynomial;

/** Linearly recurrent sequences over GF(p), such as the values of a linear form on the powers of an element. */
final class Recurrence {
    private Recurrence() {}

    /** The monic polynomial of the shortest recurrence, by Berlekamp and Massey. It needs twice its degree in terms. */
    static ModPolynomial minimalPolynomial(PrimeField field, int[] sequence) {
        int[] backwards = new int[sequence.length];
        Arrays.setAll(backwards, k -> sequence[sequence.length - 1 - k]);
        int[] current = {1};
        int[] previous = {1};
        int previousInverse = 1;
        int length = 0;
        int shift = 1;
        for (int n = 0; n < sequence.length; n++, shift++) {
            int discrepancy =
                    field.dot(current, 0, backwards, sequence.length - 1 - n, Math.min(current.length, n + 1));
            if (discrepancy == 0) {
                continue;
            }
            int[] next = Arrays.copyOf(current, Math.max(current.length, previous.length + shift));
            field.addMultiple(next, shift, previous, field.negate(field.multiply(discrepancy, previousInverse)));
            if (2 * length <= n) {
                length = n + 1 - length;
                previous = current;
                previousInverse = field.inverse(discrepancy);
                shift = 0;
            }
            current = next;
        }
        int[] coefficients = new int[length + 1];
        for (int k = 0; k <= length && k < current.length; k++) {
            coefficients[length - k] = current[k];
        }
        return new ModPolynomial(field, coefficients);
    }

    /** The N with N / f equal to the sum of {@code sequence[k] / T^(k+1)}: Rouillier's sum over Horner's polynomials. */
    static ModPolynomial numerator(ModPolynomial f, int[] sequence) {
        int[] coefficients = f.coefficients(f.degree() + 1);
        int[] numerator = new int[f.degree()];
        Arrays.setAll(numerator, k -> f.field().dot(coefficients, k + 1, sequence, 0, f.degree() - k));
        return new ModPolynomial(f.field(), numerator);
    }

    /** The first {@code length} terms of the sequence that obeys the monic f and starts with deg f given terms. */
    static int[] extend(ModPolynomial f, int[] start, int length) {
        int[] coefficients = f.coefficients(f.degree());
        int[] sequence = Arrays.copyOf(start, length);
        for (int k = f.degree(); k < length; k++) {
            sequence[k] = f.field().negate(f.field().dot(coefficients, 0, sequence, k - f.degree(), f.degree()));
        }
        return sequence;
    }

    /** Newton's identities: the monic polynomial with these power sums, from the 0th on. Needs p above its degree. */
    static ModPolynomial fromPowerSums(PrimeField field, int[] sums) {
        int degree = sums.length - 1;
        int[] coefficients = new int[degree + 1];
        coefficients[degree] = 1;
        for (int k = 1; k <= degree; k++) {
            coefficients[degree - k] =
                    field.negate(field.divide(field.dot(coefficients, degree - k + 1, sums, 1, k), k));
        }
        return new ModPolynomial(field, coefficients);
    }

    /** The power sums of the roots of the monic f, from the 0th to one below its degree, in any characteristic. */
    static int[] powerSums(ModPolynomial f) {
        PrimeField field = f.field();
        int degree = f.degree();
        int[] coefficients = f.coefficients(degree + 1);
        int[] sums = new int[degree];
        for (int k = 0; k < degree; k++) {
            int known = field.dot(coefficients, degree - k, sums, 0, k);
            sums[k] = field.subtract(field.multiply(coefficients[degree - k], degree - k), known);
        }
        return sums;
    }
}
