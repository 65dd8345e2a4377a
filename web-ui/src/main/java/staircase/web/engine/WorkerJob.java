package staircase.web.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.json.JSON;
import org.teavm.jso.typedarrays.Int8Array;
import org.teavm.jso.workers.Worker;
import staircase.explain.Failure;
import staircase.report.Report;
import staircase.web.worker.Message;
import staircase.web.worker.Port;

/** One query on its way through a worker, and through any helpers that it asks for. */
public final class WorkerJob {
    /** Hears how a job goes. After {@link WorkerJob#cancel} it hears nothing more. */
    @FunctionalInterface
    public interface Listener {
        void finished(Reply reply);

        default void progress(String phase, int done, int total) {}

        /** There is more in {@link WorkerJob#soFar}. */
        default void grew() {}

        /** The text of the job's file. */
        default void decoded(String text) {}
    }

    private static final double LONGEST_TIMER_MILLIS = Integer.MAX_VALUE;

    /** Each worker holds a copy of the whole problem, so memory bounds how many are worth having. */
    private static final int MOST_THREADS_UNASKED = 8;

    private static final int MOST_THREADS = 64;

    /** A helper must start and repeat the learning, while the browser is still compiling. A shorter run does better alone. */
    private static final int ALONE_MILLIS = 400;

    private final List<Worker> helpers = new ArrayList<>();
    private final WorkerPool workers;
    private Query query;
    private final @Nullable Int8Array file;
    private final Listener listener;
    private @Nullable Worker worker;
    private @Nullable JSObject announced;
    private int timer;
    private boolean over;

    WorkerJob(WorkerPool workers, Query query, @Nullable Int8Array file, Listener listener) {
        this.workers = workers;
        this.query = query;
        this.file = file;
        this.listener = listener;
    }

    /** Ends the job at once, and its worker with it. Does nothing to a job that is over. */
    public void cancel() {
        end(false);
    }

    public boolean isOver() {
        return over;
    }

    /** The parts of the report that have been announced, if any have. */
    public Optional<Reply> soFar() {
        return announced == null ? Optional.empty() : Optional.of(reply(JSON.stringify(announced)));
    }

    private Reply reply(String json) {
        return new Reply(json, report -> workers.wording.apply(report, query));
    }

    void startOn(Worker assigned) {
        worker = assigned;
        String timeout = query.value("timeout").orElse(null);
        if (timeout != null) {
            double seconds = seconds(timeout);
            if (!(seconds > 0)) {
                refuse("--timeout cannot be \"" + timeout + "\". Give a positive number of seconds.");
                return;
            }
            timer = Window.setTimeout(
                    () -> fail(Failure.limit(
                            "Stopped at the time limit of " + timeout + " s. Raise --timeout, or leave it out.")),
                    Math.min(1000 * seconds, LONGEST_TIMER_MILLIS));
        }
        if (threads() < 1 || threads() > MOST_THREADS) {
            refuse("--threads must be a whole number from 1 to " + MOST_THREADS + ".");
            return;
        }
        assigned.postMessage(ask());
    }

    private Message.Ask ask() {
        String[] options = query.without("timeout").without("threads").options().stream()
                .flatMap(option -> Stream.of(option.name(), option.value()))
                .toArray(String[]::new);
        return Message.ask(query.task(), file == null ? query.input() : "", file, options, threads() - 1, ALONE_MILLIS);
    }

    /** The number of workers wanted, or 0 if the option is not a number. */
    private int threads() {
        try {
            return query.value("threads")
                    .map(text -> Integer.parseInt(text.trim()))
                    .orElse(Math.min(MOST_THREADS_UNASKED, cores()));
        } catch (NumberFormatException notANumber) {
            return 0;
        }
    }

    @JSBody(script = "return navigator.hardwareConcurrency || 1;")
    private static native int cores();

    private void startHelpers() {
        for (int k = 1; worker != null && k < threads(); k++) {
            Worker helper = workers.lend(helpers::remove);
            helpers.add(helper);
            Port[] ports = Port.pair();
            Message.postWithPort(helper, ask(), ports[0]);
            Message.postWithPort(worker, Message.ask(Message.JOIN, "", null, new String[0], 0, 0), ports[1]);
        }
    }

    private static double seconds(String text) {
        try {
            return Double.parseDouble(text.trim());
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    void hear(Message.Update update) {
        if (over) {
            return;
        }
        switch (update.getKind()) {
            case Message.PROGRESS -> listener.progress(update.getText(), update.getDone(), update.getTotal());
            case Message.HELP -> startHelpers();
            case Message.DECODED -> {
                query = query.withInput(update.getText());
                listener.decoded(update.getText());
            }
            case Message.PARTIAL -> {
                announced = Reply.joined(announced, update.getText());
                listener.grew();
            }
            default -> finish(update.getText(), true);
        }
    }

    /** Ends the job with an error, and discards its worker. */
    void fail(Report failure) {
        finish(Reply.error(failure, announced), false);
    }

    private void refuse(String message) {
        finish(Reply.error(Failure.badInput(message), null), true);
    }

    private void finish(String json, boolean workerIsSound) {
        if (!over) {
            end(workerIsSound);
            listener.finished(reply(json));
        }
    }

    private void end(boolean workerIsSound) {
        if (!over) {
            over = true;
            Window.clearTimeout(timer);
            // Helpers of a job that was answered have been dismissed, and come back by themselves.
            if (!workerIsSound) {
                helpers.forEach(Worker::terminate);
            }
            workers.release(this, worker, workerIsSound);
        }
    }
}
