package staircase.explain;

import java.util.List;
import java.util.stream.IntStream;
import staircase.expression.PlainText;
import staircase.poly.Ring;
import staircase.reduction.Reduction;
import staircase.report.Report;
import staircase.result.Components;
import staircase.result.Variety;

/** Prints an answer of infinitely many solutions, with whichever parts it has. */
record VarietyKeys(Reduction reduction, Variety variety, FamilyKeys families) {
    Report.Builder keys() {
        Ring ring = reduction.problem().ring();
        Report.Builder keys = StatusKeys.of(VarietySummary.of(reduction, variety), variety.dimension());
        if (!variety.free().isEmpty()) {
            keys.texts("freeVariables", variety.free());
        }
        variety.components()
                .ifPresent(components -> keys.parts(
                                "components",
                                IntStream.range(0, components.list().size())
                                        .mapToObj(
                                                k -> component(components.list().get(k), k))
                                        .toList())
                        .parts("isolated", SolutionKeys.of(components.isolated(), ring, false)));
        variety.real().ifPresent(real -> {
            keys.count("realDimension", real.dimension())
                    .parts("realPoints", SolutionKeys.of(real.points().listed(), ring, false));
            if (variety.components().isPresent()) {
                keys.parts(
                        "realParts",
                        real.parts().stream()
                                .map(part -> Report.builder()
                                        .count("dimension", part.dimension())
                                        .texts("basis", PlainText.of(part.basis()))
                                        .build())
                                .toList());
            }
            real.line().ifPresent(line -> keys.parts("intervals", SolutionKeys.intervals(line, ring)));
        });
        variety.finite()
                .ifPresent(points -> keys.parts(
                                "solutions", SolutionKeys.of(points.solutions().listed(), ring, points.counted()))
                        .count("matching", points.solutions().listed().size()));
        variety.formulas()
                .ifPresent(formulas -> keys.parts("families", families.of(formulas.families()))
                        .texts("unless", GenericKeys.texts(formulas.unless()))
                        .texts("collisions", GenericKeys.texts(formulas.collisions())));
        return keys;
    }

    private Report component(Components.Component component, int index) {
        Report.Builder keys = Report.builder()
                .text("shape", VarietySummary.shape(component))
                .count("dimension", component.dimension())
                .count("degree", component.degree())
                .texts("basis", PlainText.of(component.basis()))
                .texts("freeVariables", component.free());
        if (component.excluded()) {
            keys.flag("excluded", true).text("remark", "A condition fails on all of it.");
        }
        component.family().ifPresent(family -> keys.parts("families", families.of(List.of(family))));
        variety.real().map(real -> real.onComponents().get(index)).ifPresent(real -> {
            keys.count("realDimension", real);
            if (real < component.dimension() && !component.excluded()) {
                keys.text("remark", fewRealPoints(real));
            }
        });
        return keys.build();
    }

    private String fewRealPoints(int dimension) {
        String meet = variety.isConditional(reduction.problem()) ? " that meet the conditions" : "";
        return dimension < 0
                ? "It has no real points" + meet + "."
                : dimension == 0
                        ? "It has only finitely many real points" + meet + "."
                        : "Its real points" + meet + " have only dimension " + dimension + ".";
    }
}
