package staircase.soak.trial;

import java.time.Duration;
import staircase.ProgressListener;

/** Says when a slow request is given up. */
@FunctionalInterface
public interface Patience {
    /** A listener that ends a request by throwing {@link Exhausted}, after so many times the usual limit. */
    ProgressListener listener(int times);

    /** This patience, for requests that together may take only so many times the usual limit. */
    default Patience inAll(int times) {
        ProgressListener shared = listener(times);
        return own -> {
            ProgressListener single = listener(own);
            return (phase, done, total) -> {
                shared.progress(phase, done, total);
                single.progress(phase, done, total);
            };
        };
    }

    /** Gives up after so many reports of progress, and so at the same place on every machine. */
    static Patience ofCalls(int limit) {
        return times -> {
            int[] calls = {0};
            return (phase, done, total) -> {
                if (++calls[0] > times * limit) {
                    throw new Exhausted();
                }
            };
        };
    }

    static Patience ofTime(Duration limit) {
        return times -> {
            long start = System.nanoTime();
            return (phase, done, total) -> {
                if (System.nanoTime() - start > times * limit.toNanos()) {
                    throw new Exhausted();
                }
            };
        };
    }

    /** A request was given up. */
    final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
