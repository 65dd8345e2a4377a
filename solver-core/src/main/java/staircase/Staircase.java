package staircase;

import java.util.List;
import staircase.number.Refusal;
import staircase.report.Report;

/** Solves polynomial systems exactly. Runs share no state, so any number may go on at once. */
public final class Staircase {
    private static final Workers CALLING_THREAD = new Workers() {
        @Override
        public int count() {
            return 1;
        }

        @Override
        public void runAll(List<Runnable> jobs) {
            jobs.forEach(Runnable::run);
        }
    };

    private Staircase() {}

    /**
     * Answers a request on the calling thread.
     *
     * @throws StaircaseException if the request is wrong or passes a limit
     */
    public static Report run(Request request) {
        return run(request, (phase, done, total) -> {});
    }

    /** As {@link #run(Request)}, telling {@code listener} how it goes. */
    public static Report run(Request request, ProgressListener listener) {
        return run(request, listener, CALLING_THREAD);
    }

    /** As {@link #run(Request, ProgressListener)}, spreading the primes over {@code workers}. */
    public static Report run(Request request, ProgressListener listener, Workers workers) {
        try {
            Task task = Task.named(request.task());
            return task.answer(new Run(request, new Options(task, request.options()), listener, workers));
        } catch (Refusal refusal) {
            throw new StaircaseException(refusal);
        }
    }
}
