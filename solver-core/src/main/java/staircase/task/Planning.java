package staircase.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.control.Option;
import staircase.control.Refusal;
import staircase.control.TaskName;
import staircase.expression.Problem;
import staircase.parametric.Cases;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.read.PointOfParameters;
import staircase.read.system.SystemReader;
import staircase.reduction.ParameterPoint;
import staircase.solve.Plan;
import staircase.task.run.Options;
import staircase.task.run.Run;

/** Reads the input and the options of {@code solve} and {@code cases}, and checks them all before any solving. */
final class Planning {
    private Planning() {}

    static Plan of(Run run) {
        Problem problem = run.readProblem();
        Options options = run.options();
        if (problem.parameters().isEmpty()) {
            checkWithoutParameters(run);
        } else {
            checkWithParameters(problem);
        }
        Optional<ParameterPoint> point = run.option(
                Option.AT,
                text -> PointOfParameters.read(
                        text, problem.parameters(), problem.ring().names(), run::note));
        Cases.Algorithm algorithm = options.choice(Option.ALGORITHM, List.of(1, 2), 1) == 1
                ? Cases.Algorithm.SUBRESULTANTS
                : Cases.Algorithm.GCDS;
        List<String> forms = problem.parameters().isEmpty()
                ? options.text(Option.SEPARATING).stream().toList()
                : options.all(Option.SEPARATING);
        return Plan.of(
                problem,
                point,
                system -> forms.stream()
                        .map(text -> Run.read(Option.SEPARATING, text, given -> form(given, system, run)))
                        .toList(),
                options.digits(),
                algorithm,
                run.work());
    }

    private static void checkWithoutParameters(Run run) {
        if (run.task() == TaskName.CASES) {
            throw Refusal.badInput(
                            "The system has no parameters. Name them in a line such as \"parameters: a, b\", or use ")
                    .followedBy(TaskName.SOLVE, ".");
        }
        for (Option option : List.of(Option.AT, Option.GENERIC, Option.ALGORITHM)) {
            if (!run.options().all(option).isEmpty()) {
                throw Refusal.badInput(
                        option.flag()
                                + " needs a system with parameters. Add a line such as \"parameters: a, b\", or leave the option out.");
            }
        }
    }

    private static void checkWithParameters(Problem problem) {
        if (problem.variables().isEmpty()) {
            throw Refusal.badInput(
                    "Every name is a parameter, so there is nothing to solve for. Make one of them a variable.");
        }
        if (problem.field().isFinite()) {
            throw Refusal.badInput("Parameters are supported over Q only, not over " + problem.field()
                    + ". Leave the field out, or list the parameters among the variables.");
        }
    }

    private static Polynomial form(String text, PolynomialSystem system, Run run) {
        Polynomial form = SystemReader.expression(text, system.ring(), run::note);
        if (IntStream.range(system.variableCount(), system.ring().size()).anyMatch(form::uses)) {
            throw Refusal.badInput("A separating form cannot hold a parameter. Write it in "
                    + String.join(", ", system.variables()) + " alone.");
        }
        return form;
    }
}
