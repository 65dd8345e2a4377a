package staircase;

import java.util.List;

/** Threads for the independent parts of a run. The report does not depend on how many there are. */
public interface Workers {
    /** How many jobs can run at once. */
    int count();

    /** Runs every job and returns when all have finished. If one throws, so does this. */
    void runAll(List<Runnable> jobs);
}
