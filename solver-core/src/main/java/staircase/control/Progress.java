package staircase.control;

/** Hears how far a computation has come. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (phase, done, total) -> {};

    /** {@code done} units of {@code phase} are finished, out of about {@code total}, which is 0 while unknown. */
    void report(String phase, int done, int total);

    default void begin(String phase) {
        report(phase, 0, 0);
    }

    /**
     * Takes note of some work within the current phase, in about the units of a {@link Budget}. It is cheap, and counts
     * against no allowance. A budget passes on what is spent, so only a long loop that spends none needs to call this.
     *
     * @see Heartbeat
     */
    default void worked(long units) {}
}
