package staircase.web.worker;

import org.teavm.jso.typedarrays.Int32Array;
import staircase.Request;
import staircase.Staircase;
import staircase.StaircaseException;
import staircase.number.LiftingLoop;
import staircase.number.PrimeField;

/**
 * A request in a worker that only helps. It runs the request as far as its first lifting loop, at the same time as the
 * {@link Lead} and so with no trace to pass between them, and then computes the images that it is sent primes for.
 */
final class Assistant {
    private Assistant() {}

    static void help(Request request, Port port) {
        try {
            Staircase.run(request, (phase, done, total) -> {}, new Checkpoints(loop -> serve(loop, port)));
        } catch (Checkpoints.Left serving) {
            return;
        } catch (StaircaseException refused) {
            // The lead meets the same refusal, and reports it.
        }
        finish(port);
    }

    private static boolean serve(LiftingLoop loop, Port port) {
        port.listen((number, prime, none) -> {
            if (number == Port.SIGNAL) {
                finish(port);
            } else {
                int[] image = loop.imageAt(new PrimeField(prime));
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
