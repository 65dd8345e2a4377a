package staircase.web.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import org.teavm.jso.workers.Worker;
import staircase.explain.Failure;
import staircase.report.Report;
import staircase.web.worker.Message;

/**
 * Gives each job a web worker of its own, so that stopping one job, or its crash, touches no other. A worker that has
 * answered is kept for the next job.
 */
public final class WorkerPool {
    private static final int MOST_AT_ONCE = 4;

    private final List<WorkerJob> waiting = new ArrayList<>();
    private final List<Worker> idle = new ArrayList<>();
    final BiFunction<Report, Query, Report> wording;
    private int running;

    @JSFunctor
    private interface Updates extends JSObject {
        void hear(Message.Update update);
    }

    @JSFunctor
    private interface Crashes extends JSObject {
        void hear(String cause);
    }

    /** {@code wording} gives a report with its notes or its refusal as they are to be read, for the query that it answers. */
    public WorkerPool(BiFunction<Report, Query, Report> wording) {
        this.wording = wording;
        keepOneReady();
    }

    public WorkerJob ask(Query query, WorkerJob.Listener listener) {
        return ask(query, null, listener);
    }

    /** As {@link #ask(Query, WorkerJob.Listener)}, with the bytes of a file in place of the query's input. */
    public WorkerJob ask(Query query, @Nullable Int8Array file, WorkerJob.Listener listener) {
        WorkerJob job = new WorkerJob(this, query, file, listener);
        waiting.add(job);
        startWaiting();
        return job;
    }

    private void startWaiting() {
        while (running < MOST_AT_ONCE && !waiting.isEmpty()) {
            WorkerJob job = waiting.remove(0);
            Worker worker = takeWorker();
            running++;
            listen(worker, job::hear, cause -> job.fail(crash(cause)));
            job.startOn(worker);
        }
    }

    /** A worker to help with a job. It is kept again when it has finished, and dropped if it crashes. */
    Worker lend(Consumer<Worker> whenBack) {
        Worker helper = takeWorker();
        listen(
                helper,
                update -> {
                    whenBack.accept(helper);
                    idle.add(0, helper);
                },
                cause -> helper.terminate());
        return helper;
    }

    private Worker takeWorker() {
        while (!idle.isEmpty()) {
            Worker worker = idle.remove(idle.size() - 1);
            if (!hasFailed(worker)) {
                return worker;
            }
            worker.terminate();
        }
        return spawn();
    }

    void release(WorkerJob job, @Nullable Worker worker, boolean isSound) {
        if (worker == null) {
            waiting.remove(job);
            return;
        }
        running--;
        listen(worker, update -> {}, cause -> {});
        if (isSound) {
            idle.add(worker);
        } else {
            worker.terminate();
            keepOneReady();
        }
        startWaiting();
    }

    private void keepOneReady() {
        if (idle.isEmpty()) {
            idle.add(spawn());
        }
    }

    private static Report crash(String cause) {
        boolean memory =
                List.of("memory", "too large", "allocation", "Invalid array length", "Invalid string length").stream()
                        .anyMatch(cause::contains);
        return memory
                ? Failure.limit(
                        "The solver ran out of memory. Your input is unchanged. Try a smaller system, or the command line.")
                : Failure.bug("The solver stopped unexpectedly (" + cause
                        + "). Your input is unchanged, and you can run it again.");
    }

    @JSBody(script = "return staircase.spawn();")
    private static native Worker spawn();

    @JSBody(params = "worker", script = "return worker.failed === true;")
    private static native boolean hasFailed(Worker worker);

    @JSBody(
            params = {"worker", "updates", "crashes"},
            script = "worker.onmessage = function(event) { updates(event.data); };"
                    + "worker.onerror = function(event) {"
                    + "  event.preventDefault(); crashes(event.message || 'it could not be loaded'); };")
    private static native void listen(Worker worker, Updates updates, Crashes crashes);
}
