package staircase.soak.property;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.Numeric;
import staircase.report.Report;
import staircase.soak.trial.SoakCase;
import staircase.soak.trial.Trial;

/** The answer to a request that has no parameters, or a value for each. */
record PointAnswer(SoakCase request, Report report) {
    /** Stands for infinitely many where solutions are counted. */
    static final int INFINITE = Integer.MAX_VALUE;

    static Optional<PointAnswer> of(SoakCase request, Trial trial) {
        return trial.answer(request)
                .filter(report -> parts(report, "omitted").stream()
                        .noneMatch(omission -> omission.text("part").equals("conditions")))
                .map(report -> new PointAnswer(request, report));
    }

    /** The answer to a case itself if that is at a point, and otherwise the answers at its samples. */
    static List<PointAnswer> all(SoakCase problem, Trial trial) {
        List<SoakCase> requests = problem.isAtPoint() ? List.of(problem) : ParameterSamples.of(problem, trial);
        return requests.stream().flatMap(request -> of(request, trial).stream()).toList();
    }

    /** The entries under a key, or none if it is absent. */
    static List<Report> parts(Report report, String key) {
        return report.has(key) ? report.parts(key) : List.of();
    }

    static List<String> texts(Report report, String key) {
        return report.has(key) ? report.texts(key) : List.of();
    }

    static String inWords(int count) {
        return count == INFINITE ? "infinitely many" : Integer.toString(count);
    }

    List<List<Numeric>> points(String key) {
        return parts(report, key).stream().map(Numeric::coordinates).toList();
    }

    /** Every solution, isolated point and sample point. */
    List<Report> listed() {
        return Stream.of("solutions", "isolated", "realPoints")
                .flatMap(key -> parts(report, key).stream())
                .toList();
    }

    /** All the solutions that were asked for, if the report lists them. */
    Optional<List<List<Numeric>>> solutions() {
        if (report.has("solutions") || isInconsistent()) {
            return Optional.of(points("solutions"));
        }
        return request.listsRealOnly() ? realSolutions() : Optional.empty();
    }

    /** All the real solutions, if the report lists them. */
    Optional<List<List<Numeric>>> realSolutions() {
        if (report.has("solutions") || isInconsistent()) {
            return Optional.of(parts(report, "solutions").stream()
                    .filter(solution -> solution.flag("real"))
                    .map(Numeric::coordinates)
                    .toList());
        }
        boolean finite = report.has("realDimension") && report.count("realDimension") <= 0;
        return finite ? Optional.of(points("realPoints")) : Optional.empty();
    }

    /** The number of real solutions, if the report tells it. */
    Optional<Integer> realCount() {
        return realSolutions()
                .map(List::size)
                .or(() -> report.has("realDimension") ? Optional.of(INFINITE) : Optional.empty());
    }

    /** Whether the report says that infinitely many solutions meet the conditions. */
    boolean isInfinite() {
        return realCount().equals(Optional.of(INFINITE));
    }

    private boolean isInconsistent() {
        return report.has("status") && report.text("status").equals("inconsistent");
    }

    List<Interval> intervals() {
        return parts(report, "intervals").stream().map(Interval::new).toList();
    }

    /** Whether a point cannot be told from one of some others. */
    static boolean isAmong(List<Numeric> point, List<List<Numeric>> others) {
        return others.stream()
                .anyMatch(other -> IntStream.range(0, point.size())
                        .allMatch(i -> point.get(i).mayEqual(other.get(i))));
    }
}
