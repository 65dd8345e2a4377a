package staircase.web.page;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;
import staircase.report.reader.ErrorEntry;
import staircase.web.dom.El;
import staircase.web.dom.UserEvent;
import staircase.web.math.NumberText;

/**
 * The input box, with a copy behind it that underlines a mistake. A browser takes seconds to lay out a very long text,
 * so such a text is held here and the box shows only its start.
 */
final class Editor {
    private static final int LONGEST_SHOWN = 100_000;
    private static final int PREVIEW = 4_000;

    private final El box = El.byId("input");
    private final El underlay = El.byId("underlay");
    private final El mistake = El.byId("mistake");
    private final El banner = El.byId("held");
    private @Nullable String held;

    /** {@code replace} is asked to put another text in place of this one, keeping this one among the earlier work. */
    Editor(Runnable edited, Consumer<String> replace) {
        box.on("input", () -> {
            clearMistake();
            edited.run();
        });
        box.on("scroll", this::alignUnderlay);
        box.listen("paste", event -> {
            String pasted = pastedText(event);
            if (held != null) {
                event.preventDefault();
                replace.accept(pasted);
            } else if (pasted.length() > LONGEST_SHOWN) {
                event.preventDefault();
                setText(withSelectionAs(box.raw(), pasted));
                edited.run();
            }
        });
        El.byId("edit-all").on("click", () -> show(text(), null));
        El.byId("clear").on("click", () -> replace.accept(""));
    }

    String text() {
        return held != null ? held : box.value();
    }

    void setText(String text) {
        clearMistake();
        if (text.length() > LONGEST_SHOWN) {
            int lastLine = text.lastIndexOf('\n', PREVIEW);
            show(text.substring(0, lastLine > 0 ? lastLine : PREVIEW) + "\n…", text);
            El.byId("held-size")
                    .clear()
                    .text(NumberText.counted(lines(text), "line") + ", of which the start is shown.");
        } else if (!text.equals(text()) || held != null) {
            show(text, null);
        }
    }

    /** Changes the text as typing would, so that the browser can undo it. */
    void retype(String text) {
        if (held == null && !text.equals(text())) {
            insertOverAll(box.raw(), text);
        }
    }

    @JSBody(
            params = {"box", "text"},
            script = "box.focus({preventScroll: true}); box.select(); document.execCommand('insertText', false, text);"
                    + "if (matchMedia('(pointer: coarse)').matches) box.blur();")
    private static native void insertOverAll(HTMLElement box, String text);

    private static int lines(String text) {
        int lines = text.endsWith("\n") ? 0 : 1;
        for (int k = text.indexOf('\n'); k >= 0; k = text.indexOf('\n', k + 1)) {
            lines++;
        }
        return lines;
    }

    private void show(String shown, @Nullable String whole) {
        held = whole;
        box.value(shown).flag("readonly", whole != null);
        banner.flag("hidden", whole == null);
    }

    void describe(String label, String placeholder) {
        El.byId("input-label").clear().text(label);
        box.attr("placeholder", placeholder);
    }

    void clearMistake() {
        underlay.clear();
        mistake.clear();
        box.flag("aria-invalid", false);
    }

    /** Says what is wrong beneath the box, and underlines it. */
    void explain(ErrorEntry error) {
        underline(error);
        mistake.text(error.message());
    }

    /** Underlines the word at an error's position, or its whole line if it has no column. */
    void underline(ErrorEntry error) {
        clearMistake();
        String text = box.value();
        if (error.line().isEmpty() || text.length() > LONGEST_SHOWN) {
            return;
        }
        box.attr("aria-invalid", "true");
        TextRange span = TextRange.at(text, error.line().getAsInt(), error.column());
        if (span.start() > text.length() || (held != null && span.end() >= text.length() - 1)) {
            return;
        }
        underlay.text(text.substring(0, span.start()))
                .add(El.of("mark").text(span.end() > span.start() ? text.substring(span.start(), span.end()) : " "))
                .text(text.substring(span.end()) + "\n");
        alignUnderlay();
    }

    private void alignUnderlay() {
        underlay.raw().setScrollTop(box.raw().getScrollTop());
    }

    @JSBody(params = "event", script = "return event.clipboardData.getData('text/plain');")
    private static native String pastedText(UserEvent event);

    @JSBody(
            params = {"box", "text"},
            script = "return box.value.slice(0, box.selectionStart) + text + box.value.slice(box.selectionEnd);")
    private static native String withSelectionAs(HTMLElement box, String text);
}
