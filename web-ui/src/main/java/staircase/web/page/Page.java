package staircase.web.page;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.teavm.jso.JSBody;
import org.teavm.jso.typedarrays.Int8Array;
import staircase.control.TaskName;
import staircase.web.dom.Browser;
import staircase.web.dom.El;
import staircase.web.dom.Marks;
import staircase.web.dom.UserEvent;
import staircase.web.engine.Query;
import staircase.web.engine.ScriptApi;
import staircase.web.engine.WorkerPool;

/** Wires the page together, and sees to it that nothing takes the place of typed text without keeping it. */
public final class Page {
    private static final String SYSTEM = "system";
    private static final String POINTS = "points";

    private final Store store = new Store();
    private final WorkerPool workers = new WorkerPool(ControlNames::in);
    private final Editor editor = new Editor(() -> edited(true), this::replaceText);
    private final TaskForm form = new TaskForm(clicked -> edited(!clicked));
    private final Results results = new Results(workers, this::open);
    private final Runner runner = new Runner(workers, editor, results, new Offers(this::accept), store);
    private final El notice = El.byId("notice");

    /** The work in each tab, as it was when last changed. */
    private final Map<String, Query> drafts = new HashMap<>();

    /** The last text that the page itself put in each tab. Nobody typed it, so it need not be kept. */
    private final Map<String, String> placed = new HashMap<>();

    private Page() {}

    public static void main(String[] args) {
        new Page().start();
    }

    private void start() {
        ScriptApi.install(workers);
        Browser.relayPrinting();
        Marks.install();
        Theme.install(store);
        Dialogs.install(store, this::bringBack);
        DroppedFiles.listen(this::openFile, this::say);
        El.byId("run").on("click", this::run);
        El.byId("tab-system").on("click", () -> switchTo(SYSTEM));
        El.byId("tab-points").on("click", () -> switchTo(POINTS));
        Browser.onWindow("keydown", this::key);
        restore();
        new Trail(this::current, this::followLink, this::goBackTo).start();
    }

    private void restore() {
        boolean crashed = store.wasRunning();
        Query draft = draft(store.setting("tab").equals(POINTS) ? POINTS : SYSTEM);
        String typedAlready = editor.text();
        show(draft);
        if (!typedAlready.isEmpty() && !typedAlready.equals(draft.input())) {
            place(Query.of(TaskName.SOLVE, typedAlready));
            placed.remove(tabOf(current()));
        }
        if (crashed) {
            store.setRunning(false);
            results.showMessage("The last run did not finish: the page was reloaded, or ran out of memory."
                    + " Your input is unchanged.");
        } else {
            runner.preview(current(), false);
        }
    }

    private Query current() {
        return form.query(editor.text());
    }

    private static String tabOf(Query query) {
        return query.isOf(TaskName.POINTS) ? POINTS : SYSTEM;
    }

    private Query draft(String tab) {
        return drafts.computeIfAbsent(
                tab,
                unused -> store.draft(tab).orElse(Query.of(tab.equals(POINTS) ? TaskName.POINTS : TaskName.SOLVE, "")));
    }

    private void run() {
        save();
        runner.run(current());
        revealAnswer();
    }

    private void key(UserEvent event) {
        boolean inOption = El.byId("option-list").matches(":has(input[type=text]:focus)");
        if ("Enter".equals(event.getKey()) && (event.isCtrlKey() || event.isMetaKey() || inOption)) {
            event.preventDefault();
            run();
        } else if ("Escape".equals(event.getKey())
                && El.root().find("dialog[open]").isEmpty()) {
            runner.stop();
        }
    }

    private void edited(boolean typing) {
        notice.clear();
        save();
        runner.preview(current(), typing);
    }

    private void save() {
        Query query = current();
        drafts.put(tabOf(query), query);
        if (!store.saveDraft(tabOf(query), query) && !query.input().isEmpty()) {
            say("The browser will not store this input, so a reload would lose it.");
        }
    }

    private void switchTo(String tab) {
        if (!tab.equals(tabOf(current()))) {
            results.showWelcome();
            show(draft(tab));
            edited(false);
        }
    }

    private void show(Query query) {
        boolean points = tabOf(query).equals(POINTS);
        El.byId("tab-system").attr("aria-pressed", String.valueOf(!points));
        El.byId("tab-points").attr("aria-pressed", String.valueOf(points));
        El.root().attr("data-tab", tabOf(query));
        editor.describe(
                points ? "One point a row. Type, paste or drop a file." : "One equation a line",
                points ? "For example:\nx, y\n0, 0\n1, 0" : "For example:\nx^2 + y^2 = 4\nx*y = 1");
        editor.setText(query.input());
        form.show(query);
    }

    /** Puts a query in the editor, and keeps what its tab held. */
    private void place(Query query) {
        Query old = tabOf(query).equals(tabOf(current())) ? current() : draft(tabOf(query));
        notice.clear();
        boolean replaced = !old.input().equals(query.input());
        if (replaced && !old.input().trim().isEmpty() && !old.input().equals(placed.get(tabOf(query)))) {
            store.keep(old);
            say("What you had typed is kept under Earlier work.");
            notice.add(El.button("Bring it back", () -> bringBack(old)).style("small", true));
        }
        show(query);
        if (replaced) {
            placed.put(tabOf(query), editor.text());
        }
        save();
    }

    private void open(Query query) {
        place(query);
        runner.run(current());
    }

    /** Takes a suggestion as an edit of the user's own, which a button or the keyboard undoes. */
    private void accept(Query suggested) {
        Query old = current();
        if (tabOf(suggested).equals(tabOf(old))) {
            editor.retype(suggested.input());
        }
        open(suggested);
        placed.remove(tabOf(suggested));
        if (!old.input().equals(suggested.input())) {
            say("The input was changed.");
            notice.add(El.button("Undo", () -> {
                        editor.retype(old.input());
                        open(old);
                    })
                    .style("small", true));
        }
    }

    private void bringBack(Query typed) {
        open(typed);
        placed.remove(tabOf(typed));
    }

    private void replaceText(String text) {
        place(current().withInput(text));
        placed.remove(tabOf(current()));
        runner.preview(current(), false);
    }

    private void openFile(String name, Int8Array bytes) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.endsWith(".csv") || lower.endsWith(".tsv")) {
            switchTo(POINTS);
        }
        Query query = current().withInput("");
        runner.runFile(query, bytes, text -> place(query.withInput(text)));
    }

    private void goBackTo(Query typed) {
        place(typed);
        placed.remove(tabOf(typed));
        runner.preview(current(), false);
    }

    private void followLink(String fragment) {
        Dialogs.closeAll();
        try {
            open(Link.decode(fragment));
            revealAnswer();
        } catch (Link.Unreadable unreadable) {
            say(String.valueOf(unreadable.getMessage()));
        }
    }

    private void say(String message) {
        notice.clear().add(El.of("span").text(message));
    }

    /** The answer lies below the Run button on a narrow screen, and at the top of the page on a wide one. */
    @JSBody(
            script = "if (matchMedia('(max-width: 56rem)').matches) document.getElementById('run').scrollIntoView();"
                    + "else window.scrollTo(0, 0);")
    private static native void revealAnswer();
}
