package staircase.web.worker;

import org.teavm.jso.typedarrays.Int32Array;
import staircase.control.Loop;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.report.Report;
import staircase.report.reader.ReportReader;
import staircase.task.Task;
import staircase.task.run.Question;

/**
 * A request in a worker that only helps. It runs the request as far as its first lifting loop, at the same time as the
 * {@link Lead} and so with no trace to pass between them, and then computes the images that it is sent primes for.
 */
final class Assistant {
    private Assistant() {}

    static void help(Question question, Port port) {
        try {
            Task.answer(
                    question,
                    Progress.NONE,
                    part -> leaveIfInfinite(part, port),
                    new Checkpoints(loop -> serve(loop, port)));
        } catch (Checkpoints.Left serving) {
            return;
        } catch (Refusal refused) {
            // The lead meets the same refusal, and reports it.
        }
        finish(port);
    }

    /** No lifting loop is shared once the solutions are known to be infinitely many. */
    private static void leaveIfInfinite(Report part, Port port) {
        ReportReader announced = new ReportReader(part);
        if (announced.task().isPresent() && announced.hasFreeVariables()) {
            finish(port);
            throw new Checkpoints.Left();
        }
    }

    private static boolean serve(Loop loop, Port port) {
        port.listen((number, prime, none) -> {
            if (number == Port.SIGNAL) {
                finish(port);
            } else {
                int[] image = loop.imageAt(prime);
                port.send(number, prime, image == null ? null : Int32Array.copyFromJavaArray(image));
            }
        });
        port.send(Port.SIGNAL, 0, null);
        return true;
    }

    private static void finish(Port port) {
        port.close();
        Message.send(Message.REPORT, "", 0, 0);
    }
}
