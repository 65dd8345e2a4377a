package staircase.web.page;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.typedarrays.Int8Array;
import staircase.control.TaskName;
import staircase.report.reader.ErrorEntry;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.engine.Query;
import staircase.web.engine.Reply;
import staircase.web.engine.WorkerJob;
import staircase.web.engine.WorkerPool;
import staircase.web.math.NumberText;
import staircase.web.view.Frame;
import staircase.web.worker.Message;

/** Runs what is in the editor: in full when asked to, and for a moment whenever the typing pauses. */
final class Runner {
    private static final int PAUSE_MILLIS = 250;
    private static final int LIVE_MILLIS = 1500;

    /** Parts of an answer are drawn this long after they come, so that a quick answer is drawn only once. */
    private static final int GATHER_MILLIS = 150;

    private static final int LONGEST_LIVE = 4_000;
    private static final int LONGEST_READ = 100_000;
    private static final String TOO_SLOW = "This one takes more than a moment. Press Run to solve it.";

    private final WorkerPool workers;
    private final Editor editor;
    private final Results results;
    private final Offers offers;
    private final Store store;
    private final InputEcho reading = new InputEcho();
    private final El status = El.byId("status");
    private final El phase = El.byId("phase");
    private final El bar = El.byId("progress");
    private final El stop = El.byId("stop");
    private @Nullable Run run;
    private @Nullable WorkerJob reader;
    private int timer;

    Runner(WorkerPool workers, Editor editor, Results results, Offers offers, Store store) {
        this.workers = workers;
        this.editor = editor;
        this.results = results;
        this.offers = offers;
        this.store = store;
        stop.on("click", this::stop);
    }

    /** Whether a run that the user asked for is under way. */
    boolean isBusy() {
        return !stop.has("hidden");
    }

    void stop() {
        if (isBusy()) {
            cutShort("Stopped. Your input is unchanged.");
        }
    }

    /** Ends the run. What it has found stays in sight. */
    private void cutShort(String message) {
        Run stopped = run;
        cancel();
        Optional<Reply> soFar = stopped == null ? Optional.empty() : stopped.job.soFar();
        if (stopped != null && soFar.isPresent()) {
            results.showUnfinished(stopped.query, soFar.get(), message);
        } else {
            results.showMessage(message);
        }
    }

    private void cancel() {
        offers.clear();
        Window.clearTimeout(timer);
        if (run != null) {
            Window.clearTimeout(run.gathering);
            run.job.cancel();
            run = null;
        }
        if (reader != null) {
            reader.cancel();
        }
        setBusy(false);
    }

    private void setBusy(boolean busy) {
        if (!busy && stop.matches(":focus")) {
            El.byId("run").call("focus");
        }
        stop.flag("hidden", !busy);
        status.flag("hidden", !busy);
        store.setRunning(busy);
    }

    /** Shows how the text is read, and then the answer if that comes quickly. */
    void preview(Query query, boolean afterPause) {
        cancel();
        if (query.input().trim().isEmpty()) {
            reading.clear();
            results.showWelcome();
            return;
        }
        results.markStale();
        timer = Window.setTimeout(() -> read(query, () -> attempt(query)), afterPause ? PAUSE_MILLIS : 0);
    }

    private void read(Query query, Runnable next) {
        if (query.isOf(TaskName.POINTS) || query.input().length() > LONGEST_READ) {
            reading.clear();
            next.run();
            return;
        }
        reader = workers.ask(query.forTask(Message.READ), reply -> {
            ReportReader report = reply.report();
            reading.show(report);
            if (report.error().isEmpty()) {
                next.run();
            } else if (!isBusy()) {
                editor.explain(report.error().get());
                if (query.input().length() <= LONGEST_LIVE) {
                    // The task refuses it too, and may know a cure.
                    next.run();
                }
            }
        });
    }

    private void attempt(Query query) {
        if (query.input().length() > LONGEST_LIVE) {
            cutShort(TOO_SLOW);
            return;
        }
        Run attempt = new Run(query, null, text -> {});
        run = attempt;
        if (attempt.job.isOver()) {
            return;
        }
        timer = Window.setTimeout(
                () -> {
                    if (attempt.hasAnswer()) {
                        setBusy(true);
                    } else {
                        cutShort(TOO_SLOW);
                    }
                },
                LIVE_MILLIS);
    }

    void run(Query query) {
        start(query, null, text -> {});
        read(query, () -> {});
    }

    /** Runs the query on a file's bytes. {@code decoded} hears the file's text as soon as it is known. */
    void runFile(Query query, Int8Array file, Consumer<String> decoded) {
        start(query, file, decoded);
    }

    private void start(Query query, @Nullable Int8Array file, Consumer<String> decoded) {
        cancel();
        setBusy(true);
        editor.clearMistake();
        results.markRunning();
        showProgress("Starting", 0, 0);
        run = new Run(query, file, decoded);
    }

    /** The job that answers what is in the editor. Unless the runner is busy, it is only a preview. */
    private final class Run implements WorkerJob.Listener {
        private final WorkerJob job;
        private final Consumer<String> decoded;
        private Query query;
        private boolean isInEditor;
        private int gathering;

        Run(Query query, @Nullable Int8Array file, Consumer<String> decoded) {
            this.query = query;
            this.decoded = decoded;
            isInEditor = file == null;
            job = workers.ask(query, file, this);
        }

        /** Whether the main part of the answer has come, so that the rest is worth waiting for. */
        boolean hasAnswer() {
            return job.soFar()
                    .filter(soFar -> !Frame.headline(soFar.report()).isEmpty())
                    .isPresent();
        }

        @Override
        public void decoded(String text) {
            query = query.withInput(text);
            isInEditor = true;
            decoded.accept(text);
            read(query, () -> {});
        }

        @Override
        public void progress(String name, int done, int total) {
            showProgress(name, done, total);
        }

        @Override
        public void grew() {
            if (gathering == 0) {
                gathering = Window.setTimeout(this::drawSoFar, GATHER_MILLIS);
            }
        }

        private void drawSoFar() {
            gathering = 0;
            editor.clearMistake();
            job.soFar().ifPresent(soFar -> results.showGrowing(query, soFar));
        }

        @Override
        public void finished(Reply reply) {
            boolean isPreview = !isBusy();
            Window.clearTimeout(timer);
            Window.clearTimeout(gathering);
            if (reader != null) {
                reader.cancel();
            }
            setBusy(false);
            ReportReader report = reply.report();
            offers.show(query, report);
            if (report.error().isEmpty()) {
                editor.clearMistake();
                reading.show(report);
                results.show(query, reply);
                return;
            }
            ErrorEntry error = report.error().get();
            // A bad option ends the job before its constructor has returned.
            if (job != null && hasAnswer()) {
                results.showUnfinished(query, job.soFar().orElseThrow(), error.message());
            } else if (isPreview) {
                results.markStale();
                editor.explain(error);
            } else {
                if (isInEditor && error.line().isPresent()) {
                    reading.clear();
                    editor.underline(error);
                }
                results.show(query, reply);
            }
        }
    }

    private void showProgress(String name, int done, int total) {
        String count = done == 0
                ? ""
                : ": " + NumberText.grouped(done) + (total > done ? " of about " + NumberText.grouped(total) : "");
        phase.clear().text(name + count + "…");
        if (total > done) {
            bar.attr("max", total).attr("value", done);
        } else {
            bar.flag("value", false);
        }
    }
}
