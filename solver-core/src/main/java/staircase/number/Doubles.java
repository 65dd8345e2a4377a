package staircase.number;

/** Exact operations on doubles by their bits. Unlike {@code Math.log} and {@code Math.pow}, every engine agrees on them. */
public final class Doubles {
    /** The unit of {@link #log2Above}. */
    public static final int LOG_ONE = 1 << 16;

    private Doubles() {}

    /** The e with {@code 2^e <= |x| < 2^(e+1)}; -1023 for zero and subnormal numbers. */
    public static int exponent(double x) {
        return (int) ((Double.doubleToLongBits(x) >>> 52) & 0x7FF) - 1023;
    }

    /** {@code x * 2^e}. The factor counts as 0 below 2^-1022, and stops growing at 2^1023. */
    public static double scale(double x, long e) {
        return e < -1022 ? 0 : x * Double.longBitsToDouble((Math.min(e, 1023) + 1023) << 52);
    }

    /** A bound above the binary logarithm of a positive number, at most 3 units off. */
    public static long log2Above(double x) {
        long log = exponent(x);
        double mantissa = scale(x, -log);
        for (int unit = 1; unit < LOG_ONE; unit *= 2) {
            mantissa *= mantissa;
            log = 2 * log + (mantissa >= 2 ? 1 : 0);
            mantissa = mantissa >= 2 ? mantissa / 2 : mantissa;
        }
        return log + 2;
    }
}
