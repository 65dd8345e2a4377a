package staircase.web.worker;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.explain.Failure;
import staircase.explain.InputKeys;
import staircase.expression.Expansion;
import staircase.expression.PlainText;
import staircase.expression.Problem;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.points.PointSet;
import staircase.poly.PolynomialSystem;
import staircase.read.points.PointReader;
import staircase.read.script.ScriptReader;
import staircase.read.system.SystemReader;
import staircase.reduction.Reducer;
import staircase.report.Report;

/** An input as it is read, so that the page can typeset it, plot it or underline a mistake without solving it. */
final class InputPreview {
    private InputPreview() {}

    /** The answer to {@link Message#READ} or {@link Message#READ_POINTS}, or an error object. */
    static Report of(String task, String input, String[] options) {
        try {
            String fieldName = option(options, "field");
            Field field = fieldName == null ? null : SystemReader.field(fieldName);
            return task.equals(Message.READ)
                    ? problem(ScriptReader.read(input, field).problem())
                    : points(PointReader.read(input, field, option(options, "values"), true)
                            .points());
        } catch (Refusal refusal) {
            return Failure.of(refusal);
        }
    }

    private static @Nullable String option(String[] options, String name) {
        for (int k = 0; k < options.length; k += 2) {
            if (options[k].equals(name)) {
                return options[k + 1];
            }
        }
        return null;
    }

    /** Equations that are not polynomial stay as typed. Values for their parameters may yet make them algebraic. */
    private static Report problem(Problem problem) {
        PolynomialSystem system = Expansion.ifPolynomial(problem).orElse(null);
        if (system != null) {
            return system(system);
        }
        if (problem.parameters().isEmpty()) {
            Reducer.of(problem, Progress.NONE);
        }
        return InputKeys.typed(problem)
                .text("field", problem.field().toString())
                .texts("variables", problem.variables())
                .build();
    }

    private static Report system(PolynomialSystem system) {
        return Report.builder()
                .text("field", system.ring().field().toString())
                .texts("variables", system.variables())
                .texts("parameters", system.parameters())
                .texts("equations", PlainText.equations(system))
                .texts("conditions", PlainText.conditions(system))
                .build();
    }

    private static Report points(PointSet points) {
        List<List<String>> rows = IntStream.range(0, points.size())
                .mapToObj(k -> points.point(k).stream().map(Rational::toString).toList())
                .toList();
        return Report.builder()
                .texts("names", points.names())
                .rows("rows", rows)
                .build();
    }
}
