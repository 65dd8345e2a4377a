package staircase.web.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.report.reader.PointSetEntry;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.engine.Query;
import staircase.web.math.Typeset;
import staircase.web.picture.CurveThroughPoints;
import staircase.web.picture.PointSetPictures;
import staircase.web.worker.Message;

/** The pictures of a {@code points} report. It does not list its points, so the worker reads them once more. */
final class PointSetFigures {
    /** The last edit on the grid. Its points are known, so the grid is drawn again at once and keeps the focus. */
    private static Edit lastEdit = new Edit(Query.of("", ""), List.of());

    private record Edit(Query query, List<List<String>> points) {}

    private PointSetFigures() {}

    static El of(AnsweredQuery answer) {
        if (answer.report().pointSet().size() > PointSetPictures.MOST_POINTS) {
            return draw(answer, List.of());
        }
        if (answer.query().equals(lastEdit.query())) {
            return draw(answer, lastEdit.points());
        }
        Query reading = new Query(
                Message.READ_POINTS, answer.query().input(), answer.query().options());
        return answer.later(
                reading.without("timeout"), read -> draw(answer, read.pointSet().points()));
    }

    private static El draw(AnsweredQuery answer, List<List<String>> points) {
        ReportReader report = answer.report();
        List<String> names = new ArrayList<>(report.variables());
        Collections.reverse(names);
        List<String> labels = report.pointSet().labels();
        // A click would leave a column of values or labels short, and modulo p the grid could hold one point twice.
        boolean editable = answer.isComplete()
                && report.isOverQ()
                && report.pointSet().interpolant().isEmpty()
                && labels.isEmpty();
        List<El> figures = new ArrayList<>(PointSetPictures.of(
                names,
                points,
                labels,
                report.leadingMonomials(),
                editable ? changed -> edit(answer, names, changed) : null));
        Optional<PointSetEntry.LeastDegree> least = report.pointSet().leastDegree();
        if (least.isPresent() && names.size() == 2 && !points.isEmpty() && report.isOverQ()) {
            // After the grid, which must stay in its place from one click to the next.
            figures.add(1, CurveThroughPoints.of(names, points, least.get().polynomials()));
        }
        El pictures = Pieces.pictures(figures);
        return labels.isEmpty() || points.isEmpty()
                ? pictures
                : El.of("div").add(pictures, table(names, points, labels));
    }

    private static El table(List<String> names, List<List<String>> points, List<String> labels) {
        List<String> columns = new ArrayList<>(List.of("Point"));
        columns.addAll(names);
        El table = Table.of("The points by name", columns, points, point -> {
            List<El> cells = new ArrayList<>(List.of(El.of("span").text(labels.get(points.indexOf(point)))));
            point.forEach(coordinate -> cells.add(Typeset.number(coordinate)));
            return cells;
        });
        return Pieces.section("Points", table.style("named-points", true));
    }

    private static void edit(AnsweredQuery answer, List<String> names, List<List<String>> points) {
        String text = Stream.concat(Stream.of(names), points.stream())
                .map(row -> String.join(", ", row) + "\n")
                .collect(Collectors.joining());
        lastEdit = new Edit(answer.query().withInput(text), points);
        answer.host().open(lastEdit.query());
    }
}
