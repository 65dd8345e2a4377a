package staircase.solve;

import java.util.Optional;
import staircase.control.Option;
import staircase.expression.Problem;
import staircase.parametric.Outcome;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Reduction;
import staircase.reduction.back.GeneralSolution;
import staircase.result.Answer;
import staircase.result.Argument;
import staircase.result.Doubt;
import staircase.result.Empty;
import staircase.result.Evidence;
import staircase.result.Omission;
import staircase.result.Parametric;
import staircase.result.RealCounts;
import staircase.result.SolutionSet;
import staircase.result.Variety;
import staircase.solve.proof.Workspace;

/** Follows a plan. A problem at given values of its parameters is solved as one that never had any. */
public final class Solver {
    private final Plan plan;
    private final Workspace work;
    private final EarlyResults early;

    private Solver(Plan plan, Workspace work, EarlyResults early) {
        this.plan = plan;
        this.work = work;
        this.early = early;
    }

    public static Answer solve(Plan plan, Workspace work, EarlyResults early) {
        Solver solver = new Solver(plan, work, early);
        return plan.point().isPresent()
                ? solver.atPoint(plan.point().get())
                : plan.problem().parameters().isEmpty() ? solver.withoutParameters() : solver.forAllValues();
    }

    private Answer withoutParameters() {
        Reduction reduction = plan.general().orElseThrow();
        SystemSolver.Solved solved =
                SystemSolver.solve(context(reduction), plan.forms().stream().findFirst(), soFar -> {
                    // A whole list is probable while its proof is to come. The first parts of a variety claim no
                    // certainty.
                    Evidence evidence = soFar.set() instanceof Variety
                            ? Evidence.NONE
                            : work.evidence().with(Doubt.UNPROVED);
                    early.soFar(new Answer(
                            plan.problem(),
                            soFar.reduction(),
                            Optional.of(soFar.system()),
                            soFar.set(),
                            evidence,
                            work.omitted()));
                });
        return answer(plan.problem(), solved.reduction(), Optional.of(solved.system()), solved.set());
    }

    private Answer forAllValues() {
        Reduction reduction = plan.general().orElseThrow();
        ParametricSolver solver = new ParametricSolver(context(reduction), plan.algorithm(), plan.forms(), early);
        ParametricSolver.General found = solver.general();
        Optional<GeneralSolution> general = found.solution();
        Optional<RealCounts> counts = solver.counts();
        Optional<Parametric.Branches> branches =
                work.isOn(Option.GENERIC) ? Optional.empty() : solver.branches(general);
        return answer(
                plan.problem(),
                found.reduction(),
                Optional.of(reduction.system(branches.isPresent())),
                new Parametric(general, counts, branches, Optional.empty()));
    }

    private Answer atPoint(Plan.Point point) {
        if (plan.general().isEmpty()) {
            if (!work.isOn(Option.GENERIC)) {
                work.omit(Omission.GENERAL_AT_POINT);
                work.omit(Omission.BRANCHES_AT_POINT);
            }
            return alone(point, solveAt(point, plan.forms().stream().findFirst()));
        }
        // Unless forms were given, of which the point's branch picks one, the solutions there come first.
        Optional<SystemSolver.Solved> first =
                plan.forms().isEmpty() ? Optional.of(solveAt(point, Optional.empty())) : Optional.empty();
        first.ifPresent(solved -> early.soFar(alone(point, solved)));
        ParametricSolver solver =
                new ParametricSolver(context(plan.general().get()), plan.algorithm(), plan.forms(), early);
        Optional<GeneralSolution> general = solver.general().solution();
        Parametric.Branches branches = solver.branches(general).orElseThrow();
        Parametric.Place place = ParametricSolver.place(point.values(), branches.list());
        Optional<Polynomial> form = branches.list().get(place.branch()).outcome() instanceof Outcome.Finite finite
                ? Optional.of(finite.rur().separating())
                : Optional.empty();
        SolutionSet there = first.orElseGet(() -> solveAt(point, form)).set();
        return answer(
                point.problem(),
                point.reduction(),
                Optional.of(point.reduction().system(true)),
                new Parametric(
                        general,
                        Optional.empty(),
                        Optional.of(branches),
                        Optional.of(new Parametric.AtPoint(point.values(), there, Optional.of(place)))));
    }

    private SystemSolver.Solved solveAt(Plan.Point point, Optional<Polynomial> form) {
        if (point.undefined().isEmpty()) {
            return SystemSolver.solve(context(point.reduction()), form, soFar -> {});
        }

        work.argue(Argument.EXACT_METHOD);
        if (point.undefined().get().isGuessed()) {
            work.doubt(Doubt.GUESSED);
        }
        return new SystemSolver.Solved(
                point.reduction(), point.reduction().system(false), new Empty(Optional.empty(), point.undefined()));
    }

    /** The answer that has the solutions at a point and nothing else. */
    private Answer alone(Plan.Point point, SystemSolver.Solved solved) {
        return answer(
                point.problem(),
                solved.reduction(),
                Optional.of(solved.system()).filter(unused -> point.undefined().isEmpty()),
                Parametric.of(new Parametric.AtPoint(point.values(), solved.set(), Optional.empty())));
    }

    private SolverContext context(Reduction reduction) {
        work.relyOn(reduction);
        return new SolverContext(reduction, plan.digits(), work);
    }

    private Answer answer(Problem problem, Reduction reduction, Optional<PolynomialSystem> system, SolutionSet set) {
        return new Answer(problem, reduction, system, set, work.evidence(), work.omitted());
    }
}
