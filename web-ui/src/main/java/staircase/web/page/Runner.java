package staircase.web.page;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.typedarrays.Int8Array;
import staircase.report.Report;
import staircase.web.dom.El;
import staircase.web.engine.Job;
import staircase.web.engine.Query;
import staircase.web.engine.Reply;
import staircase.web.engine.Solver;
import staircase.web.math.Numerals;
import staircase.web.worker.Message;

/** Runs what is in the editor: in full when asked to, and for a moment whenever the typing pauses. */
final class Runner {
    private static final int PAUSE_MILLIS = 250;
    private static final int LIVE_MILLIS = 1500;
    private static final int LONGEST_LIVE = 4_000;
    private static final int LONGEST_READ = 100_000;

    private final Solver solver;
    private final Editor editor;
    private final Results results;
    private final Store store;
    private final Reading reading = new Reading();
    private final El status = El.byId("status");
    private final El phase = El.byId("phase");
    private final El bar = El.byId("progress");
    private final El stop = El.byId("stop");
    private @Nullable Job job;
    private @Nullable Job reader;
    private int timer;

    Runner(Solver solver, Editor editor, Results results, Store store) {
        this.solver = solver;
        this.editor = editor;
        this.results = results;
        this.store = store;
        stop.on("click", this::stop);
    }

    /** Whether a run that the user asked for is under way. */
    boolean isBusy() {
        return !stop.has("hidden");
    }

    void stop() {
        if (isBusy()) {
            cancel();
            results.showMessage("Stopped. Your input is unchanged.");
        }
    }

    private void cancel() {
        Window.clearTimeout(timer);
        for (Job running : new Job[] {job, reader}) {
            if (running != null) {
                running.cancel();
            }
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

    private void read(Query query, Runnable ifSound) {
        if (query.task().equals(TaskChoice.POINTS) || query.input().length() > LONGEST_READ) {
            reading.clear();
            ifSound.run();
            return;
        }
        reader = solver.ask(query.forTask(Message.READ), reply -> {
            Report report = reply.report();
            reading.show(report);
            if (!report.has("error")) {
                ifSound.run();
            } else if (!isBusy()) {
                editor.explain(report.part("error"));
            }
        });
    }

    private void attempt(Query query) {
        Runnable giveUp = () -> {
            cancel();
            results.showMessage("This one takes more than a moment. Press Run to solve it.");
        };
        if (query.input().length() > LONGEST_LIVE) {
            giveUp.run();
            return;
        }
        timer = Window.setTimeout(giveUp::run, LIVE_MILLIS);
        job = solver.ask(query, reply -> {
            Window.clearTimeout(timer);
            Report report = reply.report();
            if (report.has("error")) {
                editor.explain(report.part("error"));
            } else {
                editor.clearMistake();
                results.show(query, report, reply.json());
            }
        });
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
        job = solver.ask(query, file, new Job.Listener() {
            private Query asked = query;

            @Override
            public void decoded(String text) {
                asked = query.withInput(text);
                decoded.accept(text);
                read(asked, () -> {});
            }

            @Override
            public void progress(String name, int done, int total) {
                showProgress(name, done, total);
            }

            @Override
            public void partial(Report part) {
                results.addPartial(query.task(), part);
            }

            @Override
            public void finished(Reply reply) {
                finish(asked, reply, file == null || !asked.equals(query));
            }
        });
    }

    private void finish(Query query, Reply reply, boolean isInEditor) {
        if (reader != null) {
            reader.cancel();
        }
        setBusy(false);
        Report report = reply.report();
        if (!report.has("error")) {
            reading.show(report);
        } else if (isInEditor && report.part("error").has("line")) {
            reading.clear();
            editor.underline(report.part("error"));
        }
        results.show(query, report, reply.json());
    }

    private void showProgress(String name, int done, int total) {
        String count = done == 0
                ? ""
                : ": " + Numerals.grouped(done) + (total > done ? " of about " + Numerals.grouped(total) : "");
        phase.clear().text(name + count + "…");
        if (total > done) {
            bar.attr("max", total).attr("value", done);
        } else {
            bar.flag("value", false);
        }
    }
}
