package staircase.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * One measurement.
 *
 * @param seconds wall time; not a number if the program is missing, and infinite if it failed or was stopped
 * @param megabytes peak resident memory, or 0 if that is not known
 */
record Measure(double seconds, long megabytes) {
    static final Measure MISSING = new Measure(Double.NaN, 0);
    static final Measure UNFINISHED = new Measure(Double.POSITIVE_INFINITY, 0);

    /** The best of three runs; one that takes over two seconds is not repeated. */
    static Measure best(Supplier<Measure> run) {
        Measure best = run.get();
        for (int k = 1; k < 3 && best.seconds < 2; k++) {
            Measure next = run.get();
            best = next.seconds < best.seconds ? next : best;
        }
        return best;
    }

    /** Work in this JVM. */
    static Measure of(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return new Measure((System.nanoTime() - start) / 1e9, 0);
    }

    /** The peak resident memory of a process so far, where Linux tells it. */
    static long peak(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    String memory() {
        return megabytes == 0 ? "" : megabytes + " MB";
    }

    @Override
    public String toString() {
        if (!Double.isFinite(seconds)) {
            return Double.isNaN(seconds) ? "" : "no answer";
        }
        return String.format(Locale.ROOT, seconds < 0.1 ? "%.3f" : seconds < 10 ? "%.2f" : "%.1f", seconds);
    }
}
