package staircase.web.page;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import staircase.web.dom.Browser;
import staircase.web.dom.El;
import staircase.web.dom.UserEvent;

/** Files that are dropped anywhere on the page or chosen with the button. They stay bytes: the core decodes them. */
final class DroppedFiles {
    private DroppedFiles() {}

    @JSFunctor
    interface Receiver extends JSObject {
        void receive(String name, Int8Array bytes);
    }

    @JSFunctor
    interface Failure extends JSObject {
        void hear(String message);
    }

    static void listen(Receiver receiver, Failure failure) {
        El picker = El.byId("file");
        El.byId("open-file").on("click", () -> picker.call("click"));
        picker.listen("change", event -> {
            read(event, receiver, failure);
            picker.value("");
        });
        Browser.onWindow("dragover", event -> {
            if (carriesFiles(event)) {
                event.preventDefault();
            }
        });
        Browser.onWindow("drop", event -> {
            if (carriesFiles(event)) {
                event.preventDefault();
                read(event, receiver, failure);
            }
        });
    }

    @JSBody(params = "event", script = "return event.dataTransfer.types.includes('Files');")
    private static native boolean carriesFiles(UserEvent event);

    @JSBody(
            params = {"event", "receiver", "failure"},
            script = "var files = (event.dataTransfer || event.target).files, file = files[0];"
                    + "if (files.length > 1) { failure('Open one file at a time.'); return; }"
                    + "if (file) file.arrayBuffer().then("
                    + "  function(bytes) { receiver(file.name, new Int8Array(bytes)); },"
                    + "  function() { failure(file.name + ' could not be read. Try again, or paste its text.'); });")
    private static native void read(UserEvent event, Receiver receiver, Failure failure);
}
