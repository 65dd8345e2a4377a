package staircase.task;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import staircase.control.Option;
import staircase.explain.Words;
import staircase.explain.steps.PointSteps;
import staircase.expression.PlainText;
import staircase.points.DeltaSet;
import staircase.points.PointSet;
import staircase.points.PointTree;
import staircase.points.Shape;
import staircase.points.VanishingIdeal;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.read.points.PointReader;
import staircase.read.points.PointTable;
import staircase.report.Report;
import staircase.task.run.Run;

/** The task {@code points}: the monomial basis, the fibres and the ideal of a point set. */
final class PointsTask {
    /** Allows curves of degree 10 in the plane, and surfaces of degree 5 in space. */
    private static final int MOST_TERMS = 70;

    private PointsTask() {}

    static Report answer(Run run) {
        MonomialOrder order = run.options().order(MonomialOrder.LEX);
        boolean withBasis = !run.options().flag(Option.NO_BASIS);
        Optional<String> valuesColumn = run.options().text(Option.VALUES);
        boolean withAlgebra = withBasis || valuesColumn.isPresent() || !order.equals(MonomialOrder.LEX);
        run.progress().begin("Reading");
        PointTable table =
                PointReader.read(run.input(), run.field().orElse(null), valuesColumn.orElse(null), withAlgebra);
        table.notes().forEach(run::note);
        PointSet points = table.points();
        run.progress().begin("Building the tree of the points");
        PointTree tree = new PointTree(points);
        Ring ring = points.ring(order);
        Report known = known(run, table, tree, withBasis);
        Function<Shape, Report.Builder> staircase = shape -> Report.builder()
                .text("summary", summary(points, shape))
                .count("points", points.size())
                .count("duplicates", table.duplicates())
                .text("order", order.toString())
                .texts("monomialBasis", PlainText.of(shape.standard(), ring))
                .texts("leadingMonomials", PlainText.of(shape.leading(), ring))
                .all(known);
        VanishingIdeal ideal = withAlgebra
                ? VanishingIdeal.of(
                        tree,
                        order,
                        withBasis,
                        table.values(),
                        run.lifter(),
                        shape -> run.announce(run.report(ring.field(), ring.names(), staircase.apply(shape))))
                : new VanishingIdeal(new DeltaSet(tree).shape(), List.of(), Optional.empty());
        if (run.wantsSteps()) {
            new PointSteps(run.steps(), tree, ring, ideal).add();
        }
        run.progress().begin("Writing the report");
        Report.Builder answer = staircase.apply(ideal.shape());
        if (withBasis) {
            answer.texts("basis", PlainText.of(ideal.basis()));
        }
        ideal.interpolant().ifPresent(interpolant -> answer.text("interpolant", PlainText.of(interpolant)));
        return run.report(ring.field(), ring.names(), answer);
    }

    /** The keys that do not depend on the order. */
    private static Report known(Run run, PointTable table, PointTree tree, boolean withBasis) {
        Report.Builder known = Report.builder().parts("fibres", fibres(tree));
        if (!table.labels().isEmpty()) {
            known.texts("labels", table.labels());
        }
        List<Polynomial> least = withBasis && table.points().dimension() > 1
                ? VanishingIdeal.ofLeastDegree(tree, MOST_TERMS, run.lifter())
                : List.of();
        if (!least.isEmpty()) {
            known.part(
                    "leastDegree",
                    Report.builder()
                            .count("degree", least.get(0).degree())
                            .texts("polynomials", PlainText.of(least))
                            .build());
        }
        return known.build();
    }

    private static String summary(PointSet points, Shape shape) {
        return Words.count(points.size(), "point") + " in " + Words.count(points.dimension(), "coordinate") + ", with "
                + Words.count(shape.leading().size(), "leading monomial") + ".";
    }

    /** The fibres by size, largest first. */
    private static List<Report> fibres(PointTree tree) {
        List<Report> fibres = new ArrayList<>();
        tree.fibreCounts()
                .forEach((size, count) -> fibres.add(Report.builder()
                        .count("size", size)
                        .count("count", count)
                        .build()));
        Collections.reverse(fibres);
        return fibres;
    }
}
