package staircase.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import staircase.control.Progress;
import staircase.number.Rational;
import staircase.number.RationalVector;

/**
 * The state of lifting vectors from their images modulo primes: it accepts images until it has the result. The result
 * depends only on the images and their order.
 *
 * <p>Entries are reconstructed in turn, each multiplied by the common denominator of those before it. What is left of
 * its denominator is then small, so the modulus need only exceed the numerators, not their squares. Put small entries
 * first. The result stands once an image that played no part in it agrees.
 */
public final class Lifting {
    private final boolean sharedDenominator;
    private final int[] starts;
    private final List<PrimeField> fields = new ArrayList<>();
    private final List<int[]> images = new ArrayList<>();

    // Entry k, for k below the cursor, is numerators[k] / denominators[k].
    private final BigInteger[] numerators;
    private final BigInteger[] denominators;
    private int cursor;
    private int nextAttempt = 2;
    private boolean done;

    /**
     * Prepares for images that list vectors of the given lengths one after another.
     *
     * @param sharedDenominator whether all the vectors have much the same denominator, or each its own
     */
    public Lifting(int[] lengths, boolean sharedDenominator) {
        this.sharedDenominator = sharedDenominator;
        starts = new int[lengths.length + 1];
        for (int k = 0; k < lengths.length; k++) {
            starts[k + 1] = starts[k] + lengths[k];
        }
        numerators = new BigInteger[starts[lengths.length]];
        denominators = new BigInteger[numerators.length];
    }

    /** The image that lists these vectors one after another. */
    public static int[] image(List<int[]> vectors) {
        int[] image = new int[vectors.stream().mapToInt(vector -> vector.length).sum()];
        int next = 0;
        for (int[] vector : vectors) {
            System.arraycopy(vector, 0, image, next, vector.length);
            next += vector.length;
        }
        return image;
    }

    boolean isDone() {
        return done;
    }

    int primeCount() {
        return fields.size();
    }

    /**
     * About how many primes will be needed in all, or 0 while nothing shows it. The entries of the first vector grow
     * roughly like the square root of their place.
     */
    int estimatedPrimes() {
        int first = starts[Math.min(1, starts.length - 1)];
        if (!sharedDenominator || cursor < 3 || cursor < first / 16) {
            return 0;
        }
        return (int) (fields.size() * Math.sqrt(Math.max(1, (double) first / cursor))) + 2;
    }

    /** The work that one more image may cost here, in word operations. Its share of the attempts is like 50 entries. */
    long costOfImage() {
        return 20L * numerators.length + 3L * fields.size() * (numerators.length - cursor + 50);
    }

    /** About the memory that the images and the result take. */
    long bytes() {
        return numerators.length * (100 + 3L * Integer.BYTES * fields.size());
    }

    public void accept(PrimeField field, int[] image, Progress progress) {
        if (cursor == numerators.length) {
            cursor = firstDisagreement(field, image);
            done = cursor == numerators.length;
        }
        fields.add(field);
        images.add(image);
        if (!done && fields.size() >= nextAttempt) {
            advance(progress);
            // Attempts cost the square of the number of primes, so they are spaced to waste 1 prime in 32 on average.
            nextAttempt = fields.size() + 1 + fields.size() / 16;
        }
    }

    /** The vectors, once {@link #isDone}. A shared denominator may be larger than a vector needs. */
    public List<RationalVector> result() {
        List<RationalVector> vectors = new ArrayList<>();
        for (int v = 0; v + 1 < starts.length; v++) {
            BigInteger[] tops = Arrays.copyOfRange(numerators, starts[v], starts[v + 1]);
            BigInteger common = tops.length == 0 ? BigInteger.ONE : denominators[starts[v + 1] - 1];
            BigInteger own = common;
            BigInteger factor = BigInteger.ONE;
            for (int k = tops.length - 1; k >= 0; k--) {
                if (!own.equals(denominators[starts[v] + k])) {
                    own = denominators[starts[v] + k];
                    factor = common.divide(own);
                }
                tops[k] = tops[k].multiply(factor);
            }
            vectors.add(new RationalVector(tops, common));
        }
        return vectors;
    }

    private void advance(Progress progress) {
        ChineseRemainder remainders = new ChineseRemainder(fields);
        BigInteger scale = BigInteger.ONE;
        for (; cursor < numerators.length; cursor++) {
            progress.worked((long) fields.size() * (fields.size() + 40));
            boolean fresh = cursor == 0 || (!sharedDenominator && Arrays.binarySearch(starts, cursor) >= 0);
            BigInteger known = fresh ? BigInteger.ONE : denominators[cursor - 1];
            if (!known.equals(scale)) {
                scale = known;
                remainders.scaleBy(scale);
            }
            Rational scaled = RationalReconstruction.of(remainders.combine(images, cursor), remainders.modulus());
            if (scaled == null) {
                return;
            }
            numerators[cursor] = scaled.numerator();
            denominators[cursor] = scaled.isInteger() ? known : known.multiply(scaled.denominator());
        }
    }

    private int firstDisagreement(PrimeField field, int[] image) {
        int bottom = 1;
        for (int k = 0; k < numerators.length; k++) {
            if (k == 0 || !denominators[k].equals(denominators[k - 1])) {
                bottom = field.residue(denominators[k]);
            }
            if (field.residue(numerators[k]) != field.multiply(image[k], bottom)) {
                return k;
            }
        }
        return numerators.length;
    }
}
