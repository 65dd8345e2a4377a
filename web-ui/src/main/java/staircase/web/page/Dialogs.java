package staircase.web.page;

import java.util.List;
import java.util.function.Consumer;
import staircase.web.dom.El;
import staircase.web.engine.Query;
import staircase.web.math.NumberText;
import staircase.web.view.Pieces;

/** The gallery, the earlier work and the manual, each in a dialog over the page. */
final class Dialogs {
    private final Store store;
    private final Consumer<Query> opener;

    private Dialogs(Store store, Consumer<Query> opener) {
        this.store = store;
        this.opener = opener;
    }

    static void install(Store store, Consumer<Query> opener) {
        Dialogs dialogs = new Dialogs(store, opener);
        for (El button : El.root().find("[data-opens]")) {
            button.on("click", () -> dialogs.open(button.attr("data-opens")));
        }
        for (El dialog : El.root().find("dialog")) {
            dialog.find(".close").forEach(button -> button.on("click", () -> dialog.call("close")));
        }
        for (El link : El.root().find("#manual a[href^='#manual-']")) {
            link.listen("click", event -> {
                event.preventDefault();
                El chapter = El.byId(link.attr("href").substring(1)).flag("open", true);
                chapter.find("summary").get(0).call("focus").call("scrollIntoView");
            });
        }
    }

    static void closeAll() {
        El.root().find("dialog").forEach(dialog -> dialog.call("close"));
    }

    private void open(String id) {
        if (id.equals("earlier")) {
            listEarlier();
        }
        El.byId(id).call("showModal");
    }

    private void listEarlier() {
        List<Query> earlier = store.earlier();
        El.byId("earlier-list")
                .clear()
                .add(earlier.isEmpty() ? El.of("p").text("Nothing yet.") : Pieces.list(earlier, this::entry));
    }

    private El entry(Query query) {
        El restore = El.button("Open", () -> {
            closeAll();
            opener.accept(query);
        });
        El forget = El.button("Forget", () -> {
            store.forget(query);
            listEarlier();
            El.byId("earlier").find(".close").get(0).call("focus");
        });
        return El.of("div", "card")
                .add(
                        El.of("pre").text(NumberText.shortened(query.input().trim(), 300)),
                        El.of("div", "tools").add(restore.style("small", true), forget.style("small", true)));
    }
}
