package staircase.web.engine;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSObjects;

/** What stands behind {@code staircase.run}, the page's interface for scripts. */
public final class ScriptApi {
    private ScriptApi() {}

    @JSFunctor
    private interface Resolve extends JSObject {
        void with(String json);
    }

    @JSFunctor
    private interface Run extends JSObject {
        void run(String task, String input, JSObject options, Resolve resolve);
    }

    public static void install(WorkerPool workers) {
        publish((task, input, options, resolve) -> {
            Query query = Query.of(task, input);
            for (String name : JSObjects.keys(options)) {
                for (String value : values(Reply.member(options, name))) {
                    query = query.plus(name, value);
                }
            }
            workers.ask(query, reply -> resolve.with(reply.json()));
        });
    }

    /** An array repeats an option; null and undefined leave it out. */
    @JSBody(
            params = "option",
            script = "return [].concat(option).filter(function(value) { return value != null; }).map(String);")
    private static native String[] values(JSObject option);

    @JSBody(params = "run", script = "staircase.connect(run);")
    private static native void publish(Run run);
}
