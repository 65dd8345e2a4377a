package staircase.soak;

import java.util.Locale;
import java.util.Map;

/** What one generator or one property has done, so that it shows if it does nothing. */
final class Tally {
    private int cases;
    private int unanswered;
    private long compared;
    private long skipped;
    private int findings;

    /** Counts a case, unless nothing at all was tried with it. */
    void add(boolean answered, int compared, int skipped, int findings) {
        if (compared + skipped + findings > 0) {
            cases++;
            unanswered += answered ? 0 : 1;
        }
        this.compared += compared;
        this.skipped += skipped;
        this.findings += findings;
    }

    long compared() {
        return compared;
    }

    static String table(String heading, Map<String, Tally> rows) {
        StringBuilder table = new StringBuilder(row(heading, "cases", "unanswered", "compared", "skipped", "findings"));
        rows.forEach((name, tally) ->
                table.append(row(name, tally.cases, tally.unanswered, tally.compared, tally.skipped, tally.findings)));
        return table.toString();
    }

    private static String row(Object... cells) {
        return String.format(Locale.ROOT, "%-24s%12s%12s%12s%12s%12s%n", cells);
    }
}
