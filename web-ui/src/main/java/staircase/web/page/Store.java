package staircase.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import staircase.web.engine.Query;

/**
 * What outlasts a reload. Queries are stored as {@link Link}s, which carry their format's version. A draft is written to
 * the tab's own storage too, so that two tabs do not overwrite each other's.
 */
final class Store {
    private static final String SHARED = "localStorage";
    private static final String OF_TAB = "sessionStorage";
    private static final String PREFIX = "staircase.1.";
    private static final int MOST_EARLIER = 50;

    /** Browsers allow about five million characters in all, and a link takes up to three for one. */
    private static final int LONGEST_STORED = 600_000;

    /** Earlier work that the browser would not store: it lasts as long as the page. */
    private final List<Query> unstored = new ArrayList<>();

    /** Returns whether the draft will be there after a reload. */
    boolean saveDraft(String tab, Query query) {
        String link = query.input().length() > LONGEST_STORED ? "" : Link.encode(query);
        saveSetting("tab", tab);
        return saveSetting("draft." + tab, link) && !link.isEmpty();
    }

    Optional<Query> draft(String tab) {
        return decoded(setting("draft." + tab));
    }

    boolean saveSetting(String name, String value) {
        boolean shared = write(SHARED, PREFIX + name, value);
        return write(OF_TAB, PREFIX + name, value) || shared;
    }

    /** Empty if it was never set. */
    String setting(String name) {
        String own = read(OF_TAB, PREFIX + name);
        return own != null ? own : orEmpty(read(SHARED, PREFIX + name));
    }

    /** Notes that a run is under way, so that the next load can tell if it took the tab down. */
    void setRunning(boolean running) {
        write(OF_TAB, PREFIX + "running", running ? "yes" : "");
    }

    boolean wasRunning() {
        return !orEmpty(read(OF_TAB, PREFIX + "running")).isEmpty();
    }

    /** Newest first. */
    List<Query> earlier() {
        List<Query> all = new ArrayList<>(unstored);
        earlierLinks().forEach(link -> decoded(link).ifPresent(all::add));
        return all;
    }

    void keep(Query query) {
        unstored.remove(query);
        if (query.input().length() <= LONGEST_STORED) {
            List<String> links = earlierLinks();
            String link = Link.encode(query);
            links.remove(link);
            links.add(0, link);
            if (saveEarlier(links.subList(0, Math.min(links.size(), MOST_EARLIER)))) {
                return;
            }
        }
        unstored.add(0, query);
    }

    void forget(Query query) {
        unstored.remove(query);
        List<String> links = earlierLinks();
        links.removeIf(link -> decoded(link).equals(Optional.of(query)));
        saveEarlier(links);
    }

    private static List<String> earlierLinks() {
        String stored = orEmpty(read(SHARED, PREFIX + "earlier"));
        return new ArrayList<>(stored.isEmpty() ? List.of() : List.of(stored.split("\n", -1)));
    }

    private static boolean saveEarlier(List<String> links) {
        return write(SHARED, PREFIX + "earlier", String.join("\n", links));
    }

    private static Optional<Query> decoded(String link) {
        try {
            return Optional.of(Link.decode(link));
        } catch (Link.Unreadable absentOrNewer) {
            return Optional.empty();
        }
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }

    // Storage can be full or forbidden, and then even naming it throws.
    @JSBody(
            params = {"storage", "key"},
            script = "try { return window[storage].getItem(key); } catch (forbidden) { return null; }")
    private static native @Nullable String read(String storage, String key);

    @JSBody(
            params = {"storage", "key", "value"},
            script = "try { window[storage].setItem(key, value); return true; } catch (full) {}"
                    + "try { if (!key.endsWith('earlier')) window[storage].removeItem(key); } catch (forbidden) {}"
                    + "return false;")
    private static native boolean write(String storage, String key, String value);
}
