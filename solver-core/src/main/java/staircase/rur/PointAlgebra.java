package staircase.rur;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import staircase.groebner.ModularBasis;
import staircase.groebner.Span;
import staircase.number.PrimeField;
import staircase.number.SeededRandom;
import staircase.poly.ModPolynomial;
import staircase.poly.Polynomial;
import staircase.quotient.Quotient;

/**
 * The functions on the distinct solutions modulo a prime, as GF(p)[T] modulo a square-free polynomial. Products are
 * cheap here, so this is where forms are compared.
 *
 * @param modulus monic, with one root for each solution
 * @param coordinates each variable as a polynomial in T
 */
record PointAlgebra(ModPolynomial modulus, List<ModPolynomial> coordinates) {
    private static final int RANDOM_FORMS = 24;

    /** The solutions of a quotient if {@code t} generates it. */
    static Optional<PointAlgebra> generatedBy(Quotient quotient, Polynomial t) {
        Span powers = new Span(quotient.field(), quotient.dimension());
        ModPolynomial minimal = quotient.matrix(t).nextFactor(powers, 0);
        if (minimal.degree() < quotient.dimension()) {
            return Optional.empty();
        }
        ModPolynomial f = minimal.squareFreePart();
        return Optional.of(new PointAlgebra(
                f,
                quotient.variables().stream()
                        .map(x -> new ModPolynomial(f.field(), Objects.requireNonNull(powers.addOrExpress(x))))
                        .map(coordinate -> coordinate.remainder(f))
                        .toList()));
    }

    /** The solutions of a finite basis. Nothing if no random linear form separates them, as in a small field. */
    static Optional<PointAlgebra> of(ModularBasis basis) {
        SeededRandom random = new SeededRandom(basis.field().p());
        Quotient quotient = Quotient.of(basis);
        Optional<PointAlgebra> found = generatedBy(quotient, randomForm(basis, random));
        Quotient radical = found.isPresent() ? quotient : Quotient.of(quotient.radical(basis));
        for (int k = 0; k < RANDOM_FORMS && found.isEmpty(); k++) {
            found = generatedBy(radical, randomForm(basis, random));
        }
        return found;
    }

    private static Polynomial randomForm(ModularBasis basis, SeededRandom random) {
        return SeparatingForm.linear(
                basis.ring(), basis.field().randomVector(basis.ring().size(), random));
    }

    PrimeField field() {
        return modulus.field();
    }

    /** The number of solutions. */
    int size() {
        return modulus.degree();
    }

    /** The function that a polynomial in the variables gives. */
    ModPolynomial evaluate(Polynomial f) {
        ModPolynomial sum = new ModPolynomial(field());
        for (int k = 0; k < f.size(); k++) {
            ModPolynomial term = new ModPolynomial(field(), field().residue(f.coefficient(k)));
            for (int i = 0; i < coordinates.size(); i++) {
                BigInteger exponent = BigInteger.valueOf(f.monomial(k).exponent(i));
                term = term.multiplyModulo(coordinates.get(i).powModulo(exponent, modulus), modulus);
            }
            sum = sum.add(term);
        }
        return sum;
    }

    /**
     * The number of values that a function takes. In a small field this misses values taken a multiple of p times, but
     * it is still {@link #size} exactly when the function separates.
     */
    int valueCount(ModPolynomial function) {
        if (field().p() > size()) {
            return characteristicPolynomial(function).squareFreePart().degree();
        }
        return Recurrence.minimalPolynomial(field(), powerSums(function, 2 * size()))
                .degree();
    }

    /** The product of X less the function's value, over all solutions. Needs p above their number. */
    ModPolynomial characteristicPolynomial(ModPolynomial function) {
        return Recurrence.fromPowerSums(field(), powerSums(function, size() + 1));
    }

    /** The traces of a function's first powers, by baby steps and transposed giant steps (Shoup, 1994). */
    private int[] powerSums(ModPolynomial function, int count) {
        List<int[]> babies = new ArrayList<>();
        ModPolynomial power = ModPolynomial.one(field());
        while (babies.size() * babies.size() < count) {
            babies.add(power.coefficients(size()));
            power = power.multiplyModulo(function, modulus);
        }
        int[] giant = power.coefficients(size());
        int[] form = Recurrence.powerSums(modulus);
        int[] sums = new int[count];
        for (int k = 0; k < count; k++) {
            if (k > 0 && k % babies.size() == 0) {
                int[] longer = Recurrence.extend(modulus, form, 2 * size() - 1);
                Arrays.setAll(form, j -> field().dot(giant, 0, longer, j, size()));
            }
            sums[k] = field().dot(babies.get(k % babies.size()), form);
        }
        return sums;
    }
}
