package staircase.web.page;

import java.util.ArrayList;
import java.util.List;
import staircase.web.engine.Query;
import staircase.web.engine.WorkerJob;
import staircase.web.engine.WorkerPool;

/** Jobs that views have asked for, and that end together. */
final class SideJobs {
    private final WorkerPool workers;
    private final List<WorkerJob> jobs = new ArrayList<>();

    SideJobs(WorkerPool workers) {
        this.workers = workers;
    }

    WorkerJob ask(Query query, WorkerJob.Listener listener) {
        WorkerJob job = workers.ask(query, listener);
        jobs.removeIf(WorkerJob::isOver);
        jobs.add(job);
        return job;
    }

    /** The newest go first, so that none that is still waiting gets a worker. */
    void cancel() {
        while (!jobs.isEmpty()) {
            jobs.remove(jobs.size() - 1).cancel();
        }
    }
}
