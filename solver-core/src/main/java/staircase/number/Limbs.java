package staircase.number;

import java.math.BigInteger;

/**
 * Big integers as arrays of 28-bit digits, lowest first. A {@code long} holds the sum of 127 products of two limbs, so
 * kernels on limbs can delay their carries.
 */
public final class Limbs {
    public static final int BITS = 28;
    public static final int MASK = (1 << BITS) - 1;

    private Limbs() {}

    /** The limbs of the absolute value, without leading zeros. */
    public static int[] of(BigInteger value) {
        BigInteger magnitude = value.abs();
        byte[] bytes = magnitude.toByteArray();
        int[] limbs = new int[(magnitude.bitLength() + BITS - 1) / BITS];
        long window = 0;
        int held = 0;
        int next = bytes.length - 1;
        for (int k = 0; k < limbs.length; k++) {
            for (; held < BITS && next >= 0; held += 8) {
                window |= (bytes[next--] & 0xFFL) << held;
            }
            limbs[k] = (int) window & MASK;
            window >>>= BITS;
            held -= BITS;
        }
        return limbs;
    }

    /** The value of the first {@code length} limbs, which may have either sign and exceed 28 bits. */
    public static BigInteger value(int[] limbs, int length) {
        byte[] bytes = new byte[(length * BITS + 7) / 8 + 2];
        int next = bytes.length - 1;
        long window = 0;
        int held = 0;
        for (int k = 0; k < length; k++) {
            window += (long) limbs[k] << held;
            for (held += BITS; held >= 8; held -= 8) {
                bytes[next--] = (byte) window;
                window >>= 8;
            }
        }
        for (; next >= 0; window >>= 8) {
            bytes[next--] = (byte) window;
        }
        return new BigInteger(bytes);
    }

    /** The length of {@code limbs} without the zeros at the top of its first {@code length}. */
    public static int trimmed(int[] limbs, int length) {
        int top = length;
        while (top > 0 && limbs[top - 1] == 0) {
            top--;
        }
        return top;
    }
}
