package staircase.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints tables a row at a time, as they are measured. */
final class Markdown {
    private Markdown() {}

    static void table(String title, String... headings) {
        System.out.println("\n" + title + "\n");
        row((Object[]) headings);
        System.out.println("|" + "---|".repeat(headings.length));
    }

    static void row(Object... cells) {
        System.out.println(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }

    static String ratio(double value) {
        return Double.isFinite(value) && value > 0 ? String.format(Locale.ROOT, "%.2f", value) : "";
    }
}
