package staircase.web.teavm;

import java.math.BigInteger;

/**
 * The JDK's {@link BigInteger#hashCode}. TeaVM's also hashes the unused end of the digit array, so equal numbers that
 * were computed in different ways have different hashes, and a hash map takes them for different keys.
 */
public final class BigIntegerHash {
    private BigIntegerHash() {}

    public static int of(BigInteger number) {
        if (number.bitLength() < Integer.SIZE) {
            return number.intValue();
        }
        byte[] bytes = number.abs().toByteArray();
        int hash = 0;
        int word = 0;
        for (int k = 0; k < bytes.length; k++) {
            word = word << 8 | (bytes[k] & 0xFF);
            if ((bytes.length - 1 - k) % Integer.BYTES == 0) {
                hash = 31 * hash + word;
                word = 0;
            }
        }
        return hash * number.signum();
    }
}
