package staircase.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.number.Limbs;

/** An immutable dense polynomial in one variable over GF(p). */
public final class ModPolynomial {
    /** Up to this degree, a factor is applied term by term. */
    private static final int SHORT = 2;

    private final PrimeField field;
    private final int[] coefficients;

    /** Takes over the residues, constant term first. */
    public ModPolynomial(PrimeField field, int... coefficients) {
        this.field = field;
        int length = Limbs.trimmed(coefficients, coefficients.length);
        this.coefficients = length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length);
    }

    public static ModPolynomial one(PrimeField field) {
        return new ModPolynomial(field, 1);
    }

    public static ModPolynomial variable(PrimeField field) {
        return new ModPolynomial(field, 0, 1);
    }

    public PrimeField field() {
        return field;
    }

    /** The degree; -1 for zero. */
    public int degree() {
        return coefficients.length - 1;
    }

    public boolean isZero() {
        return coefficients.length == 0;
    }

    public int coefficient(int power) {
        return power < coefficients.length ? coefficients[power] : 0;
    }

    public int leading() {
        return coefficients[degree()];
    }

    /** The first {@code length} coefficients, padded with zeros. */
    public int[] coefficients(int length) {
        return Arrays.copyOf(coefficients, length);
    }

    public ModPolynomial add(ModPolynomial other) {
        return new ModPolynomial(field, Convolution.sum(field, coefficients, other.coefficients));
    }

    public ModPolynomial subtract(ModPolynomial other) {
        int[] difference = coefficients(Math.max(coefficients.length, other.coefficients.length));
        for (int k = 0; k < other.coefficients.length; k++) {
            difference[k] = field.subtract(difference[k], other.coefficients[k]);
        }
        return new ModPolynomial(field, difference);
    }

    public ModPolynomial scale(int factor) {
        return factor == 1 ? this : new ModPolynomial(field, field.scale(coefficients, factor));
    }

    public ModPolynomial monic() {
        return isZero() ? this : scale(field.inverse(leading()));
    }

    public ModPolynomial multiply(ModPolynomial other) {
        return new ModPolynomial(field, Convolution.product(field, coefficients, other.coefficients));
    }

    public ModPolynomial pow(int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? one(field) : this;
        }
        ModPolynomial half = pow(exponent / 2);
        return half.multiply(half).multiply(pow(exponent % 2));
    }

    /** The quotient, rounded down. */
    public ModPolynomial divide(ModPolynomial divisor) {
        return new ModPolynomial(field, Convolution.quotient(field, coefficients, divisor.coefficients));
    }

    public ModPolynomial remainder(ModPolynomial divisor) {
        if (degree() < divisor.degree()) {
            return this;
        }
        ModPolynomial quotient = divide(divisor);
        if (quotient.degree() <= SHORT) {
            return addProduct(quotient.scale(field.p() - 1), divisor);
        }
        int[] rest = Convolution.part(field, quotient.coefficients, divisor.coefficients, 0, divisor.degree());
        for (int k = 0; k < rest.length; k++) {
            rest[k] = field.subtract(coefficients[k], rest[k]);
        }
        return new ModPolynomial(field, rest);
    }

    /** This plus a times b. A short a, as in Euclid's algorithm, is applied term by term. */
    private ModPolynomial addProduct(ModPolynomial a, ModPolynomial b) {
        if (a.degree() > SHORT) {
            return add(a.multiply(b));
        }
        int[] sum = coefficients(Math.max(degree(), a.degree() + b.degree()) + 1);
        for (int k = 0; k <= a.degree(); k++) {
            field.addMultiple(sum, k, b.coefficients, a.coefficients[k]);
        }
        return new ModPolynomial(field, sum);
    }

    /** The monic gcd. */
    public ModPolynomial gcd(ModPolynomial other) {
        ModPolynomial a = this;
        ModPolynomial b = other;
        while (!b.isZero()) {
            ModPolynomial rest = a.remainder(b);
            a = b;
            b = rest;
        }
        return a.monic();
    }

    /** The inverse modulo {@code modulus}, or nothing if the two have a common factor. */
    public Optional<ModPolynomial> inverse(ModPolynomial modulus) {
        ModPolynomial a = modulus;
        ModPolynomial b = remainder(modulus);
        ModPolynomial previous = new ModPolynomial(field);
        ModPolynomial cofactor = one(field);
        while (!b.isZero()) {
            ModPolynomial minusQuotient = a.divide(b).scale(field.p() - 1);
            ModPolynomial rest = a.addProduct(minusQuotient, b);
            ModPolynomial next = previous.addProduct(minusQuotient, cofactor);
            a = b;
            b = rest;
            previous = cofactor;
            cofactor = next;
        }
        return a.degree() == 0 ? Optional.of(previous.scale(field.inverse(a.leading()))) : Optional.empty();
    }

    /** About the work of a product, or of a gcd, modulo this polynomial. */
    long productCost() {
        return 2L * coefficients.length * (coefficients.length + 50);
    }

    public ModPolynomial multiplyModulo(ModPolynomial other, ModPolynomial modulus) {
        return multiply(other).remainder(modulus);
    }

    public ModPolynomial powModulo(BigInteger exponent, ModPolynomial modulus) {
        return powModulo(exponent, modulus, Progress.NONE);
    }

    ModPolynomial powModulo(BigInteger exponent, ModPolynomial modulus, Progress progress) {
        ModPolynomial power = one(field).remainder(modulus);
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            progress.worked(modulus.productCost());
            power = power.multiplyModulo(power, modulus);
            power = exponent.testBit(bit) ? power.multiplyModulo(this, modulus) : power;
        }
        return power;
    }

    public ModPolynomial derivative() {
        int[] derivative = new int[Math.max(0, degree())];
        for (int k = 0; k < derivative.length; k++) {
            derivative[k] = field.multiply(coefficients[k + 1], k + 1);
        }
        return new ModPolynomial(field, derivative);
    }

    public int evaluate(int point) {
        int value = 0;
        for (int k = degree(); k >= 0; k--) {
            value = field.reduce((long) value * point + coefficients[k]);
        }
        return value;
    }

    /**
     * The monic square-free parts by rising multiplicity, in any characteristic: what the derivative cannot see is a
     * p-th power, whose root is decomposed in turn.
     */
    public List<Factor<ModPolynomial>> squareFreeParts() {
        List<Factor<ModPolynomial>> parts = new ArrayList<>();
        ModPolynomial repeated = gcd(derivative());
        ModPolynomial remaining = monic().divide(repeated);
        for (int multiplicity = 1; remaining.degree() > 0; multiplicity++) {
            ModPolynomial higher = remaining.gcd(repeated);
            if (higher.degree() < remaining.degree()) {
                parts.add(new Factor<>(remaining.divide(higher), multiplicity));
            }
            remaining = higher;
            repeated = repeated.divide(higher);
        }
        if (repeated.degree() > 0) {
            int[] root = new int[repeated.degree() / field.p() + 1];
            for (int k = 0; k < root.length; k++) {
                root[k] = repeated.coefficient(k * field.p());
            }
            for (Factor<ModPolynomial> part : new ModPolynomial(field, root).squareFreeParts()) {
                parts.add(new Factor<>(part.polynomial(), part.multiplicity() * field.p()));
            }
        }
        parts.sort(Comparator.comparingInt(Factor::multiplicity));
        return parts;
    }

    /** The monic polynomial with the same roots, all simple. */
    public ModPolynomial squareFreePart() {
        return product(field, squareFreeParts().stream().map(Factor::polynomial).toList());
    }

    public static ModPolynomial product(PrimeField field, List<ModPolynomial> factors) {
        return factors.stream().reduce(one(field), ModPolynomial::multiply);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModPolynomial that && Arrays.equals(coefficients, that.coefficients);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coefficients);
    }

    @Override
    public String toString() {
        return Arrays.toString(coefficients) + " mod " + field.p();
    }
}
