package staircase.soak.property;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import staircase.Numeric;
import staircase.Truth;
import staircase.report.Report;
import staircase.soak.trial.SoakCase;
import staircase.soak.trial.Trial;

/** Off its exceptions, {@code generic} gives what solving at the point gives, and its exceptions are thin. */
final class FormulasAgree implements Property {
    /** Values that lie on no wall of a problem with small coefficients. */
    private static final List<Double> GENERAL = List.of(-4.7193, -1.3771, -0.3119, 0.2837, 0.7313, 1.6197, 5.1371);

    @Override
    public void check(SoakCase problem, Trial trial) {
        if (!problem.parameters().isEmpty()) {
            trial.answer(problem)
                    .ifPresent(report -> check(problem, report, ParameterSamples.of(problem, trial), trial));
        }
    }

    /** Compares a report with the answers to {@code samples}, which may name and write the problem in another way. */
    static void check(SoakCase problem, Report report, List<SoakCase> samples, Trial trial) {
        if (!report.has("generic")) {
            return;
        }
        Families families = new Families(report.part("generic"), problem.unknowns());
        if (families.part().has("freeVariables") || families.part().count("dimension") > 0) {
            return;
        }
        checkExceptions(problem, families, trial);
        AngleRanges ranges = new AngleRanges(problem, report);
        for (SoakCase sample : samples) {
            Optional<Map<String, Numeric>> at = realValues(problem, sample);
            Optional<PointAnswer> there = at.flatMap(values -> PointAnswer.of(sample, trial));
            if (there.isEmpty() || (ranges.hasOneSidedBound() && !haveSameRange(ranges, there.get()))) {
                continue;
            }
            compare(problem, ranges, families.rows(at.get(), problem.isReal()), there.get(), trial);
            if (families.part().has("distinct")
                    && !problem.isReal()
                    && Families.noneVanishes(families.part().texts("unless"), at.get())) {
                int distinct = families.part().count("distinct");
                there.get()
                        .solutions()
                        .ifPresent(solutions -> trial.expect(
                                solutions.size() == distinct,
                                problem,
                                "It counts %s solutions for general values, but there are %s at %s.",
                                distinct,
                                solutions.size(),
                                sample.point()));
            }
        }
    }

    /** The values of a sample under the problem's names, if they are real. */
    static Optional<Map<String, Numeric>> realValues(SoakCase problem, SoakCase sample) {
        Map<String, Numeric> at = new HashMap<>();
        for (int i = 0; i < problem.parameters().size(); i++) {
            at.put(
                    problem.parameters().get(i),
                    sample.at().get(sample.parameters().get(i)).value());
        }
        return SoakCase.isReal(List.copyOf(at.values())) == Truth.YES ? Optional.of(at) : Optional.empty();
    }

    private static boolean haveSameRange(AngleRanges ranges, PointAnswer there) {
        AngleRanges other = new AngleRanges(there.request(), there.report());
        return ranges.printedWithoutNames().equals(other.printedWithoutNames());
    }

    /** Demands that the rows of some families are exactly the solutions at a point. */
    static void compare(
            SoakCase problem, AngleRanges ranges, Optional<List<List<Numeric>>> rows, PointAnswer there, Trial trial) {
        String point = there.request().point();
        if (rows.isEmpty() || (there.solutions().isEmpty() && !there.isInfinite())) {
            trial.skip();
            return;
        }
        trial.expect(!there.isInfinite(), problem, "The formulas miss infinitely many solutions at %s.", point);
        List<List<Numeric>> solutions = there.solutions().orElseThrow();
        Predicate<String> unbounded = angle -> ranges.bounds(angle).isEmpty();
        for (List<Numeric> row : rows.get()) {
            boolean solves = ranges.isAmong(row, solutions, unbounded);
            trial.expect(solves, problem, "At %s a formula gives %s, which --at does not list.", point, row);
        }
        for (List<Numeric> solution : solutions) {
            boolean given = ranges.isAmong(solution, rows.get(), unbounded);
            trial.expect(given, problem, "At %s no formula gives the solution %s.", point, solution);
        }
    }

    private static void checkExceptions(SoakCase problem, Families families, Trial trial) {
        for (String exception : families.exceptions()) {
            for (int k = 0; k < GENERAL.size(); k++) {
                Map<String, Numeric> at = new TreeMap<>();
                for (String name : problem.parameters()) {
                    at.put(name, Numeric.of(GENERAL.get((k + 2 * at.size()) % GENERAL.size())));
                }
                Truth thin = Numeric.of(exception, at).isZero().not();
                trial.expect(thin, problem, "The exception %s vanishes on an open set, around %s.", exception, at);
            }
        }
    }
}
