package staircase.soak.property;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import staircase.Numeric;
import staircase.Truth;
import staircase.report.Report;
import staircase.soak.trial.Line;
import staircase.soak.trial.SoakCase;
import staircase.soak.trial.Trial;

/** Formulas in free variables solve the equations, and reach the solutions that are known. */
final class FreeFormulasHold implements Property {
    private static final List<Double> FREE_VALUES = List.of(-2.713, 0.371, 1.619, -0.583, 2.917);

    @Override
    public void check(SoakCase problem, Trial trial) {
        for (PointAnswer answer : PointAnswer.all(problem, trial)) {
            // A RootOf stays in formulas as it was typed, and is not in their syntax.
            if (answer.report().has("families")
                    && !answer.request().at().toString().contains("RootOf")) {
                checkRows(answer.request(), answer.request(), answer.report(), trial);
                checkReach(answer, trial);
            }
            for (Report component : PointAnswer.parts(answer.report(), "components")) {
                checkRows(answer.request(), answer.request(), component, trial);
            }
        }
        for (SoakCase sample : ParameterSamples.of(problem, trial)) {
            trial.answer(problem)
                    .filter(report ->
                            report.has("generic") && report.part("generic").has("freeVariables"))
                    .filter(report -> FormulasAgree.realValues(problem, sample).isPresent())
                    .ifPresent(report -> checkRows(problem, sample, report.part("generic"), trial));
        }
    }

    private static void checkRows(SoakCase asked, SoakCase sample, Report part, Trial trial) {
        if (!part.has("families")) {
            return;
        }
        SoakCase equations = sample.withLines(
                sample.lines().stream().filter(Line::isEquation).toList());
        List<String> free = part.texts("freeVariables");
        for (int k = 0; k < FREE_VALUES.size(); k++) {
            Map<String, Numeric> at = sample.parameterValues();
            for (int i = 0; i < free.size(); i++) {
                at.put(free.get(i), Numeric.of(FREE_VALUES.get((k + i) % FREE_VALUES.size())));
            }
            for (List<Numeric> row : new Families(part, sample.unknowns())
                    .rows(at, sample.isReal())
                    .orElse(List.of())) {
                trial.expect(
                        equations.holds(row),
                        asked,
                        "At %s a formula gives %s, which is no solution.",
                        new TreeMap<>(at),
                        row);
            }
        }
    }

    private static void checkReach(PointAnswer answer, Trial trial) {
        SoakCase request = answer.request();
        AngleRanges ranges = new AngleRanges(request, answer.report());
        Families families = new Families(answer.report(), request.unknowns());
        for (List<Numeric> point : Witnesses.of(request)) {
            Map<String, Numeric> at = request.values(point);
            if (ranges.inUsualRange(point) != Truth.YES || Line.allHold(ranges.printed(), at) != Truth.YES) {
                continue;
            }
            request.unknowns().stream()
                    .filter(name -> !answer.report().texts("freeVariables").contains(name))
                    .forEach(at::remove);
            Truth reached = families.rows(at, request.isReal())
                    .map(rows -> Truth.of(ranges.isAmong(point, rows, angle -> true)))
                    .orElse(Truth.UNSURE);
            trial.expect(reached, request, "No formula in the free variables gives the solution %s.", point);
        }
    }
}
