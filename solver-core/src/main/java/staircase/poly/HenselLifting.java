package staircase.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import staircase.control.Progress;
import staircase.modular.ModPolynomial;
import staircase.modular.PrimeField;

/**
 * Lifts a factorisation modulo p to one modulo a power of p, down a tree of two-factor lifts that double the precision
 * (von zur Gathen and Gerhard, Modern Computer Algebra, Algorithms 15.10 and 15.17).
 */
final class HenselLifting {
    private final PrimeField field;
    private final Progress progress;

    /** Powers of p, each dividing the square of the one before. */
    private final List<BigInteger> moduli = new ArrayList<>();

    /** Prepares to lift to a modulus above 2^bits. */
    HenselLifting(PrimeField field, int bits, Progress progress) {
        this.progress = progress;
        this.field = field;
        BigInteger p = BigInteger.valueOf(field.p());
        for (int exponent = bits / (p.bitLength() - 1) + 1; exponent > 1; exponent = (exponent + 1) / 2) {
            moduli.add(0, p.pow(exponent));
        }
        moduli.add(0, p);
    }

    BigInteger modulus() {
        return moduli.get(moduli.size() - 1);
    }

    /** The monic lifts of some of the monic factors of f, which is square-free modulo p. */
    List<IntPolynomial> lift(IntPolynomial f, List<ModPolynomial> factors) {
        ModPolynomial part = ModPolynomial.product(field, factors);
        IntPolynomial monic = part.degree() == f.degree()
                ? reduce(f.scale(f.leading().modInverse(modulus())), modulus())
                : liftFactor(f, part);
        List<IntPolynomial> lifted = new ArrayList<>();
        split(monic, factors, lifted);
        return lifted;
    }

    private void split(IntPolynomial f, List<ModPolynomial> factors, List<IntPolynomial> out) {
        if (factors.size() == 1) {
            out.add(f);
            return;
        }
        List<ModPolynomial> first = factors.subList(0, factors.size() / 2);
        IntPolynomial left = liftFactor(f, ModPolynomial.product(field, first));
        split(left, first, out);
        split(divide(f, left, modulus(), progress).quotient(), factors.subList(first.size(), factors.size()), out);
    }

    /**
     * Newton's iteration for one monic factor h: with f = qh + r, the correction is r / q modulo h. All but the one
     * division of f is work of the size of h, so a small factor of a large polynomial is cheap.
     */
    private IntPolynomial liftFactor(IntPolynomial f, ModPolynomial factor) {
        IntPolynomial h = IntPolynomial.of(factor);
        IntPolynomial inverse =
                IntPolynomial.of(f.modulo(field).divide(factor).inverse(factor).orElseThrow());
        for (int level = 1; level < moduli.size(); level++) {
            BigInteger low = moduli.get(level - 1);
            BigInteger high = moduli.get(level);
            Division division = divide(f, h, high, progress);
            IntPolynomial cofactor =
                    divide(division.quotient(), h, low, progress).remainder();
            IntPolynomial error =
                    divide(cofactor.multiply(inverse), h, low, progress).remainder();
            inverse = divide(inverse.multiply(IntPolynomial.of(2).subtract(error)), h, low, progress)
                    .remainder();
            IntPolynomial scaled = division.remainder().map(coefficient -> coefficient.divide(low));
            h = reduce(
                    h.add(divide(scaled.multiply(inverse), h, low, progress)
                            .remainder()
                            .scale(low)),
                    high);
        }
        return h;
    }

    record Division(IntPolynomial quotient, IntPolynomial remainder) {}

    /** Division by a monic polynomial, with coefficients from 0 to {@code modulus - 1}. */
    static Division divide(IntPolynomial f, IntPolynomial monic, BigInteger modulus, Progress progress) {
        int degree = monic.degree();
        IntPolynomial divisor = reduce(monic, modulus);
        BigInteger[] rest = new BigInteger[Math.max(f.degree() + 1, degree)];
        Arrays.setAll(rest, f::coefficient);
        long words = modulus.bitLength() / 32 + 1L;
        BigInteger[] quotient = new BigInteger[rest.length - degree];
        for (int k = quotient.length - 1; k >= 0; k--) {
            progress.worked((degree + 1) * (40 + words * words));
            quotient[k] = rest[k + degree].mod(modulus);
            for (int j = 0; j < degree; j++) {
                rest[k + j] = rest[k + j].subtract(quotient[k].multiply(divisor.coefficient(j)));
            }
        }
        return new Division(new IntPolynomial(quotient), IntPolynomial.of(degree, k -> rest[k].mod(modulus)));
    }

    static IntPolynomial reduce(IntPolynomial f, BigInteger modulus) {
        return f.map(coefficient -> coefficient.mod(modulus));
    }
}
