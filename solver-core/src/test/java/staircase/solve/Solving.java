package staircase.solve;

import java.util.List;
import java.util.Optional;
import staircase.control.Option;
import staircase.control.Progress;
import staircase.expression.Problem;
import staircase.modular.Lifter;
import staircase.modular.Primes;
import staircase.parametric.Cases;
import staircase.read.PointOfParameters;
import staircase.read.script.ScriptReader;
import staircase.reduction.ParameterPoint;
import staircase.reduction.back.ListedSolution;
import staircase.result.Answer;
import staircase.result.Empty;
import staircase.result.Parametric;
import staircase.result.Points;
import staircase.result.SolutionSet;
import staircase.solve.proof.StepListener;
import staircase.solve.proof.Workspace;

/** Runs the solver with no task around it, for tests on its records. */
final class Solving {
    private Solving() {}

    static Workspace workspace(Option... on) {
        return new Workspace(Progress.NONE, () -> new Lifter(new Primes(1)), List.of(on)::contains, StepListener.NONE);
    }

    /** Lines are separated by semicolons. */
    static Answer solve(String input, Option... on) {
        return solveAt(input, "", on);
    }

    static Answer solveAt(String input, String values, Option... on) {
        return solveAt(input, values, EarlyResults.NONE, on);
    }

    static Answer solveAt(String input, String values, EarlyResults early, Option... on) {
        Problem problem = ScriptReader.read(input.replace(';', '\n'), null).problem();
        Optional<ParameterPoint> point = Optional.of(values)
                .filter(text -> !text.isEmpty())
                .map(text -> PointOfParameters.read(
                        text, problem.parameters(), problem.ring().names(), note -> {}));
        Workspace work = workspace(on);
        return Solver.solve(
                Plan.of(problem, point, system -> List.of(), 15, Cases.Algorithm.SUBRESULTANTS, work), work, early);
    }

    /** The solutions at the point that was given. */
    static SolutionSet there(Answer answer) {
        return ((Parametric) answer.set()).point().orElseThrow().solutions();
    }

    /** The coordinates of real solutions, one after another. */
    static double[] values(List<ListedSolution> listed) {
        return listed.stream()
                .flatMap(one -> one.solution().coordinates().stream())
                .mapToDouble(x -> Double.parseDouble(x.text()))
                .toArray();
    }

    static double[] values(SolutionSet set) {
        return set instanceof Empty
                ? new double[0]
                : values(((Points) set).solutions().listed());
    }
}
