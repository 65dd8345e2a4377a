package staircase.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** What was assumed while reading. A kind of doubt that can arise on every line is noted at the first only. */
final class Notes {
    private final List<String> notes = new ArrayList<>();
    private final Set<String> kinds = new HashSet<>();

    void add(String note) {
        once(note, () -> note);
    }

    void once(String kind, Supplier<String> note) {
        if (kinds.add(kind)) {
            notes.add(note.get());
        }
    }

    List<String> all() {
        return List.copyOf(notes);
    }

    /** The first few items, for a note that could otherwise list thousands. */
    static String some(List<String> items) {
        int shown = Math.min(items.size(), 8);
        return String.join(", ", items.subList(0, shown))
                + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
    }
}
