package staircase.web.worker;

import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import staircase.ProgressListener;
import staircase.Request;
import staircase.Staircase;
import staircase.StaircaseException;
import staircase.report.Report;

/** Answers one request after another. Any failure but a refusal escapes, and the page then replaces the worker. */
public final class SolverWorker {
    private SolverWorker() {}

    @JSFunctor
    private interface Handler extends JSObject {
        void handle(Message.Ask ask);
    }

    public static void main(String[] args) {
        listen(ask -> Message.send(Message.REPORT, answer(ask).toJson(), 0, 0));
    }

    private static Report answer(Message.Ask ask) {
        try {
            Request request = request(ask);
            return List.of(Message.READ, Message.READ_POINTS).contains(ask.getTask())
                    ? Reading.of(ask.getTask(), request.input(), ask.getOptions())
                    : Staircase.run(request, new Updates());
        } catch (StaircaseException refused) {
            return refused.report();
        }
    }

    private static Request request(Message.Ask ask) {
        Int8Array file = ask.getFile();
        Request request;
        if (file == null) {
            request = Request.of(ask.getTask(), ask.getInput());
        } else {
            request = Request.ofFile(ask.getTask(), file.copyToJavaArray());
            Message.send(Message.DECODED, request.input(), 0, 0);
        }
        String[] options = ask.getOptions();
        for (int k = 0; k < options.length; k += 2) {
            if (!options[k].equals("threads")) {
                request = request.with(options[k], options[k + 1]);
            }
        }
        return request;
    }

    @JSBody(params = "handler", script = "self.onmessage = function(event) { handler(event.data); };")
    private static native void listen(Handler handler);

    /** Passes on each new phase, and progress within one no faster than a screen can use it. */
    private static final class Updates implements ProgressListener {
        private static final long INTERVAL_MILLIS = 50;

        private String lastPhase = "";
        private long lastSent;

        @Override
        public void progress(String phase, int done, int total) {
            long now = System.currentTimeMillis();
            if (now - lastSent >= INTERVAL_MILLIS || !phase.equals(lastPhase)) {
                lastPhase = phase;
                lastSent = now;
                Message.send(Message.PROGRESS, phase, done, total);
            }
        }

        @Override
        public void partial(Report part) {
            Message.send(Message.PARTIAL, part.toJson(), 0, 0);
        }
    }
}
