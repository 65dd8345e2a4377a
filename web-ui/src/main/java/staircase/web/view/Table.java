package staircase.web.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;
import staircase.web.dom.Browser;
import staircase.web.dom.El;
import staircase.web.dom.Marks;
import staircase.web.math.NumberText;

/** A table of any length that draws one page of rows at a time. Rows are known by their index in the data. */
final class Table {
    private static final int ROWS_A_PAGE = 16;
    private static final int MOST_PRINTED = 2000;

    private final int size;
    private final Marks marks;
    private final List<IntFunction<El>> columns = new ArrayList<>();
    private final El headings = El.of("tr");
    private final El body = El.of("tbody");
    private final El table = El.of("table").add(El.of("thead").add(headings), body);

    /** As wide as the room for the table, and of no height. */
    private final El ruler = El.of("div");

    private final El position = El.of("span").attr("aria-live", "polite");
    private final El previous = El.button("Previous", () -> turn(-1)).style("small", true);
    private final El next = El.button("Next", () -> turn(1)).style("small", true);
    private final El pager = El.of("div", "pager").add(position, previous, next);
    private IntPredicate filter = row -> true;
    private Comparator<Integer> order = Comparator.naturalOrder();
    private List<Integer> rows = List.of();
    private List<String> names = List.of();
    private int first;

    /** Each row is tied to its index in {@code marks}. */
    Table(int size, Marks marks) {
        this.size = size;
        this.marks = marks;
    }

    Table column(String heading, IntFunction<El> cell) {
        return column(El.of("span").text(heading), cell, null);
    }

    /** A column which, given an order of the rows, sorts by it when its heading is clicked. */
    Table column(El heading, IntFunction<El> cell, @Nullable Comparator<Integer> ascending) {
        El header = El.of("th").attr("scope", "col");
        headings.add(header);
        columns.add(cell);
        if (ascending == null) {
            header.add(heading);
            return this;
        }
        header.add(El.button("", () -> {
                    boolean up = !header.attr("aria-sort").equals("ascending");
                    headings.find("th").forEach(other -> other.flag("aria-sort", false));
                    header.attr("aria-sort", up ? "ascending" : "descending");
                    order = up ? ascending : ascending.reversed();
                    arrange();
                })
                .attr("class", "sort")
                .add(El.of("span", "unseen").text("Sort by "), heading));
        return this;
    }

    /** A table with a row for each item and a column of text or formulas for each heading. */
    static <T> El of(String label, List<String> headings, List<T> items, Function<T, List<El>> cells) {
        Table table = new Table(items.size(), new Marks());
        IntStream.range(0, headings.size())
                .forEach(k -> table.column(
                        headings.get(k), row -> cells.apply(items.get(row)).get(k)));
        return table.draw(label);
    }

    El draw(String label) {
        arrange();
        Browser.whilePrinting(table, printing -> {
            table.style("on-paper", printing);
            show(printing ? 0 : first, printing ? MOST_PRINTED : ROWS_A_PAGE);
        });
        return El.of("div", "table").add(ruler, scrolling(label, table), pager);
    }

    /** Where the columns do not fit side by side, each row wraps, and each cell bears the name of its column. */
    void stackIfWide(List<String> columnNames) {
        names = columnNames;
        stackIfWide(table.raw(), ruler.raw());
    }

    // On paper the table is measured against 49 rem, which is what A4 and Letter leave between their margins.
    @JSBody(
            params = {"table", "ruler"},
            script = "function fit() {"
                    + "  var classes = table.classList; classes.remove('stacked'); table.style.width = 'min-content';"
                    + "  classes.toggle('stacked', table.offsetWidth > 1 + (classes.contains('on-paper')"
                    + "    ? 49 * parseFloat(getComputedStyle(document.documentElement).fontSize) : ruler.offsetWidth));"
                    + "  table.style.width = ''; }"
                    + "table.addEventListener('rows', fit); new ResizeObserver(fit).observe(ruler);"
                    + "document.fonts.ready.then(fit);")
    private static native void stackIfWide(HTMLElement table, HTMLElement ruler);

    @JSBody(params = "table", script = "table.dispatchEvent(new Event('rows'));")
    private static native void rowsChanged(HTMLElement table);

    /** A box that scrolls sideways, also by keyboard. */
    static El scrolling(String label, El wide) {
        return El.of("div", "scrolling")
                .attr("role", "group")
                .attr("aria-label", label)
                .attr("tabindex", "0")
                .add(wide);
    }

    void filter(IntPredicate keep) {
        filter = keep;
        arrange();
    }

    private void arrange() {
        rows = new ArrayList<>(IntStream.range(0, size).filter(filter).boxed().toList());
        rows.sort(order);
        first = 0;
        show(first, ROWS_A_PAGE);
    }

    private void turn(int pages) {
        int target = first + pages * ROWS_A_PAGE;
        if (target >= 0 && target < rows.size()) {
            first = target;
            show(first, ROWS_A_PAGE);
        }
    }

    private void show(int from, int count) {
        int end = Math.min(rows.size(), from + count);
        body.clear();
        for (int row : rows.subList(from, end)) {
            El line = marks.tie(El.of("tr"), row);
            for (int k = 0; k < columns.size(); k++) {
                line.add(El.of("td")
                        .attr("data-name", k < names.size() ? names.get(k) : "")
                        .add(columns.get(k).apply(row)));
            }
            body.add(line);
        }
        rowsChanged(table.raw());
        pager.flag("hidden", rows.size() <= count);
        position.clear()
                .text(NumberText.grouped(from + 1) + "–" + NumberText.grouped(end) + " of "
                        + NumberText.grouped(rows.size()));
        previous.attr("aria-disabled", String.valueOf(from == 0));
        next.attr("aria-disabled", String.valueOf(end == rows.size()));
    }
}
