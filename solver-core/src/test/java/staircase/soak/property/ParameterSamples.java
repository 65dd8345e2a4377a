package staircase.soak.property;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.Numeric;
import staircase.Tree;
import staircase.Truth;
import staircase.report.Report;
import staircase.soak.trial.SoakCase;
import staircase.soak.trial.Trial;

/** Chooses values of the parameters at which to test a general answer: ordinary ones, and those where it changes. */
final class ParameterSamples {
    private static final List<String> ORDINARY = List.of("-7/3", "3/7", "13/5", "-2/5", "9/7", "-6/5", "11/2");
    private static final List<String> COMPLEX = List.of("I", "-I", "1 + I");
    /** The zeros that are tried by name. Others are found as crossings, of polynomials only. */
    private static final List<Tree> SIMPLE = Stream.of(
                    "0", "1", "-1", "2", "-2", "1/2", "-1/2", "3", "-3", "4", "-4", "1/4", "-1/4", "pi", "pi/2", "I")
            .map(Tree::of)
            .toList();

    private static final int MOST_SPECIAL = 5;

    private ParameterSamples() {}

    /** The requests for the solutions at each sample; none if the case has no general answer. */
    static List<SoakCase> of(SoakCase problem, Trial trial) {
        if (problem.parameters().isEmpty()) {
            return List.of();
        }
        return trial.answer(problem).map(report -> of(problem, report, trial)).orElse(List.of());
    }

    private static List<SoakCase> of(SoakCase problem, Report report, Trial trial) {
        if (!problem.at().isEmpty()) {
            return List.of(problem.solvedAt(problem.at()));
        }
        Set<Map<String, Tree>> points = new LinkedHashSet<>();
        points.add(
                point(problem, i -> problem.planted().get(problem.parameters().get(i))));
        for (int k = 0; k < 2; k++) {
            int first = trial.choice(ORDINARY.size()) + k;
            points.add(point(problem, i -> Tree.of(ORDINARY.get((first + 3 * i) % ORDINARY.size()))));
        }
        List<Map<String, Tree>> bases = List.copyOf(points);
        points.add(point(problem, i -> Tree.of(COMPLEX.get((trial.choice(COMPLEX.size()) + i) % COMPLEX.size()))));
        for (Report region : PointAnswer.parts(report, "regions")) {
            points.add(point(problem, i -> Tree.of(region.texts("sample").get(i))));
        }
        Set<Map<String, Tree>> special = new LinkedHashSet<>();
        for (Tree wall : walls(report)) {
            special.addAll(zeros(wall, problem.parameters(), bases.get(trial.choice(2))));
        }
        for (Report interval : PointAnswer.parts(report, "intervals")) {
            if (interval.has("to") && interval.part("to").has("exact")) {
                special.add(point(problem, i -> Tree.of(interval.part("to").text("exact"))));
            }
        }
        special.removeAll(points);
        List<Map<String, Tree>> turned = new ArrayList<>(special);
        Collections.rotate(turned, trial.choice(turned.size() + 1));
        turned.stream().limit(MOST_SPECIAL).forEach(points::add);
        return points.stream().map(problem::solvedAt).toList();
    }

    private static Map<String, Tree> point(SoakCase problem, Function<Integer, Tree> value) {
        return IntStream.range(0, problem.parameters().size())
                .boxed()
                .collect(Collectors.toMap(problem.parameters()::get, value));
    }

    private static List<Tree> walls(Report report) {
        List<String> walls = new ArrayList<>(PointAnswer.texts(report, "boundary"));
        if (report.has("generic")) {
            walls.addAll(PointAnswer.texts(report.part("generic"), "unless"));
        }
        return walls.stream().distinct().map(Tree::of).toList();
    }

    /** Zeros of a wall that differ from {@code base} in one parameter. */
    private static List<Map<String, Tree>> zeros(Tree wall, List<String> parameters, Map<String, Tree> base) {
        List<Map<String, Tree>> zeros = new ArrayList<>();
        parameters.stream()
                .filter(name -> wall.names(List.of(name)))
                .findFirst()
                .ifPresent(name -> {
                    Map<String, Tree> others = new HashMap<>(base);
                    others.remove(name);
                    for (Tree zero : zeros(wall.with(others), name)) {
                        Map<String, Tree> point = new HashMap<>(others);
                        point.put(name, zero);
                        zeros.add(point);
                    }
                });
        return zeros;
    }

    private static List<Tree> zeros(Tree wall, String name) {
        Function<Numeric, Numeric> value = x -> wall.value(Map.of(name, x), Set.of());
        List<Tree> zeros = new ArrayList<>(SIMPLE);
        zeros.removeIf(simple -> value.apply(simple.value()).isZero() != Truth.YES);
        if (wall.isPolynomialIn(List.of(name))) {
            for (Numeric x : Crossings.of(value)) {
                int denominator = Tree.denominator(x);
                if (denominator > 0) {
                    long numerator = Math.round(x.re() * denominator);
                    zeros.add(Tree.of(numerator + (denominator == 1 ? "" : "/" + denominator)));
                } else if (x.error() <= Tree.ROOT_ERROR * x.size()) {
                    zeros.add(Tree.rootOf(wall, x.re()));
                }
            }
        }
        return zeros;
    }
}
