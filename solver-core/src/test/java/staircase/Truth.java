package staircase;

/** The outcome of a comparison in floating point, which may be too near to call. */
public enum Truth {
    NO,
    UNSURE,
    YES;

    public static Truth of(boolean holds) {
        return holds ? YES : NO;
    }

    public Truth and(Truth other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Truth or(Truth other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public Truth not() {
        return this == UNSURE ? UNSURE : of(this == NO);
    }
}
