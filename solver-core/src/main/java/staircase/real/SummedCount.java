package staircase.real;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import staircase.control.Budget;
import staircase.family.GenericSolution;
import staircase.number.Rational;
import staircase.poly.Factors;
import staircase.poly.Polynomial;
import staircase.poly.algebraic.RealRoot;

/** The first of some sums of counts that is not zero. It can change only where one of those counts does. */
final class SummedCount implements FibreCount {
    private final List<List<Regions.Summand>> sums;
    private final Map<RealCounter, FibreCount> counts = new LinkedHashMap<>();
    private final List<Polynomial> boundary;
    private final List<Polynomial> walls;

    SummedCount(List<List<Regions.Summand>> sums, Budget budget) {
        this.sums = sums;
        sums.forEach(sum -> sum.forEach(summand ->
                counts.computeIfAbsent(summand.counter(), counter -> count(counter, summand.generic(), budget))));
        boundary = union(FibreCount::boundary);
        walls = union(FibreCount::walls);
    }

    private static FibreCount count(RealCounter counter, GenericSolution generic, Budget budget) {
        return generic instanceof GenericSolution.Infinite
                ? ProjectedCount.of(counter, budget)
                : FamilyCount.of(
                        counter,
                        generic instanceof GenericSolution.Finite finite ? finite.families() : List.of(),
                        generic.unless(),
                        budget);
    }

    private List<Polynomial> union(Function<FibreCount, List<Polynomial>> part) {
        List<Polynomial> all = counts.values().stream()
                .flatMap(count -> part.apply(count).stream())
                .toList();
        return counts.size() == 1
                ? all
                : all.stream()
                        .map(Polynomial::primitive)
                        .distinct()
                        .sorted(Factors.SIMPLEST_FIRST)
                        .toList();
    }

    @Override
    public List<Polynomial> boundary() {
        return boundary;
    }

    @Override
    public List<Polynomial> walls() {
        return walls;
    }

    @Override
    public List<Polynomial> hints(Budget budget) {
        return counts.values().stream()
                .flatMap(count -> count.hints(budget).stream())
                .toList();
    }

    @Override
    public int at(List<Rational> point, Budget budget) {
        return total(counter -> Objects.requireNonNull(counts.get(counter)).at(point, budget));
    }

    /** As {@link RealCounter#countsAt}. */
    List<Integer> atRoots(List<RealRoot> conjugates, Budget budget) {
        Map<RealCounter, List<Integer>> known = new HashMap<>();
        return IntStream.range(0, conjugates.size())
                .mapToObj(k ->
                        total(counter -> known.computeIfAbsent(counter, unused -> counter.countsAt(conjugates, budget))
                                .get(k)))
                .toList();
    }

    private int total(ToIntFunction<RealCounter> count) {
        for (List<Regions.Summand> sum : sums) {
            long total = 0;
            for (Regions.Summand summand : sum) {
                total += (long) summand.times() * count.applyAsInt(summand.counter());
            }
            if (total > 0) {
                return (int) Math.min(total, Region.INFINITE);
            }
        }
        return 0;
    }
}
