package staircase.rur;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.number.PrimeField;
import staircase.number.SeededRandom;
import staircase.poly.Factor;
import staircase.poly.ModPolynomial;
import staircase.quotient.MultiplicationMatrix;
import staircase.quotient.Quotient;

/**
 * The RUR modulo a prime, for the last variable t of a quotient. Both methods read it off the values that one linear
 * form takes on the powers of t, and on those times each variable, so they need only sparse products.
 */
final class ModularRur {
    private ModularRur() {}

    /**
     * The RUR of the first {@code variables} variables if t generates the algebra, from a random linear form (Bostan,
     * Salvy and Schost, Fast algorithms for zero-dimensional polynomial systems using duality, 2003). Null if t does
     * not, or if the form is unlucky. A recurrence of full degree proves that t generates.
     */
    static @Nullable RepresentationImage ifGenerating(Quotient quotient, int variables) {
        PrimeField field = quotient.field();
        int degree = quotient.dimension();
        int[] form = field.randomVector(degree, new SeededRandom(field.p()));
        int[][] sequences = sequences(quotient, form, variables, 2 * degree);
        ModPolynomial characteristic = Recurrence.minimalPolynomial(field, sequences[variables]);
        if (characteristic.degree() < degree) {
            return null;
        }
        ModPolynomial inverse = Recurrence.numerator(characteristic, sequences[variables])
                .inverse(characteristic)
                .orElseThrow();
        return RepresentationImage.rur(
                characteristic.squareFreeParts(), numerators(characteristic, sequences, variables), inverse);
    }

    /**
     * Rouillier's Compute-chi and Compute-g, from the trace form. They suit any algebra, provided that t separates and
     * the prime exceeds the degree. The quotient needs the matrix of every variable in its basis.
     */
    static RepresentationImage byTraces(Quotient quotient, int variables) {
        int[][] traces = sequences(quotient, quotient.trace(), variables, quotient.dimension() + 1);
        List<Factor<ModPolynomial>> parts =
                Recurrence.fromPowerSums(quotient.field(), traces[variables]).squareFreeParts();
        return new RepresentationImage(parts, numerators(RepresentationImage.squareFree(parts), traces, variables));
    }

    private static List<ModPolynomial> numerators(ModPolynomial f, int[][] sequences, int variables) {
        return IntStream.range(0, variables)
                .mapToObj(i -> Recurrence.numerator(f, sequences[i]))
                .toList();
    }

    /** Row i holds the form's values on x_i t^k for k below the degree, and the last row {@code length} values on t^k. */
    private static int[][] sequences(Quotient quotient, int[] start, int variables, int length) {
        MultiplicationMatrix t = quotient.matrix(quotient.variables().size() - 1);
        int[][] sequences = new int[variables + 1][length];
        int[] form = start;
        for (int k = 0; k < length; k++) {
            form = k == 0 ? form : t.pullBack(form);
            sequences[variables][k] = form[0];
            for (int i = 0; i < variables && k < quotient.dimension(); i++) {
                sequences[i][k] = quotient.field().dot(quotient.variables().get(i), form);
            }
        }
        return sequences;
    }
}
