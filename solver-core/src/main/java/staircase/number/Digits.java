package staircase.number;

import java.math.BigInteger;

/**
 * Writes integers in decimal. A browser's {@code BigInteger.toString} divides once for each pair of words, so numbers of
 * a few thousand bits are converted here by products with a table instead.
 */
final class Digits {
    private static final int GROUP = 8;
    private static final int BASE = 100_000_000;

    /** A limb times a group is below 2^55, so this many products and a carry fit in a {@code long}. */
    private static final int MOST_LIMBS = 255;

    private Digits() {}

    static String of(BigInteger value) {
        int bits = value.bitLength();
        if (bits < 32) {
            return Integer.toString(value.intValue());
        }
        if (bits < 256 || bits >= MOST_LIMBS * Limbs.BITS) {
            return value.toString();
        }
        int[] limbs = Limbs.of(value);
        char[] text = new char[(limbs.length + limbs.length / 16 + 2) * GROUP];
        int start = text.length;
        long carry = 0;
        int first = 0;
        for (int group = 0; first < limbs.length || carry > 0; group++) {
            if (first < limbs.length) {
                int[] row = Table.GROUPS[group];
                for (int k = first; k < limbs.length; k++) {
                    carry += (long) row[k] * limbs[k];
                }
                while (first < limbs.length && Table.LENGTHS[first] <= group + 1) {
                    first++;
                }
            }
            int digits = (int) (carry % BASE);
            carry /= BASE;
            for (int k = 0; k < GROUP; k++, digits /= 10) {
                text[--start] = (char) ('0' + digits % 10);
            }
        }
        while (text[start] == '0') {
            start++;
        }
        String magnitude = new String(text, start, text.length - start);
        return value.signum() < 0 ? "-" + magnitude : magnitude;
    }

    /** The weight of each limb in base 10^8, made on first use. */
    private static final class Table {
        /** Entry [g][k] is group g of the weight of limb k. */
        static final int[][] GROUPS = new int[MOST_LIMBS + MOST_LIMBS / 16 + 2][MOST_LIMBS];

        /** The number of groups of each weight. */
        static final int[] LENGTHS = new int[MOST_LIMBS];

        static {
            GROUPS[0][0] = 1;
            LENGTHS[0] = 1;
            for (int k = 1; k < MOST_LIMBS; k++) {
                long carry = 0;
                for (int group = 0; group < LENGTHS[k - 1] || carry > 0; group++) {
                    carry += (long) GROUPS[group][k - 1] << Limbs.BITS;
                    GROUPS[group][k] = (int) (carry % BASE);
                    carry /= BASE;
                    LENGTHS[k]++;
                }
            }
        }
    }
}
