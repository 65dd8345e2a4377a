package staircase.explain.steps;

import java.util.List;
import java.util.stream.Collectors;
import staircase.explain.RegionKeys;
import staircase.explain.Steps;
import staircase.explain.Words;
import staircase.expression.PlainText;
import staircase.number.Rational;
import staircase.poly.Polynomial;
import staircase.real.Regions;

/** The working behind the regions. */
final class RegionSteps {
    private static final String SOURCE =
            "Le and Safey El Din, Solving parametric systems of polynomial equations over the reals through Hermite matrices";

    private RegionSteps() {}

    static void add(Steps steps, Regions regions, boolean projected) {
        String reason = projected
                ? "Projecting the equations and conditions along every unknown shows where the real solutions can change."
                : "Real solutions appear or vanish only in pairs, where the discriminant (the determinant of Hermite's form) is zero, or where a condition is zero at a solution.";
        steps.add(Steps.step(
                "Where the real count can change",
                reason
                        + (regions.walls().isEmpty()
                                ? " No such polynomial has real zeros here, so one point gives the count."
                                : " That is on the zeros of these polynomials."),
                PlainText.of(regions.walls()),
                SOURCE));
        String names = tuple(regions.parameters().names());
        steps.add(Steps.step(
                "A point in every cell",
                "A cylindrical decomposition cuts the parameters' values into "
                        + Words.count(regions.cells(), "open cell")
                        + ", and the real solutions are counted exactly at a rational point of each. For example: "
                        + regions.list().stream()
                                .map(region -> RegionKeys.solutions(region.count()) + " at " + names + " = "
                                        + tuple(region.sample().stream()
                                                .map(Rational::toString)
                                                .toList()))
                                .collect(Collectors.joining("; "))
                        + ".",
                List.of(),
                "Strzeboński, Solving systems of strict polynomial inequalities"));
        List<Polynomial> added = regions.list().stream()
                .flatMap(region -> region.polynomials().stream())
                .distinct()
                .filter(f -> !regions.walls().contains(f))
                .toList();
        if (!added.isEmpty()) {
            steps.add(Steps.step(
                    "Telling the cells apart",
                    "The descriptions also use the signs of these polynomials. They were checked in every cell of a decomposition that includes them.",
                    PlainText.of(added),
                    SOURCE));
        }
    }

    static void addEnds(Steps steps) {
        steps.add(Steps.step(
                "On the boundary",
                "At each real root of the boundary the system is solved again, with the root's minimal polynomial as one more equation. A root at which the count is that on both sides is not listed.",
                List.of(),
                "Rouillier, Section 5.1"));
    }

    private static String tuple(List<String> items) {
        return items.size() == 1 ? items.get(0) : "(" + String.join(", ", items) + ")";
    }
}
