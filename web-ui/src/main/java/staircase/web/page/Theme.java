package staircase.web.page;

import org.teavm.jso.JSBody;
import staircase.web.dom.El;

/** Light or dark: as the system has it, until the user says otherwise. */
final class Theme {
    private Theme() {}

    static void install(Store store) {
        El button = El.byId("theme");
        String stored = store.setting("theme");
        if (!stored.isEmpty()) {
            El.root().attr("data-theme", stored);
        }
        button.on("click", () -> {
            String chosen = El.root().attr("data-theme");
            String other = (chosen.isEmpty() ? systemIsDark() : chosen.equals("dark")) ? "light" : "dark";
            El.root().attr("data-theme", other);
            store.saveSetting("theme", other);
        });
    }

    @JSBody(script = "return matchMedia('(prefers-color-scheme: dark)').matches;")
    private static native boolean systemIsDark();
}
