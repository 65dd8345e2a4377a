package staircase.groebner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.poly.Monomial;

/** Finds the fewest variables that meet every corner, by branch and bound. The other variables are independent. */
final class IndependentSet {
    private IndependentSet() {}

    static List<Integer> largest(int variables, List<Monomial> corners, Progress progress) {
        List<List<Integer>> supports = corners.stream()
                .map(corner -> IntStream.range(0, variables)
                        .filter(i -> corner.exponent(i) > 0)
                        .boxed()
                        .toList())
                .distinct()
                .toList();
        List<Integer> cover = Objects.requireNonNull(smallestCover(supports, variables + 1, progress));
        return IntStream.range(0, variables)
                .filter(i -> !cover.contains(i))
                .boxed()
                .toList();
    }

    /** A smallest cover, or null if none has fewer than {@code bound} variables. */
    private static @Nullable List<Integer> smallestCover(List<List<Integer>> unsorted, int bound, Progress progress) {
        progress.worked(1000L * unsorted.size());
        List<List<Integer>> supports =
                unsorted.stream().sorted(Comparator.comparingInt(List::size)).toList();
        if (disjointCount(supports) >= bound) {
            return null;
        }
        if (supports.isEmpty()) {
            return new ArrayList<>();
        }
        List<List<Integer>> linked = linkedToFirst(supports);
        if (linked.size() < supports.size()) {
            List<Integer> first = smallestCover(linked, bound, progress);
            List<Integer> rest = first == null
                    ? null
                    : smallestCover(
                            supports.stream().filter(s -> !linked.contains(s)).toList(),
                            bound - first.size(),
                            progress);
            if (first != null && rest != null) {
                rest.addAll(first);
            }
            return rest;
        }
        List<Integer> best = null;
        for (Integer variable : supports.get(0)) {
            List<Integer> rest = smallestCover(
                    supports.stream().filter(s -> !s.contains(variable)).toList(),
                    (best == null ? bound : best.size()) - 1,
                    progress);
            if (rest != null) {
                rest.add(variable);
                best = rest;
            }
            // Later branches leave this variable out.
            supports = supports.stream()
                    .map(s ->
                            s.stream().filter(other -> !other.equals(variable)).toList())
                    .toList();
            if (supports.stream().anyMatch(List::isEmpty)) {
                break;
            }
        }
        return best;
    }

    /** The supports that a chain of shared variables joins to the first. */
    private static List<List<Integer>> linkedToFirst(List<List<Integer>> supports) {
        Set<Integer> reached = new HashSet<>(supports.get(0));
        for (boolean grew = true; grew; ) {
            grew = false;
            for (List<Integer> support : supports) {
                grew |= support.stream().anyMatch(reached::contains) && reached.addAll(support);
            }
        }
        return supports.stream().filter(reached::containsAll).toList();
    }

    /** The size of a set of disjoint supports, each of which needs a variable of its own. */
    private static int disjointCount(List<List<Integer>> supports) {
        Set<Integer> taken = new HashSet<>();
        int count = 0;
        for (List<Integer> support : supports) {
            if (support.stream().noneMatch(taken::contains)) {
                taken.addAll(support);
                count++;
            }
        }
        return count;
    }
}
