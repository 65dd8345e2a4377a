package staircase.web.dom;

/** Ties the things that stand for one object, such as a table's row and a picture's dot, so that they light up as one. */
public final class Marks {
    private static int groups;

    private final int group = groups++;

    /** Makes {@code element} stand for the object with this index. */
    public El tie(El element, int index) {
        String key = group + "-" + index;
        return element.attr("data-mark", key)
                .on("pointerenter", () -> light(key, true))
                .on("focusin", () -> light(key, true))
                .on("pointerleave", () -> light(key, false))
                .on("focusout", () -> light(key, false));
    }

    private static void light(String key, boolean on) {
        El.root().find("[data-mark='" + key + "']").forEach(element -> element.style("lit", on));
    }
}
