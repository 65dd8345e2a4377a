package staircase.web.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import staircase.report.Report;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.engine.Query;
import staircase.web.engine.Reply;
import staircase.web.engine.WorkerJob;
import staircase.web.engine.WorkerPool;
import staircase.web.view.AnsweredQuery;
import staircase.web.view.Frame;

/**
 * The result area. Its data-state is {@code empty}, {@code running}, {@code growing} while it shows part of an answer,
 * {@code done} or {@code failed}, or {@code stale} while it shows the answer to what was in the editor before.
 */
final class Results {
    private final El area = El.byId("result");
    private final El announcer = El.byId("announcer");
    private final Consumer<Query> opener;

    /** A run's answer may be drawn several times. These serve one drawing, and what is kept through all of them. */
    private final Host ofDrawing;

    private final Host ofRun;
    private final Map<Class<?>, Object> kept = new HashMap<>();

    Results(WorkerPool workers, Consumer<Query> opener) {
        this.opener = opener;
        ofDrawing = new Host(new SideJobs(workers));
        ofRun = new Host(new SideJobs(workers));
    }

    private final class Host implements AnsweredQuery.Host {
        private final SideJobs jobs;

        Host(SideJobs jobs) {
            this.jobs = jobs;
        }

        @Override
        public WorkerJob ask(Query query, WorkerJob.Listener listener) {
            return jobs.ask(query, listener);
        }

        @Override
        public void open(Query query) {
            opener.accept(query);
        }

        @Override
        public <T> T kept(Class<T> kind, Function<AnsweredQuery.Host, T> make) {
            if (!kept.containsKey(kind)) {
                kept.put(kind, make.apply(ofRun));
            }
            return kind.cast(kept.get(kind));
        }
    }

    void showWelcome() {
        forget();
        draw(List.of(), "empty");
    }

    void markStale() {
        area.flag("aria-busy", false);
        if (!area.attr("data-state").equals("empty")) {
            area.attr("data-state", "stale").flag("inert", true);
        }
    }

    void markRunning() {
        area.find(":scope > .message").forEach(El::remove);
        area.attr("data-state", "running").attr("aria-busy", "true");
    }

    /** A word in place of an answer. */
    void showMessage(String message) {
        forget();
        draw(List.of(message(message)), "failed");
    }

    /** What a run has found so far, while it goes on. */
    void showGrowing(Query query, Reply soFar) {
        show(query, soFar, AnsweredQuery.Stage.GROWING, List.of());
    }

    /** What a run had found when it was cut short, under a word on why. */
    void showUnfinished(Query query, Reply soFar, String message) {
        show(query, soFar, AnsweredQuery.Stage.STOPPED, List.of(message(message)));
    }

    void show(Query query, Reply reply) {
        show(query, reply, AnsweredQuery.Stage.COMPLETE, List.of());
    }

    private El message(String message) {
        announcer.clear().text(message);
        return El.of("p", "message").text(message);
    }

    private void show(Query query, Reply reply, AnsweredQuery.Stage stage, List<El> above) {
        HTMLElement active = HTMLDocument.current().getActiveElement();
        String focused = area.matches(":focus-within") ? active.getId() : "";
        Report keys = reply.keys();
        ReportReader report = new ReportReader(keys);
        if (report.error().isPresent() || !area.attr("data-state").equals("growing")) {
            forget();
        }
        ofDrawing.jobs.cancel();
        List<El> parts = new ArrayList<>(above);
        try {
            parts.addAll(Frame.of(new AnsweredQuery(query, report, stage, ofDrawing)));
        } catch (RuntimeException bug) {
            El apology = El.of("p", "error")
                    .text("The answer was found, but a bug kept it from being drawn. Export it as JSON.");
            draw(List.of(apology, Sharing.of(query, keys, reply.json())), "failed");
            throw bug;
        }
        if (report.error().isEmpty() && stage != AnsweredQuery.Stage.GROWING) {
            parts.add(Sharing.of(query, keys, reply.json()));
        }
        if (report.error().isEmpty() && above.isEmpty()) {
            announcer.clear().text(Frame.headline(report));
        }
        boolean failed = report.error().isPresent() || stage == AnsweredQuery.Stage.STOPPED;
        draw(parts, failed ? "failed" : stage == AnsweredQuery.Stage.GROWING ? "growing" : "done");
        if (!focused.isEmpty()) {
            area.find("[id='" + focused + "']").forEach(successor -> successor.call("focus"));
        }
    }

    private void draw(List<El> parts, String state) {
        area.holdOnly(parts).attr("data-state", state).flag("aria-busy", false).flag("inert", false);
    }

    private void forget() {
        ofDrawing.jobs.cancel();
        ofRun.jobs.cancel();
        kept.clear();
    }
}
