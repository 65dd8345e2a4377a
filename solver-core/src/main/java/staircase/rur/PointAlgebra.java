package staircase.rur;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import staircase.control.Progress;
import staircase.groebner.ModularBasis;
import staircase.groebner.Span;
import staircase.modular.ModPolynomial;
import staircase.modular.PrimeField;
import staircase.modular.Recurrence;
import staircase.modular.RowProducts;
import staircase.number.SeededRandom;
import staircase.poly.MonomialOrder;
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
        return f.isZero()
                ? new ModPolynomial(field())
                : horner(f.in(f.ring().withOrder(MonomialOrder.LEX)), 0, f.size(), 0);
    }

    /** The sum of a run of terms in lex order, without the variables before {@code variable}. */
    private ModPolynomial horner(Polynomial f, int from, int to, int variable) {
        if (variable == coordinates.size()) {
            return new ModPolynomial(field(), field().residue(f.coefficient(from)));
        }
        ModPolynomial sum = new ModPolynomial(field());
        for (int start = from, end = from + 1; start < to; end++) {
            int gap = f.monomial(start).exponent(variable)
                    - (end < to ? f.monomial(end).exponent(variable) : 0);
            if (gap > 0 || end == to) {
                ModPolynomial power = coordinates.get(variable).powModulo(BigInteger.valueOf(gap), modulus);
                sum = sum.add(horner(f, start, end, variable + 1)).multiplyModulo(power, modulus);
                start = end;
            }
        }
        return sum;
    }

    /**
     * The number of values that a function takes. In a small field this misses values taken a multiple of p times, but
     * it is still {@link #size} exactly when the function separates.
     */
    int valueCount(ModPolynomial function, Progress progress) {
        if (field().p() > size()) {
            return characteristicPolynomial(function, progress).squareFreePart().degree();
        }
        return Recurrence.minimalPolynomial(field(), powerSums(function, 2 * size(), progress))
                .degree();
    }

    /** The product of X less the function's value, over all solutions. Needs p above their number. */
    ModPolynomial characteristicPolynomial(ModPolynomial function, Progress progress) {
        return Recurrence.fromPowerSums(field(), powerSums(function, size() + 1, progress));
    }

    /** The traces of a function's first powers, by baby steps and transposed giant steps (Shoup, 1994). */
    private int[] powerSums(ModPolynomial function, int count, Progress progress) {
        int[][] rows = multiples(function);
        int[][] columns = new int[size()][size()];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                columns[j][i] = rows[i][j];
            }
        }
        RowProducts timesFunction = new RowProducts(field(), columns);
        List<int[]> powers = new ArrayList<>();
        int[] power = ModPolynomial.one(field()).coefficients(size());
        for (; powers.size() * powers.size() < count; power = timesFunction.times(power)) {
            progress.worked((long) size() * size());
            powers.add(power);
        }
        RowProducts babies = new RowProducts(field(), powers.toArray(new int[0][]));
        RowProducts giant = new RowProducts(field(), multiples(new ModPolynomial(field(), power)));
        int[] sums = new int[count];
        int[] form = Recurrence.powerSums(modulus);
        for (int k = 0; k < count; k += powers.size(), form = giant.times(form)) {
            progress.worked((long) size() * size());
            System.arraycopy(babies.times(form), 0, sums, k, Math.min(powers.size(), count - k));
        }
        return sums;
    }

    /** Row k is the function times T^k. */
    private int[][] multiples(ModPolynomial function) {
        int[] tail = modulus.coefficients(size());
        int[][] rows = new int[size()][size()];
        rows[0] = function.coefficients(size());
        for (int k = 1; k < rows.length; k++) {
            System.arraycopy(rows[k - 1], 0, rows[k], 1, size() - 1);
            field().addMultiple(rows[k], 0, tail, field().negate(rows[k - 1][size() - 1]));
        }
        return rows;
    }
}
