package staircase.number;

import java.math.BigInteger;

/** Steele, Lea and Flood's SplitMix64, which unlike {@code java.util.Random} gives one sequence on every engine. */
public final class SeededRandom {
    private long state;

    public SeededRandom(long seed) {
        state = seed;
    }

    /** Scrambles {@code value} into {@code hash}; chain calls to derive a seed from data. */
    public static long mix(long hash, long value) {
        long z = hash * 0xD1342543DE82EF95L + value + 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** Scrambles every bit of {@code value} into {@code hash}. */
    public static long mix(long hash, BigInteger value) {
        long mixed = mix(hash, value.signum());
        for (int limb : Limbs.of(value)) {
            mixed = mix(mixed, limb);
        }
        return mixed;
    }

    public long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        return mix(0, state);
    }

    /** A number from 0 to {@code bound - 1}. */
    public int nextInt(int bound) {
        return (int) ((nextLong() >>> 1) % bound);
    }

    /** A number from {@code low} to {@code high}, both included. */
    public int between(int low, int high) {
        return low + nextInt(high - low + 1);
    }
}
