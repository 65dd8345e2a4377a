package staircase.control;

/**
 * The progress of one run, which repeats its last report whenever much work has been done without a new one. So a
 * listener can stop a long computation that knows nothing of phases, and no clock is read. It belongs to the thread
 * that started the run.
 */
public final class Heartbeat implements Progress {
    /** About a hundredth of a second, which leaves room for work that is counted far too low. */
    static final long INTERVAL = 4_000_000;

    private final Progress listener;
    private String phase = "Starting";
    private int done;
    private int total;
    private long untilNext = INTERVAL;

    public Heartbeat(Progress listener) {
        this.listener = listener;
    }

    @Override
    public void report(String phase, int done, int total) {
        this.phase = phase;
        this.done = done;
        this.total = total;
        untilNext = INTERVAL;
        listener.report(phase, done, total);
    }

    @Override
    public void worked(long units) {
        // An estimate that has overflowed may be negative, and must not put off the next report.
        if (units >= untilNext || units < 0) {
            report(phase, done, total);
        } else {
            untilNext -= units;
        }
    }
}
