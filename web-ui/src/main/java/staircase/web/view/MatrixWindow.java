package staircase.web.view;

import java.util.List;
import java.util.stream.Collectors;
import staircase.web.dom.Browser;
import staircase.web.dom.El;
import staircase.web.math.Typeset;

/** A matrix of formulas. A large one is seen through a window that can be moved. */
final class MatrixWindow {
    private static final int WINDOW = 16;

    private final List<List<String>> rows;
    private final int width;
    private final El body = El.of("tbody");
    private final El position = El.of("span").attr("aria-live", "polite");
    private int top;
    private int left;

    private MatrixWindow(List<List<String>> rows) {
        this.rows = rows;
        width = rows.isEmpty() ? 0 : rows.get(0).size();
    }

    static El of(List<List<String>> rows) {
        return new MatrixWindow(rows).draw();
    }

    private El draw() {
        move(0, 0);
        El controls = El.of("div", "pager");
        if (rows.size() > WINDOW || width > WINDOW) {
            controls.add(position, mover("Up", -1, 0), mover("Down", 1, 0), mover("Left", 0, -1), mover("Right", 0, 1));
        }
        String cells = rows.stream().map(row -> String.join("\t", row)).collect(Collectors.joining("\n"));
        return Pieces.group(
                Table.scrolling("Matrix", El.of("table", "matrix").add(body)),
                controls.add(Browser.copyButton("Copy the matrix", cells)));
    }

    private El mover(String label, int down, int right) {
        return El.button(label, () -> move(down, right)).style("small", true);
    }

    private void move(int down, int right) {
        top = Math.max(0, Math.min(rows.size() - WINDOW, top + down * WINDOW));
        left = Math.max(0, Math.min(width - WINDOW, left + right * WINDOW));
        int bottom = Math.min(rows.size(), top + WINDOW);
        body.clear();
        for (List<String> row : rows.subList(top, bottom)) {
            El line = El.of("tr");
            for (String entry : row.subList(Math.min(left, row.size()), Math.min(row.size(), left + WINDOW))) {
                line.add(El.of("td").style("zero", entry.equals("0")).add(Typeset.label(entry)));
            }
            body.add(line);
        }
        position.clear()
                .text("Rows " + (top + 1) + "–" + bottom + " of " + rows.size() + ", columns " + (left + 1) + "–"
                        + Math.min(width, left + WINDOW) + " of " + width);
    }
}
