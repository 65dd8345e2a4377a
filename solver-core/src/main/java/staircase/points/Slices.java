package staircase.points;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import staircase.poly.Monomial;

/**
 * A node of the point tree that branches, laid out for interpolation. Its points hold consecutive places, slice after
 * slice; a slice is a child, on which coordinate {@code level} is constant. A single point has no slices.
 *
 * @param columns the elements of the slices' delta sets, descending
 */
record Slices(int level, int from, int to, List<Slices> slices, List<Column> columns) {
    /**
     * One element of the slices' delta sets, which the merge multiplies by the powers of the coordinate.
     *
     * @param places the points that carry it, one from each slice that has it, in the order of those powers
     * @param lacking the slices that do not have it
     * @param index numbers the columns of the whole tree
     */
    record Column(Monomial monomial, List<Integer> places, List<Slices> lacking, int index) {}

    /** The layout of a whole tree: its root, and the point at each place. */
    static final class Layout {
        private final DeltaSet delta;
        private final List<Integer> points = new ArrayList<>();
        private final List<Slices> branching = new ArrayList<>();
        private final Slices root;
        private int columnCount;

        Layout(DeltaSet delta) {
            this.delta = delta;
            root = node(IntStream.range(0, delta.tree().points().size()).boxed().toList(), 0);
        }

        private Slices node(List<Integer> below, int level) {
            int from = points.size();
            if (below.size() == 1) {
                points.add(below.get(0));
                return new Slices(level, from, from + 1, List.of(), List.of());
            }
            List<List<Integer>> children = delta.tree().split(below, level + 1);
            if (children.size() == 1) {
                return node(below, level + 1);
            }
            List<Slices> slices = new ArrayList<>();
            for (List<Integer> child : children) {
                slices.add(node(child, level + 1));
            }
            Slices node = new Slices(level, from, points.size(), slices, columns(level, from, slices));
            branching.add(node);
            return node;
        }

        private List<Column> columns(int level, int from, List<Slices> slices) {
            Map<Integer, List<Integer>> byTail = new TreeMap<>(Comparator.reverseOrder());
            for (int place = from; place < points.size(); place++) {
                byTail.computeIfAbsent(delta.rank(level + 1, point(place)), unused -> new ArrayList<>())
                        .add(place);
            }
            List<Column> columns = new ArrayList<>();
            for (List<Integer> places : byTail.values()) {
                List<Slices> lacking = new ArrayList<>();
                int next = 0;
                for (Slices slice : slices) {
                    if (next < places.size() && places.get(next) < slice.to()) {
                        next++;
                    } else {
                        lacking.add(slice);
                    }
                }
                places.sort(Comparator.comparingInt(place -> delta.rank(level, point(place))));
                columns.add(new Column(delta.carried(level + 1, point(places.get(0))), places, lacking, columnCount++));
            }
            return columns;
        }

        Slices root() {
            return root;
        }

        /** The nodes that have slices, in the order of their columns' indices. */
        List<Slices> branching() {
            return branching;
        }

        int point(int place) {
            return points.get(place);
        }

        /** The index in the monomial basis of the monomial that the point at a place carries. */
        int monomialIndex(int place) {
            return delta.rank(0, point(place));
        }
    }
}
