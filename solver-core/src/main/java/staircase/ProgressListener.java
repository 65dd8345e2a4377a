package staircase;

import staircase.report.Report;

/** Hears how a run goes, on the thread that started it. An exception thrown here ends the run. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Called often, so it should be cheap.
     *
     * @param phase what is being done, in words for people; the wording may change between releases
     * @param done the units finished in this phase, such as primes
     * @param total an estimate of the units in all, or 0 while there is none
     */
    void progress(String phase, int done, int total);

    /** Called with a finished part of the answer, such as one branch, before the whole report is ready. */
    default void partial(Report part) {}
}
