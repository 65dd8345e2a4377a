package staircase.web.worker;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int32Array;

/**
 * One end of the channel between a job's worker and one of its helpers. The worker sends primes with their numbers, and
 * the helper answers each with its image.
 */
public abstract class Port implements JSObject {
    /** In place of a prime's number: from a helper, that it can take primes; to one, that the job needs it no more. */
    static final int SIGNAL = -1;

    private Port() {}

    /** Hears what the other end sends. */
    @JSFunctor
    interface Listener extends JSObject {
        void hear(int number, int prime, @Nullable Int32Array image);
    }

    @JSBody(
            params = {"number", "prime", "image"},
            script = "this.postMessage([number, prime, image], image ? [image.buffer] : []);")
    native void send(int number, int prime, @Nullable Int32Array image);

    @JSBody(
            params = "listener",
            script = "this.onmessage = function(event) { listener(event.data[0], event.data[1], event.data[2]); };")
    native void listen(Listener listener);

    native void close();

    /** The two ends of a new channel. */
    @JSBody(script = "var channel = new MessageChannel(); return [channel.port1, channel.port2];")
    public static native Port[] pair();
}
