package staircase.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.modular.Factor;
import staircase.modular.Field;
import staircase.modular.ModFactoring;
import staircase.modular.ModPolynomial;
import staircase.modular.PrimeField;
import staircase.number.BigIntegers;
import staircase.number.Rational;
import staircase.number.RationalVector;

/**
 * An immutable dense polynomial in one variable over a {@link Field}, for code that serves Q and GF(p) alike. It is an
 * integer polynomial over one denominator, and passes heavy work to {@link IntPolynomial} or {@link ModPolynomial}.
 */
public final class Univariate {
    private final Field field;
    private final IntPolynomial numerator;
    private final BigInteger denominator;

    private Univariate(Field field, IntPolynomial numerator, BigInteger denominator) {
        this.field = field;
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** The quotient of an integer polynomial by a number that is not zero in the field. */
    public static Univariate of(Field field, IntPolynomial numerator, BigInteger denominator) {
        if (field.isFinite()) {
            PrimeField prime = field.prime();
            return of(numerator.modulo(prime).scale(prime.inverse(prime.residue(denominator))));
        }
        BigInteger common = denominator.abs();
        for (int k = numerator.degree(); k >= 0 && !common.equals(BigInteger.ONE); k--) {
            common = BigIntegers.gcd(common, numerator.coefficient(k));
        }
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return divisor.equals(BigInteger.ONE)
                ? new Univariate(field, numerator, denominator)
                : new Univariate(field, numerator.map(top -> top.divide(divisor)), denominator.divide(divisor));
    }

    public static Univariate of(Field field, IntPolynomial f) {
        return of(field, f, BigInteger.ONE);
    }

    public static Univariate of(ModPolynomial f) {
        return new Univariate(new Field(f.field().p()), IntPolynomial.of(f), BigInteger.ONE);
    }

    /** The polynomial with these coefficients, constant term first. */
    public static Univariate of(Field field, List<Rational> coefficients) {
        RationalVector vector = RationalVector.of(coefficients);
        return of(field, new IntPolynomial(vector.numerators()), vector.denominator());
    }

    /** A polynomial in which no variable but {@code variable} occurs. */
    public static Univariate of(Polynomial f, int variable) {
        List<Rational> coefficients = new ArrayList<>(Collections.nCopies(f.degree(variable) + 1, Rational.ZERO));
        for (int k = 0; k < f.size(); k++) {
            coefficients.set(f.monomial(k).exponent(variable), f.coefficient(k));
        }
        return of(f.ring().field(), coefficients);
    }

    public static Univariate constant(Field field, Rational value) {
        return of(field, List.of(value));
    }

    public Field field() {
        return field;
    }

    /** This polynomial times {@link #denominator}. */
    public IntPolynomial numerator() {
        return numerator;
    }

    /** The least common denominator of the coefficients. */
    public BigInteger denominator() {
        return denominator;
    }

    /** The degree; -1 for zero. */
    public int degree() {
        return numerator.degree();
    }

    public boolean isZero() {
        return numerator.isZero();
    }

    public Rational coefficient(int power) {
        return Rational.of(numerator.coefficient(power), denominator);
    }

    public Rational leading() {
        return coefficient(degree());
    }

    public Univariate add(Univariate other) {
        BigInteger common = BigIntegers.lcm(denominator, other.denominator);
        return of(field, over(common).add(other.over(common)), common);
    }

    public Univariate subtract(Univariate other) {
        BigInteger common = BigIntegers.lcm(denominator, other.denominator);
        return of(field, over(common).subtract(other.over(common)), common);
    }

    private IntPolynomial over(BigInteger multiple) {
        return numerator.scale(multiple.divide(denominator));
    }

    public Univariate negate() {
        return scale(Rational.of(-1));
    }

    public Univariate scale(Rational factor) {
        return of(field, numerator.scale(factor.numerator()), denominator.multiply(factor.denominator()));
    }

    public Univariate multiply(Univariate other) {
        return field.isFinite()
                ? of(residues().multiply(other.residues()))
                : of(field, numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Univariate pow(int exponent) {
        return field.isFinite()
                ? of(residues().pow(exponent))
                : new Univariate(field, numerator.pow(exponent), denominator.pow(exponent));
    }

    public Univariate derivative() {
        return of(field, numerator.derivative(), denominator);
    }

    public Univariate monic() {
        return isZero() ? this : of(field, numerator, numerator.leading());
    }

    /** Over Q, the multiple with coprime integer coefficients, the leading one positive. Over GF(p), the monic one. */
    public Univariate primitive() {
        return field.isFinite() ? monic() : of(field, numerator.primitive());
    }

    /** The result of a division. */
    public record Division(Univariate quotient, Univariate remainder) {}

    public Division divideAndRemainder(Univariate divisor) {
        if (field.isFinite()) {
            ModPolynomial quotient = residues().divide(divisor.residues());
            return new Division(of(quotient), of(residues().subtract(quotient.multiply(divisor.residues()))));
        }
        // Pseudo-division that scales only as far as each step needs: scale * numerator = quotient * by + rest.
        IntPolynomial by = divisor.numerator.primitive();
        int degree = by.degree();
        BigInteger[] work = new BigInteger[Math.max(degree() + 1, degree)];
        Arrays.setAll(work, numerator::coefficient);
        BigInteger scale = denominator;
        for (int top = degree(); top >= degree; top--) {
            BigInteger common = BigIntegers.gcd(work[top], by.leading());
            BigInteger lacking = by.leading().divide(common);
            BigInteger digit = work[top].divide(common);
            if (!lacking.equals(BigInteger.ONE)) {
                Arrays.setAll(work, k -> work[k].multiply(lacking));
                scale = scale.multiply(lacking);
            }
            work[top] = digit;
            for (int j = 0; j < degree && digit.signum() != 0; j++) {
                work[top - degree + j] = work[top - degree + j].subtract(digit.multiply(by.coefficient(j)));
            }
        }
        Univariate quotient = of(field, new IntPolynomial(Arrays.copyOfRange(work, degree, work.length)), scale);
        return new Division(
                quotient.scale(Rational.of(by.leading()).divide(divisor.leading())),
                of(field, new IntPolynomial(Arrays.copyOf(work, degree)), scale));
    }

    public Univariate divide(Univariate divisor) {
        return divideAndRemainder(divisor).quotient();
    }

    public Univariate remainder(Univariate divisor) {
        return degree() < divisor.degree() ? this : divideAndRemainder(divisor).remainder();
    }

    /** The monic gcd. */
    public Univariate gcd(Univariate other) {
        return field.isFinite()
                ? of(residues().gcd(other.residues()))
                : of(field, numerator.gcd(other.numerator)).monic();
    }

    /** The monic gcd of a and b, as {@code first * a + second * b}. */
    public record Bezout(Univariate gcd, Univariate first, Univariate second) {}

    /** The extended Euclidean algorithm, for two polynomials that are not both zero. */
    public Bezout bezout(Univariate other) {
        Univariate a = this;
        Univariate b = other;
        Univariate first = constant(field, Rational.ONE);
        Univariate next = constant(field, Rational.ZERO);
        while (!b.isZero()) {
            Rational unit = field.inverse(b.leading());
            b = b.scale(unit);
            next = next.scale(unit);
            Division division = a.divideAndRemainder(b);
            Univariate following = first.subtract(division.quotient().multiply(next));
            a = b;
            b = division.remainder();
            first = next;
            next = following;
        }
        first = first.scale(field.inverse(a.leading()));
        Univariate gcd = a.monic();
        return new Bezout(
                gcd,
                first,
                other.isZero() ? other : gcd.subtract(first.multiply(this)).divide(other));
    }

    /** The monic square-free parts by rising multiplicity, in any characteristic. */
    public List<Factor<Univariate>> squareFreeParts() {
        return decompose(ModPolynomial::squareFreeParts, IntPolynomial::squareFreeParts);
    }

    /** The monic polynomial with the same roots, all simple. */
    public Univariate squareFreePart() {
        return squareFreeParts().stream()
                .map(Factor::polynomial)
                .reduce(Univariate::multiply)
                .orElseGet(() -> constant(field, Rational.ONE));
    }

    /** The monic irreducible factors, by multiplicity and then degree. */
    public List<Factor<Univariate>> factors() {
        return factors(Progress.NONE);
    }

    /** The same for a polynomial that may take long. */
    public List<Factor<Univariate>> factors(Progress progress) {
        return decompose(f -> ModFactoring.factors(f, progress), f -> IntFactoring.factors(f, progress));
    }

    private List<Factor<Univariate>> decompose(
            Function<ModPolynomial, List<Factor<ModPolynomial>>> modular,
            Function<IntPolynomial, List<Factor<IntPolynomial>>> integral) {
        if (field.isFinite()) {
            return modular.apply(residues()).stream()
                    .map(factor -> new Factor<>(of(factor.polynomial()), factor.multiplicity()))
                    .toList();
        }
        return integral.apply(numerator).stream()
                .map(factor -> new Factor<>(of(field, factor.polynomial()).monic(), factor.multiplicity()))
                .toList();
    }

    /** This polynomial over its finite field, in words. */
    public ModPolynomial residues() {
        return numerator.modulo(field.prime());
    }

    /** This polynomial in one variable of {@code ring}. */
    public Polynomial in(Ring ring, int variable) {
        Monomial one = Monomial.one(ring.size());
        List<Monomial> powers = IntStream.rangeClosed(0, degree())
                .mapToObj(k -> one.with(variable, degree() - k))
                .toList();
        return Polynomial.ofSorted(ring, powers, k -> coefficient(degree() - k));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Univariate that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return numerator + "/" + denominator;
    }
}
