package staircase.web.dom;

import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.html.HTMLElement;

/** What the page asks of the browser besides elements. */
public final class Browser {
    private static final int FEEDBACK_MILLIS = 1500;

    private Browser() {}

    @JSFunctor
    private interface Outcome extends JSObject {
        void hear(boolean succeeded);
    }

    public static void onWindow(String event, Consumer<UserEvent> action) {
        EventListener<UserEvent> listener = action::accept;
        Window.current().addEventListener(event, listener);
    }

    /** A button that copies some text, and says for a moment whether that worked. */
    public static El copyButton(String label, String text) {
        El button = El.of("button", "small").attr("type", "button").attr("aria-live", "polite");
        return button.text(label)
                .on(
                        "click",
                        () -> copy(text, button.raw(), copied -> {
                            button.clear().text(copied ? "Copied" : "The browser would not copy");
                            Window.setTimeout(() -> button.clear().text(label), FEEDBACK_MILLIS);
                        }));
    }

    /** Runs {@code action} with true before the page is printed, and with false afterwards. */
    public static void whilePrinting(El element, Consumer<Boolean> action) {
        element.flag("data-printing", true)
                .on("printstart", () -> action.accept(true))
                .on("printend", () -> action.accept(false));
    }

    /** Starts to pass the window's print events on to the elements that asked for them. */
    @JSBody(
            script = "[['beforeprint', 'printstart'], ['afterprint', 'printend']].forEach(function(names) {"
                    + "  window.addEventListener(names[0], function() {"
                    + "    document.querySelectorAll('[data-printing]').forEach(function(element) {"
                    + "      element.dispatchEvent(new Event(names[1])); }); }); });")
    public static native void relayPrinting();

    @JSBody(
            params = {"name", "type", "text"},
            script = "var link = document.createElement('a');"
                    + "link.href = URL.createObjectURL(new Blob([text], {type: type}));"
                    + "link.download = name; link.click();"
                    + "setTimeout(function() { URL.revokeObjectURL(link.href); }, 60000);")
    public static native void download(String name, String type, String text);

    /** Scrolls no further than it takes to bring an element into sight. */
    public static void reveal(El element) {
        reveal(element.raw());
    }

    @JSBody(params = "element", script = "element.scrollIntoView({block: 'nearest'});")
    private static native void reveal(HTMLElement element);

    @JSBody(script = "window.print();")
    public static native void print();

    // Plain HTTP has no navigator.clipboard, so the older command stands in there.
    @JSBody(
            params = {"text", "button", "outcome"},
            script = "function byCommand() {"
                    + "  var area = document.createElement('textarea'); area.value = text; button.after(area);"
                    + "  area.select(); var copied = document.execCommand('copy');"
                    + "  area.remove(); button.focus(); outcome(copied); }"
                    + "if (!navigator.clipboard) { byCommand(); return; }"
                    + "navigator.clipboard.writeText(text).then(function() { outcome(true); }, byCommand);")
    private static native void copy(String text, HTMLElement button, Outcome outcome);
}
