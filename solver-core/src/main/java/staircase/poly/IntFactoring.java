package staircase.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import staircase.control.Progress;
import staircase.modular.Factor;
import staircase.modular.Lifter;
import staircase.modular.ModFactoring;
import staircase.modular.ModPolynomial;
import staircase.modular.Primes;
import staircase.number.BigIntegers;

/** Factoring over Q: modulo a prime, then by Hensel lifting and {@link Recombination}. Every result is exact. */
public final class IntFactoring {
    private static final int PRIMES_COMPARED = 3;

    /** Spare precision, so that a false candidate shows at once by its size. */
    private static final int MARGIN_BITS = 32;

    private static final Comparator<IntPolynomial> BY_DEGREE_THEN_COEFFICIENTS = (a, b) -> {
        int order = a.degree() - b.degree();
        for (int k = a.degree(); order == 0 && k >= 0; k--) {
            order = a.coefficient(k).compareTo(b.coefficient(k));
        }
        return order;
    };

    private IntFactoring() {}

    /** The primitive irreducible factors of a polynomial that is not zero, by multiplicity and then degree. */
    public static List<Factor<IntPolynomial>> factors(IntPolynomial f, Progress progress) {
        List<Factor<IntPolynomial>> factors = new ArrayList<>();
        for (Factor<IntPolynomial> part : f.squareFreeParts()) {
            for (IntPolynomial factor : ofSquareFree(part.polynomial(), progress)) {
                factors.add(new Factor<>(factor, part.multiplicity()));
            }
        }
        return factors;
    }

    /** The irreducible factors of a primitive square-free polynomial. */
    public static List<IntPolynomial> ofSquareFree(IntPolynomial f, Progress progress) {
        List<IntPolynomial> factors = new ArrayList<>(linearAndQuadratic(f, progress));
        IntPolynomial rest = f.divideExactly(IntPolynomial.product(factors)).orElseThrow();
        if (rest.degree() > 0) {
            factors.addAll(rest.degree() < 6 ? List.of(rest) : byRecombination(rest, progress));
        }
        factors.sort(BY_DEGREE_THEN_COEFFICIENTS);
        return factors;
    }

    /** All the irreducible factors of degree 1 and 2 of a primitive square-free polynomial. Far cheaper than factoring. */
    public static List<IntPolynomial> linearAndQuadratic(IntPolynomial f, Progress progress) {
        if (f.degree() <= 1) {
            return f.degree() == 1 ? List.of(f) : List.of();
        }
        List<ModPolynomial> images = fewestFactors(f, 2, progress);
        if (images.isEmpty()) {
            return List.of();
        }
        // Times the leading coefficient of f, a monic factor of degree 2 or less has integer coefficients of this size.
        int bits = f.leading().bitLength() + 2 * f.rootBoundBits() + 1;
        HenselLifting hensel = new HenselLifting(images.get(0).field(), bits + MARGIN_BITS, progress);
        List<IntPolynomial> found = new ArrayList<>();
        List<IntPolynomial> unpaired = new ArrayList<>();
        for (IntPolynomial local : hensel.lift(f, images)) {
            progress.worked(f.degree() * (40L + f.bits()));
            if (!addIfFactor(f, List.of(local), hensel.modulus(), bits, found) && local.degree() == 1) {
                unpaired.add(local);
            }
        }
        List<BigInteger> traces = unpaired.stream()
                .map(local -> local.coefficient(0).multiply(f.leading()).mod(hensel.modulus()))
                .toList();
        for (int i = 0; i < unpaired.size(); i++) {
            progress.worked(i * (100L + bits));
            for (int j = 0; j < i; j++) {
                BigInteger trace = BigIntegers.balanced(traces.get(i).add(traces.get(j)), hensel.modulus());
                if (trace.bitLength() <= bits) {
                    addIfFactor(f, List.of(unpaired.get(i), unpaired.get(j)), hensel.modulus(), bits, found);
                }
            }
        }
        found.sort(BY_DEGREE_THEN_COEFFICIENTS);
        return found;
    }

    private static boolean addIfFactor(
            IntPolynomial f, List<IntPolynomial> locals, BigInteger modulus, int bits, List<IntPolynomial> found) {
        IntPolynomial candidate = candidate(f, locals, modulus);
        return candidate.bits() <= bits && f.divideExactly(candidate).isPresent() && found.add(candidate);
    }

    private static List<IntPolynomial> byRecombination(IntPolynomial f, Progress progress) {
        List<ModPolynomial> images = fewestFactors(f, f.degree(), progress);
        if (images.size() == 1) {
            return List.of(f);
        }
        // Mignotte's bound holds for a factor scaled to the leading coefficient of f.
        int bits = f.normBits() + f.degree() + MARGIN_BITS;
        // With enough precision the lattice holds the true factors alone (Belabas, van Hoeij, Klüners and Steel).
        for (int columnBits = 64 + images.size(); ; columnBits *= 2) {
            HenselLifting hensel = new HenselLifting(images.get(0).field(), bits + columnBits, progress);
            Optional<List<IntPolynomial>> factors =
                    new Recombination(f, hensel.lift(f, images), hensel.modulus(), progress).factors(columnBits);
            if (factors.isPresent()) {
                return factors.get();
            }
        }
    }

    /** The factor of f over Z that these local factors make, if they make one. */
    static IntPolynomial candidate(IntPolynomial f, List<IntPolynomial> locals, BigInteger modulus) {
        IntPolynomial product = new IntPolynomial(f.leading());
        for (IntPolynomial local : locals) {
            product = product.multiply(local).map(coefficient -> BigIntegers.balanced(coefficient, modulus));
        }
        return product.primitive();
    }

    /** The factors up to {@code maxDegree} modulo the best of a few primes that keep f square-free. */
    private static List<ModPolynomial> fewestFactors(IntPolynomial f, int maxDegree, Progress progress) {
        Primes primes = new Primes(f.seed());
        int unbeatable = maxDegree >= f.degree() ? 1 : 0;
        List<ModPolynomial> best = smallFactors(f, maxDegree, primes, progress);
        for (int k = 1; k < PRIMES_COMPARED && best.size() > unbeatable; k++) {
            List<ModPolynomial> other = smallFactors(f, maxDegree, primes, progress);
            best = other.size() < best.size() ? other : best;
        }
        return best;
    }

    private static List<ModPolynomial> smallFactors(IntPolynomial f, int maxDegree, Primes primes, Progress progress) {
        return Lifter.untilLucky(() -> Optional.of(
                        f.modulo(primes.nextNotDividing(f.leading())).monic())
                .filter(image -> image.gcd(image.derivative()).degree() == 0)
                .map(image -> ModFactoring.smallFactors(image, maxDegree, progress)));
    }
}
