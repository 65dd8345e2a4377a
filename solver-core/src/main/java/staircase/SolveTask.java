package staircase;

import staircase.report.Report;

final class SolveTask {
    private SolveTask() {}

    static Report solve(Run run) {
        return run.report(run.readSystem(), Report.builder());
    }

    static Report rur(Run run) {
        return run.report(run.readEquations(), Report.builder());
    }
}
