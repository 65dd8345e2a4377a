package staircase.task;

import staircase.check.LastCheck;
import staircase.explain.AnswerKeys;
import staircase.explain.InputKeys;
import staircase.explain.RegionKeys;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Reduction;
import staircase.reduction.back.GeneralSolution;
import staircase.reduction.back.SolvedBranch;
import staircase.report.Report;
import staircase.result.Answer;
import staircase.result.RealCounts;
import staircase.solve.EarlyResults;
import staircase.solve.Plan;
import staircase.solve.Solver;
import staircase.task.run.Run;

/** The tasks {@code solve} and {@code cases}, which differ only in that the second needs parameters. */
final class SolveTask implements EarlyResults {
    private final Run run;
    private final Plan plan;
    private final AnswerKeys keys;

    private SolveTask(Run run, Plan plan) {
        this.run = run;
        this.plan = plan;
        keys = new AnswerKeys(run.progress());
    }

    static Report answer(Run run) {
        Plan plan = Planning.of(run);
        if (!plan.problem().parameters().isEmpty()) {
            plan.general()
                    .ifPresent(
                            general -> run.announce(run.report(plan.problem(), InputKeys.of(plan.problem(), general))));
        }
        SolveTask task = new SolveTask(run, plan);
        return task.report(Solver.solve(plan, run.work(), task));
    }

    private Report report(Answer answer) {
        Report report = run.report(answer, keys.of(answer));
        LastCheck.ofSolutions(answer.reduction().problem(), report);
        // The formulas for general values were checked when they were announced.
        plan.general().ifPresent(general -> LastCheck.ofBranches(general.problem(), report));
        return report;
    }

    @Override
    public void soFar(Answer answer) {
        run.announce(report(answer));
    }

    @Override
    public void general(GeneralSolution general, Reduction reduction) {
        Report part = keys.general(general, reduction);
        LastCheck.ofGeneral(reduction.problem(), reduction.real(), part);
        run.announce(part);
    }

    @Override
    public void counts(RealCounts counts) {
        run.announce(RegionKeys.of(counts));
    }

    @Override
    public void branch(PolynomialSystem system, SolvedBranch branch) {
        run.announce(keys.branch(branch, system));
    }
}
