package staircase.web.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import staircase.report.reader.ErrorEntry;
import staircase.web.dom.Browser;
import staircase.web.dom.El;
import staircase.web.math.NumberText;
import staircase.web.math.Typeset;

/** What views are made of. None of these draws more than a screenful or so until it is asked to. */
public final class Pieces {
    private static final int LINES_AT_ONCE = 20;
    private static final int MONOMIALS_AT_ONCE = 64;
    private static final int MOST_PRINTED = 500;

    /** By title, so that a fold stays as the user left it when the answer is drawn again. */
    private static final Map<String, Boolean> LEFT_OPEN = new HashMap<>();

    private Pieces() {}

    /** A line of explanation. */
    public static El help(String text) {
        return El.of("p", "help").text(text);
    }

    /** The message of an error object. */
    public static El error(ErrorEntry error) {
        return El.of("p", "error").attr("role", "alert").text(error.message());
    }

    /** A part of the answer that is always in sight. */
    static El section(String title, El... contents) {
        return El.of("div", "section").add(El.of("h3").text(title)).add(contents);
    }

    /** A part of the answer that is folded away. Its contents are made when it is first opened. */
    static El fold(String title, Supplier<El> contents) {
        return fold(title, LEFT_OPEN.getOrDefault(title, false), contents);
    }

    /** As {@link #fold}, but open until the user closes it. */
    static El openFold(String title, Supplier<El> contents) {
        return fold(title, LEFT_OPEN.getOrDefault(title, true), contents);
    }

    private static El fold(String title, boolean open, Supplier<El> contents) {
        El summary = El.of("summary").add(El.of("h3").text(title));
        El fold = details("fold", summary, open, contents);
        summary.on("click", () -> LEFT_OPEN.put(title, !fold.has("open")));
        return fold;
    }

    /** A small fold, closed at first, whose contents are made when it is opened. */
    static El details(String classes, El summary, Supplier<El> contents) {
        return details(classes, summary, false, contents);
    }

    private static El details(String classes, El summary, boolean open, Supplier<El> contents) {
        El fold = El.of("details", classes).add(summary).flag("open", open);
        Runnable fill = () -> {
            if (fold.has("open") && !fold.has("data-filled")) {
                fold.flag("data-filled", true).add(El.of("div", "contents").add(contents.get()));
            }
        };
        fill.run();
        return fold.on("toggle", fill);
    }

    static El group(El... contents) {
        return El.of("div").add(contents);
    }

    /** Formulas, one a line, with a button that copies them all. */
    public static El formulas(List<String> plain) {
        El lines = list(plain, Typeset::formula).style("formulas", true);
        return El.of("div", "copyable").add(lines, Browser.copyButton("Copy", String.join("\n", plain)));
    }

    /** Monomials, or other short formulas, side by side. */
    static El monomials(List<String> plain) {
        return inBatches(plain, Typeset::formula, MONOMIALS_AT_ONCE).style("monomials", true);
    }

    /** A list of any length: the first items, and a button for more. */
    public static <T> El list(List<T> items, Function<T, El> draw) {
        return inBatches(items, draw, LINES_AT_ONCE);
    }

    private static <T> El inBatches(List<T> items, Function<T, El> draw, int batch) {
        El list = El.of("ul");
        El more = El.of("button", "small more").attr("type", "button");
        int[] shown = {0};
        Runnable extend = () -> {
            int end = Math.min(items.size(), shown[0] + batch);
            for (; shown[0] < end; shown[0]++) {
                list.add(El.of("li").add(draw.apply(items.get(shown[0]))));
            }
            more.clear().text("… " + NumberText.grouped(items.size() - end) + " more");
            more.flag("hidden", end == items.size());
        };
        extend.run();
        Browser.whilePrinting(list, printing -> {
            while (printing && shown[0] < Math.min(items.size(), MOST_PRINTED)) {
                extend.run();
            }
        });
        return El.of("div", "list").add(list, more.on("click", extend));
    }

    /** Pictures side by side, as far as there is room. */
    static El pictures(List<El> figures) {
        return El.of("div", "pictures").add(figures);
    }
}
