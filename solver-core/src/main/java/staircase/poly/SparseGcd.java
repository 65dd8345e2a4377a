package staircase.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.modular.ChineseRemainder;
import staircase.modular.ModFactoring;
import staircase.modular.ModPolynomial;
import staircase.modular.PrimeField;
import staircase.modular.Primes;
import staircase.modular.Recurrence;
import staircase.number.Rational;
import staircase.number.SeededRandom;

/**
 * A candidate for the gcd of two primitive polynomials that no variable divides, at a cost that follows the number of
 * terms of the gcd or of its cofactor in f, whichever is less. Unlucky points or primes spoil it, so it must be verified.
 *
 * <p>Each variable is multiplied by a power of t, its weight, chosen so that f has one term of least weight. So then has
 * every factor of f, and dividing by that term normalises its images in t. Their coefficients are interpolated from a geometric sequence of points,
 * after Ben-Or and Tiwari.
 */
final class SparseGcd {
    /** With so many bits of the modulus to spare, the coefficients are taken to be complete. */
    private static final int SPARE_BITS = 8;

    private final Polynomial f;
    private final Polynomial g;
    private final Primes primes;
    private final SeededRandom random;
    private final Progress progress;

    /** For each term, its weight above the least. */
    private int[] powersOfF = {};

    private int[] powersOfG = {};

    /** Whether the polynomial that is interpolated is f over the gcd, and not the gcd. */
    private boolean cofactor;

    /** Its terms by rising weight, and how many there are of each weight. */
    private final List<Monomial> support = new ArrayList<>();

    private int[] counts = {};

    SparseGcd(Polynomial f, Polynomial g, Primes primes, SeededRandom random, Progress progress) {
        this.progress = progress;
        this.f = f;
        this.g = g;
        this.primes = primes;
        this.random = random;
    }

    /** @param spread larger for each new attempt: it spreads the terms over more powers of t */
    @Nullable
    Polynomial candidate(int spread) {
        // An image in t should cost about as much to evaluate as its gcd does.
        int range = 1 + spread;
        while ((long) range * range * f.degree() * f.degree() < 4L * (f.size() + g.size())) {
            range++;
        }
        BigInteger lowest = chooseWeights(range);
        if (!findSupport(new Sequence(primes.nextNotDividing(lowest)))) {
            return null;
        }
        // Gelfond's bound, for a factor scaled so that its lowest term has the coefficient of f's.
        int limit = 2 * (f.bits() + IntStream.of(f.degrees()).sum() + SPARE_BITS);
        List<PrimeField> fields = new ArrayList<>();
        List<int[]> images = new ArrayList<>();
        for (int count = 1; 27 * (count / 2) <= limit; count *= 2) {
            while (fields.size() < count) {
                PrimeField field = primes.nextNotDividing(lowest);
                int[] image = coefficients(new Sequence(field));
                if (image == null) {
                    return null;
                }
                fields.add(field);
                images.add(field.scale(image, field.divide(field.residue(lowest), image[0])));
            }
            ChineseRemainder remainder = new ChineseRemainder(fields);
            TermSum sum = f.ring().sum();
            for (int k = 0; k < support.size(); k++) {
                sum.add(Rational.of(remainder.combine(images, k)), support.get(k));
            }
            Polynomial found = sum.build();
            if (found.bits() + SPARE_BITS < remainder.modulus().bitLength()) {
                Polynomial other = ExactDivision.attempt(f, found, progress);
                if (other != null) {
                    return (cofactor ? other : found).primitive();
                }
            }
        }
        return null;
    }

    /**
     * Returns the coefficient of the lightest term of f. The search ends, since weights up to r leave a tie with a chance
     * of at most the number of variables over r (the isolation lemma).
     */
    private BigInteger chooseWeights(int least) {
        for (int range = 4 * least; ; range++) {
            int[] weights = new int[f.ring().size()];
            for (int i = 0; i < weights.length; i++) {
                weights[i] = random.between(1, range / 4);
            }
            int[] powers = powers(f, weights);
            int[] lightest =
                    IntStream.range(0, f.size()).filter(k -> powers[k] == 0).toArray();
            if (lightest.length == 1) {
                powersOfF = powers;
                powersOfG = powers(g, weights);
                return f.coefficient(lightest[0]).numerator();
            }
        }
    }

    private static int[] powers(Polynomial h, int[] weights) {
        int[] powers = new int[h.size()];
        for (int k = 0; k < powers.length; k++) {
            for (int i = 0; i < weights.length; i++) {
                powers[k] += weights[i] * h.monomial(k).exponent(i);
            }
        }
        int least = IntStream.of(powers).min().orElseThrow();
        Arrays.setAll(powers, k -> powers[k] - least);
        return powers;
    }

    /**
     * The values of a coefficient along the sequence obey a recurrence whose roots are its monomials at the ratio. When
     * one coordinate of the start is scaled, the part of each monomial is scaled by a power: that is its exponent.
     */
    private boolean findSupport(Sequence sequence) {
        PrimeField field = sequence.field;
        List<ModPolynomial> recurrences = List.of();
        // Both polynomials have finitely many terms, so some length shows the recurrences.
        for (int length = 3; recurrences.isEmpty(); length += 2 + length / 3) {
            cofactor = false;
            recurrences = sequence.recurrences(length);
            if (recurrences.isEmpty()) {
                cofactor = true;
                recurrences = sequence.recurrences(length);
            }
        }
        counts = recurrences.stream().mapToInt(ModPolynomial::degree).toArray();
        int[] nodes = recurrences.stream()
                .flatMap(r -> r.degree() == 0 ? Stream.empty() : ModFactoring.roots(r, progress).stream())
                .mapToInt(Integer::intValue)
                .toArray();
        int[][] duals = nodes.length == IntStream.of(counts).sum() ? duals(field, nodes) : null;
        if (duals == null) {
            return false;
        }
        int[] parts = sequence.parts(duals);
        int[] degrees = f.degrees();
        int[][] exponents = new int[nodes.length][degrees.length];
        for (int i = 0; i < degrees.length; i++) {
            if (degrees[i] == 0) {
                continue;
            }
            int[] start = sequence.start.clone();
            start[i] = field.multiply(start[i], sequence.ratio[i]);
            int[] scaled = new Sequence(field, start, sequence.ratio).parts(duals);
            // Relative to the lightest term an exponent may be negative; the shift makes it not so.
            int shift = field.pow(sequence.ratio[i], degrees[i]);
            int least = Integer.MAX_VALUE;
            for (int k = 0; k < nodes.length; k++) {
                int wanted = field.multiply(scaled[k], shift);
                for (int value = parts[k]; value != wanted; value = field.multiply(value, sequence.ratio[i])) {
                    if (++exponents[k][i] > 2 * degrees[i]) {
                        return false;
                    }
                }
                least = Math.min(least, exponents[k][i]);
            }
            for (int[] monomial : exponents) {
                monomial[i] -= least;
            }
        }
        Stream.of(exponents).forEach(monomial -> support.add(new Monomial(monomial)));
        return true;
    }

    /** The coefficients on the support, up to a factor; null if two monomials of one weight agree at the ratio. */
    private int @Nullable [] coefficients(Sequence sequence) {
        PrimeField field = sequence.field;
        int[] nodes = Images.values(support, field, sequence.ratio);
        int[][] duals = duals(field, field.scale(nodes, field.inverse(nodes[0])));
        if (duals == null) {
            return null;
        }
        int[] parts = sequence.parts(duals);
        int[] atStart = Images.values(support, field, sequence.start);
        Arrays.setAll(parts, k -> field.divide(parts[k], atStart[k]));
        return parts;
    }

    /** For each node, the polynomial that is 1 there and 0 at the others of its weight; null if two of them agree. */
    private int @Nullable [][] duals(PrimeField field, int[] nodes) {
        int[][] duals = new int[nodes.length][];
        int k = 0;
        for (int count : counts) {
            List<ModPolynomial> factors = IntStream.range(k, k + count)
                    .mapToObj(j -> new ModPolynomial(field, field.negate(nodes[j]), 1))
                    .toList();
            ModPolynomial product = ModPolynomial.product(field, factors);
            for (ModPolynomial factor : factors) {
                ModPolynomial others = product.divide(factor);
                int value = others.evaluate(nodes[k]);
                if (value == 0) {
                    return null;
                }
                duals[k++] = others.scale(field.inverse(value)).coefficients(count);
            }
        }
        return duals;
    }

    /** The images of the gcd and the cofactor, with constant term 1, at the points {@code start * ratio^j}. */
    private final class Sequence {
        final PrimeField field;
        final int[] start;
        final int[] ratio;
        private final int[] stepOfF;
        private final int[] stepOfG;
        private final Images ofF;
        private final Images ofG;
        private final List<ModPolynomial> gcds = new ArrayList<>();
        private final List<ModPolynomial> cofactors = new ArrayList<>();

        Sequence(PrimeField field) {
            this(
                    field,
                    Images.randomPoint(f.ring().size(), field, random),
                    Images.randomPoint(f.ring().size(), field, random));
        }

        Sequence(PrimeField field, int[] start, int[] ratio) {
            this.field = field;
            this.start = start;
            this.ratio = ratio;
            stepOfF = Images.values(f.monomials(), field, ratio);
            stepOfG = Images.values(g.monomials(), field, ratio);
            ofF = new Images(f, field, start);
            ofG = new Images(g, field, start);
        }

        /** The first values of the coefficient of one power of t. */
        int[] values(int power, int length) {
            while (gcds.size() < length) {
                ModPolynomial image = ofF.with(powersOfF);
                progress.worked(20L * (f.size() + g.size()) + 2L * image.degree() * image.degree());
                ModPolynomial gcd = image.gcd(ofG.with(powersOfG));
                gcds.add(normalised(gcd));
                cofactors.add(normalised(image.divide(gcd)));
                ofF.advance(stepOfF);
                ofG.advance(stepOfG);
            }
            int[] values = new int[length];
            Arrays.setAll(values, j -> (cofactor ? cofactors : gcds).get(j).coefficient(power));
            return values;
        }

        private ModPolynomial normalised(ModPolynomial image) {
            return image.scale(field.inverse(image.coefficient(0)));
        }

        /** The recurrence of each coefficient, or none if so many values do not yet confirm them all. */
        List<ModPolynomial> recurrences(int length) {
            List<ModPolynomial> recurrences = new ArrayList<>();
            for (int power = 0;
                    power == 0 || power <= (cofactor ? cofactors : gcds).get(0).degree();
                    power++) {
                recurrences.add(Recurrence.minimalPolynomial(field, values(power, length)));
                if (2 * recurrences.get(power).degree() >= length) {
                    return List.of();
                }
            }
            return recurrences;
        }

        /** The value of each term at the start, over that of the lightest. */
        int[] parts(int[][] duals) {
            int[] parts = new int[duals.length];
            for (int power = 0, k = 0; power < counts.length; power++) {
                int[] values = values(power, counts[power]);
                for (int j = 0; j < values.length; j++, k++) {
                    parts[k] = field.dot(duals[k], values);
                }
            }
            return parts;
        }
    }
}
