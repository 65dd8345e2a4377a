package staircase.web.dom;

import org.teavm.jso.JSBody;

/** Ties the things that stand for one object, such as a table's row and a picture's dot, so that they light up as one. */
public final class Marks {
    private static int groups;

    private final int group = groups++;

    /** Starts to follow the pointer and the focus. One listener serves the whole page, however many dots it has. */
    public static void install() {
        El.root().listen("pointerover", Marks::light).listen("focusin", Marks::light);
    }

    /** Makes {@code element} stand for the object with this index. */
    public El tie(El element, int index) {
        return element.attr("data-mark", group + "-" + index);
    }

    private static void light(UserEvent event) {
        El.root().find(".lit[data-mark]").forEach(element -> element.style("lit", false));
        El.root().find("[data-mark='" + markAt(event) + "']").forEach(element -> element.style("lit", true));
    }

    @JSBody(
            params = "event",
            script = "var marked = event.target.closest('[data-mark]'); return marked ? marked.dataset.mark : '';")
    private static native String markAt(UserEvent event);
}
