package staircase.soak.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.Numeric;
import staircase.Tree;
import staircase.Truth;
import staircase.soak.trial.Line;
import staircase.soak.trial.SoakCase;

/** Solutions that are known without the solver: the planted point, simple points, and crossings in one unknown. */
final class Witnesses {
    private Witnesses() {}

    /** Points at which the trees surely hold, in any period of the angles. */
    static List<List<Numeric>> of(SoakCase request) {
        List<List<Numeric>> candidates = new ArrayList<>(product(request, name -> aroundPlanted(request, name)));
        candidates.addAll(product(request, name -> simpleValues(request, name)));
        if (request.unknowns().size() == 1) {
            for (Line line : request.lines()) {
                Tree difference = line.difference();
                Crossings.of(x -> difference.value(request.values(List.of(x)), request.unknowns()))
                        .forEach(x -> candidates.add(List.of(x)));
            }
        }
        return candidates.stream()
                .filter(point -> request.holds(point) == Truth.YES)
                .filter(point -> !request.listsRealOnly() || SoakCase.isReal(point) == Truth.YES)
                .toList();
    }

    private static List<Numeric> aroundPlanted(SoakCase request, String name) {
        Numeric planted = request.planted().get(name).value(request.parameterValues(), Set.of());
        int turns = request.angles().contains(name) ? 3 : 0;
        return multiples(2 * Math.PI, turns).stream()
                .map(planted::plus)
                .filter(Numeric::hasValue)
                .toList();
    }

    private static List<Numeric> simpleValues(SoakCase request, String name) {
        boolean angle = request.angles().contains(name);
        if (request.unknowns().size() > 1) {
            return angle ? multiples(Math.PI / 2, 4) : multiples(1, 2);
        }
        return angle ? multiples(Math.PI / 12, 72) : multiples(0.25, 24);
    }

    private static List<Numeric> multiples(double unit, int reach) {
        return IntStream.rangeClosed(-reach, reach)
                .mapToObj(k -> Numeric.of(k * unit))
                .toList();
    }

    private static List<List<Numeric>> product(SoakCase request, Function<String, List<Numeric>> values) {
        List<List<Numeric>> points = List.of(List.of());
        for (String name : request.unknowns()) {
            List<Numeric> next = values.apply(name);
            points = points.stream()
                    .flatMap(point -> next.stream()
                            .map(value -> Stream.concat(point.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        return points;
    }
}
