package staircase.web.view;

import java.util.function.Function;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.engine.Query;
import staircase.web.engine.Reply;
import staircase.web.engine.WorkerJob;

/** A report, the query that it answers, and the ways in which a view can ask for more. */
public record AnsweredQuery(Query query, ReportReader report, Stage stage, Host host) {
    /** Until a report is complete, any key of the task's own may be missing from it. */
    public enum Stage {
        GROWING,
        STOPPED,
        COMPLETE
    }

    /** The page, as a view sees it. */
    public interface Host {
        /** Runs a query on the side. It is cancelled when another answer takes the place of this one. */
        WorkerJob ask(Query query, WorkerJob.Listener listener);

        /** Puts a query in the editor and runs it. What the user had typed is kept under Earlier work. */
        void open(Query query);

        /** The one thing of its kind in all drawings of a growing answer. The jobs of the host it is made with go on too. */
        <T> T kept(Class<T> kind, Function<Host, T> make);
    }

    boolean isComplete() {
        return stage == Stage.COMPLETE;
    }

    /** Something that outlasts this drawing of the answer, so that it is not disturbed when more arrives. */
    <T> T kept(Class<T> kind, Function<AnsweredQuery, T> make) {
        return host.kept(kind, lasting -> make.apply(new AnsweredQuery(query, report, stage, lasting)));
    }

    /** The same host with another report, such as one that was asked for on the side. */
    AnsweredQuery about(Query other, ReportReader otherReport) {
        return new AnsweredQuery(other, otherReport, Stage.COMPLETE, host);
    }

    /** Runs a query on the side, and returns a place that shows its progress and then its drawing or its error. */
    El later(Query other, Function<ReportReader, El> draw) {
        El place = El.of("div");
        El phase = El.of("span").text("Working…");
        WorkerJob job = host.ask(other, new WorkerJob.Listener() {
            @Override
            public void progress(String name, int done, int total) {
                phase.clear().text(name + "…");
            }

            @Override
            public void finished(Reply reply) {
                ReportReader side = reply.report();
                place.clear().add(side.error().map(Pieces::error).orElseGet(() -> draw.apply(side)));
            }
        });
        El stop = El.button("Stop", () -> {
            job.cancel();
            place.clear()
                    .add(El.button("Stopped. Try again", () -> place.clear().add(later(other, draw))));
        });
        return place.add(El.of("p", "pending").add(phase, stop.style("small", true)));
    }
}
