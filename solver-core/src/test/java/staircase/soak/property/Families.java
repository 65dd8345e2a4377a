package staircase.soak.property;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import staircase.Numeric;
import staircase.Tree;
import staircase.Truth;
import staircase.report.Report;
import staircase.soak.trial.Line;
import staircase.soak.trial.SoakCase;

/** The families of a part of a report, such as {@code generic}, a branch or a component, evaluated in floating point. */
record Families(Report part, List<String> variables) {
    /** One member of a family, with the root of its polynomial among the known values. */
    private record Row(List<String> formulas, List<String> provisos, Map<String, Numeric> known) {}

    /** The entries of {@code unless} where the families need not give the solutions. */
    List<String> exceptions() {
        List<String> exceptions = new ArrayList<>(PointAnswer.texts(part, "unless"));
        exceptions.removeAll(PointAnswer.texts(part, "collisions"));
        return exceptions;
    }

    static boolean noneVanishes(List<String> formulas, Map<String, Numeric> at) {
        return formulas.stream().allMatch(formula -> Numeric.of(formula, at).isZero() == Truth.NO);
    }

    /**
     * The rows that have a value and whose provisos hold. Empty at an exception, and where that is too near to call.
     *
     * @param at the values of the parameters and of any free variables
     */
    Optional<List<List<Numeric>>> rows(Map<String, Numeric> at, boolean realOnly) {
        if (!noneVanishes(exceptions(), at)) {
            return Optional.empty();
        }
        List<List<Numeric>> points = new ArrayList<>();
        for (Report family : PointAnswer.parts(part, "families")) {
            Optional<List<Row>> rows = members(family, at);
            if (rows.isEmpty()) {
                return Optional.empty();
            }
            for (Row row : rows.get()) {
                Map<String, Numeric> values = values(row);
                List<Numeric> point = variables.stream().map(values::get).toList();
                Truth counts = point.stream().allMatch(Numeric::hasValue)
                        ? Line.allHold(row.provisos(), values).and(realOnly ? SoakCase.isReal(point) : Truth.YES)
                        : Truth.NO;
                if (counts == Truth.NO) {
                    continue;
                } else if (counts == Truth.UNSURE || point.stream().anyMatch(x -> Double.isInfinite(x.error()))) {
                    return Optional.empty();
                }
                points.add(point);
            }
        }
        return Optional.of(points);
    }

    private static Optional<List<Row>> members(Report family, Map<String, Numeric> at) {
        List<List<String>> provided = family.has("provided")
                ? family.rows("provided")
                : Collections.nCopies(family.count("count"), List.of());
        if (family.has("formulas")) {
            List<List<String>> formulas = family.rows("formulas");
            return Optional.of(IntStream.range(0, formulas.size())
                    .mapToObj(k -> new Row(formulas.get(k), provided.get(k), at))
                    .toList());
        }
        String variable = family.text("variable");
        return PolynomialRoots.of(Tree.of(family.text("polynomial")), variable, at)
                .map(roots -> roots.stream()
                        .map(root -> {
                            Map<String, Numeric> known = new HashMap<>(at);
                            known.put(variable, root);
                            return new Row(family.texts("coordinates"), provided.get(0), known);
                        })
                        .toList())
                .filter(rows ->
                        rows.stream().allMatch(row -> noneVanishes(PointAnswer.texts(family, "unless"), row.known())));
    }

    /** A formula may name other variables of its row. */
    private Map<String, Numeric> values(Row row) {
        Map<String, Numeric> values = new HashMap<>(row.known());
        List<Tree> formulas = row.formulas().stream().map(Tree::of).toList();
        List<String> open = new ArrayList<>(variables);
        open.removeAll(values.keySet());
        while (!open.isEmpty()) {
            String next = open.stream()
                    .filter(name -> !formulas.get(variables.indexOf(name)).names(open))
                    .findFirst()
                    .orElseThrow();
            values.put(next, formulas.get(variables.indexOf(next)).value(values, Set.of()));
            open.remove(next);
        }
        return values;
    }
}
