package staircase.task;

import java.util.Optional;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.explain.RegionKeys;
import staircase.explain.steps.RegionSteps;
import staircase.family.GenericSolution;
import staircase.poly.PolynomialSystem;
import staircase.real.RealCounter;
import staircase.real.Regions;
import staircase.report.Report;
import staircase.task.run.Run;

/** The keys {@code regions}, {@code boundary} and {@code intervals} of a system with parameters. */
final class RegionsPart {
    /** The work allowed unless {@code --real} is given: a few tenths of a second. */
    private static final long AUTOMATIC_WORK = 300_000_000;

    /** The same for infinitely many complex solutions, whose projection is seldom worth waiting for. */
    private static final long PROJECTED_WORK = 50_000_000;

    private RegionsPart() {}

    /** As many of the keys as the budget allows, each announced when it is found. A note says what is left out. */
    static Report of(Run run, PolynomialSystem system, Optional<GenericSolution> generic) {
        long work = generic.orElse(null) instanceof GenericSolution.Infinite ? PROJECTED_WORK : AUTOMATIC_WORK;
        Budget budget = run.options().flag(Option.REAL) ? Budget.UNLIMITED : Budget.of(work);
        RealCounter fibres = new RealCounter(system, run.progress());
        Report.Builder keys = Report.builder();
        String missing = "The numbers of real solutions";
        try {
            GenericSolution solution = generic.orElseThrow(Budget.Exhausted::new);
            Regions regions = new Regions(fibres, solution, budget);
            run.announce(keys.all(RegionKeys.of(regions)).build());
            if (run.wantsSteps()) {
                RegionSteps.add(run.steps(), regions, solution);
            }
            if (system.parameterCount() == 1) {
                missing += " on the boundary";
                keys.parts(
                        "intervals",
                        RegionKeys.intervals(regions.line(run.options().digits(), budget), regions.parameters()));
                run.announce(keys.build());
                if (run.wantsSteps()) {
                    RegionSteps.addEnds(run.steps());
                }
            }
        } catch (Budget.Exhausted tooMuch) {
            run.note(missing + " were left out, because they take more than a moment. --real finds them.");
        }
        return keys.build();
    }
}
