package staircase.task;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Option;
import staircase.control.Refusal;
import staircase.explain.InputKeys;
import staircase.explain.ReductionKeys;
import staircase.explain.steps.EliminationSteps;
import staircase.expression.PlainText;
import staircase.expression.Problem;
import staircase.expression.TreeText;
import staircase.ideal.Ideal;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.reduction.Reducer;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.report.Report;
import staircase.result.Argument;
import staircase.result.Omission;
import staircase.solve.proof.Prover;
import staircase.task.run.Run;

/** The task {@code eliminate}. Parameters are kept along with the variables asked for. */
final class EliminateTask {
    private EliminateTask() {}

    static Report answer(Run run) {
        Problem problem = run.readProblem();
        if (!problem.conditions().isEmpty()) {
            run.work().omit(Omission.CONDITIONS_OUTSIDE_TASK);
        }
        List<String> kept = kept(run, problem);
        Ring target = new Ring(problem.field(), kept, run.options().order(MonomialOrder.GREVLEX));
        Reduction reduction = Reducer.of(problem, run.progress());
        check(reduction, kept);
        run.work().relyOn(reduction);
        EliminationSteps.notes(reduction).forEach(run::note);
        PolynomialSystem system = reduction.system(true, symbol -> false);
        run.work().steps().reduced(reduction, system);
        Report.Builder answer = InputKeys.of(problem, reduction)
                .all(eliminate(run, system, target).build());
        return run.report(
                problem,
                reduction.rewritten()
                        ? answer.part(
                                "reduction",
                                ReductionKeys.system(reduction, system).build())
                        : answer);
    }

    private static void check(Reduction reduction, List<String> kept) {
        for (Symbol symbol : reduction.symbols()) {
            if (symbol.isApproximated()) {
                throw Refusal.badInput(
                        symbol.meaning()
                                + " is not known to be algebraic, so it cannot be eliminated. Write a name in its place, and keep that name.");
            }
        }
        for (String name : kept) {
            if (reduction.angle(name).isPresent()) {
                throw Refusal.badInput(name
                        + " is an angle, and no polynomial ties an angle to its sine. Add an equation such as c = cos("
                        + name + "), and keep c in its place.");
            }
        }
    }

    /** The variables to keep, in the order of the input, and then the parameters. */
    private static List<String> kept(Run run, Problem problem) {
        List<String> names = problem.ring().names();
        List<String> asked = new ArrayList<>();
        for (String name :
                run.options().text(Option.KEEP).orElse("").replace(' ', ',').split(",", -1)) {
            if (names.contains(name)) {
                asked.add(name);
            } else if (!name.isEmpty()) {
                throw Refusal.badInput("\"" + name + "\" cannot be kept, as it is not in the input. Choose from "
                        + String.join(", ", names) + ".");
            }
        }
        if (asked.isEmpty()) {
            asked.addAll(likelyKept(problem));
            run.note("No variables were chosen to keep, so they are " + String.join(", ", asked) + ".");
        }
        return names.stream()
                .filter(name -> asked.contains(name) || problem.parameters().contains(name))
                .toList();
    }

    /** The left sides of a parametrisation, or else all variables but the first. */
    private static List<String> likelyKept(Problem problem) {
        List<String> variables = problem.variables();
        List<String> sides = problem.equations().stream()
                .map(equation -> TreeText.of(equation.left()))
                .toList();
        List<String> defined = variables.stream().filter(sides::contains).toList();
        return defined.size() == sides.size() && defined.size() < variables.size()
                ? defined
                : variables.subList(Math.min(1, variables.size() - 1), variables.size());
    }

    private static Report.Builder eliminate(Run run, PolynomialSystem system, Ring target) {
        Ring ring = system.ring();
        List<Integer> places =
                target.names().stream().map(ring.names()::indexOf).toList();
        Ideal ideal = new Prover(run.work(), ring.field())
                .withIdeals(
                        Argument.ELIMINATION,
                        ideals -> ideals.of(ring, system.equations())
                                .eliminateAllBut(places)
                                .in(target.order()));
        List<Polynomial> basis =
                ideal.basis().stream().map(g -> g.into(target).monic()).toList();
        int dimension = Math.max(-1, ideal.dimension() - ring.size() + target.size());
        if (run.wantsSteps()) {
            EliminationSteps.add(run.steps(), system, target, basis);
        }
        Report.Builder answer = Report.builder()
                .text("summary", EliminationSteps.summary(basis, target.names(), dimension))
                .texts("kept", target.names())
                .count("dimension", dimension)
                .text("order", target.order().toString())
                .texts("basis", PlainText.of(basis));
        if (basis.size() == 1 && dimension >= 0) {
            answer.text("implicit", PlainText.of(basis.get(0).primitive()));
        }

        return answer;
    }
}
