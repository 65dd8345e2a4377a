package staircase.web.worker;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import staircase.control.Refusal;
import staircase.control.TaskName;
import staircase.explain.Failure;
import staircase.report.Report;
import staircase.task.PointPlace;
import staircase.task.run.Question;

/** Answers one request after another. Any failure but a refusal escapes, and the page then replaces the worker. */
public final class SolverWorker {
    /** These tasks spend their time outside any one lifting loop, so helpers would only repeat it. */
    private static final List<String> WORKED_ALONE = List.of(TaskName.CASES.toString(), TaskName.ELIMINANT.toString());

    private static @Nullable Lead lead;

    private SolverWorker() {}

    @JSFunctor
    private interface Handler extends JSObject {
        void handle(Message.Ask ask);
    }

    public static void main(String[] args) {
        listen(SolverWorker::handle);
    }

    private static void handle(Message.Ask ask) {
        Port port = ask.getPort();
        try {
            if (port == null) {
                answer(ask);
            } else if (!ask.getTask().equals(Message.JOIN)) {
                Rehearsal.cancel();
                Assistant.help(question(ask), port);
            } else if (lead != null && lead.isSharing()) {
                lead.join(port);
            } else {
                Lead.dismiss(port);
            }
        } catch (Refusal refused) {
            Outbox.send(Message.REPORT, Failure.of(refused));
        }
    }

    private static void answer(Message.Ask ask) {
        lead = null;
        Question question = question(ask);
        if (ask.getFile() != null) {
            Message.send(Message.DECODED, question.input(), 0, 0);
        }
        if (List.of(Message.READ, Message.READ_POINTS).contains(ask.getTask())) {
            Outbox.send(Message.REPORT, InputPreview.of(ask.getTask(), question.input(), ask.getOptions()));
            return;
        }
        if (ask.getTask().equals(Message.PLACE)) {
            Report place = PointPlace.of(values(ask, "parameter"), ask.getInput(), values(ask, "boundary"));
            Outbox.send(Message.REPORT, place);
            return;
        }
        Rehearsal.cancel();
        Lead started =
                new Lead(question, ask.getHelpers() > 0 && !WORKED_ALONE.contains(ask.getTask()), ask.getAloneMillis());
        started.run();
        lead = started.isSharing() ? started : null;
    }

    private static List<String> values(Message.Ask ask, String option) {
        String[] options = ask.getOptions();
        return IntStream.range(0, options.length / 2)
                .filter(k -> options[2 * k].equals(option))
                .mapToObj(k -> options[2 * k + 1])
                .toList();
    }

    private static Question question(Message.Ask ask) {
        Int8Array file = ask.getFile();
        Question question = file == null
                ? Question.of(ask.getTask(), ask.getInput())
                : Question.ofFile(ask.getTask(), file.copyToJavaArray());
        String[] options = ask.getOptions();
        for (int k = 0; k < options.length; k += 2) {
            question = question.with(options[k], options[k + 1]);
        }
        return question;
    }

    @JSBody(params = "handler", script = "self.onmessage = function(event) { handler(event.data); };")
    private static native void listen(Handler handler);
}
