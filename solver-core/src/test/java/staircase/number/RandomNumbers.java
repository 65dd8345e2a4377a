package staircase.number;

import java.math.BigInteger;

/** Seeded big integers for tests, heavy in the boundary values where carries go wrong. */
public final class RandomNumbers {
    private RandomNumbers() {}

    /** A number of either sign with at most {@code maxBits} bits. */
    public static BigInteger integer(SeededRandom random, int maxBits) {
        int bits = random.between(0, maxBits);
        BigInteger value = BigInteger.ZERO;
        for (int k = 0; k < bits; k += 16) {
            int kind = random.nextInt(6);
            value = value.shiftLeft(16)
                    .add(BigInteger.valueOf(kind == 0 ? 0 : kind == 1 ? 0xFFFF : random.nextInt(1 << 16)));
        }
        value = value.shiftRight(Math.max(0, value.bitLength() - bits));
        return random.nextInt(2) == 0 ? value : value.negate();
    }

    public static BigInteger positive(SeededRandom random, int maxBits) {
        return integer(random, maxBits).abs().add(BigInteger.ONE);
    }
}
