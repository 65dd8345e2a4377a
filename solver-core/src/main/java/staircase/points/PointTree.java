package staircase.points;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import staircase.number.SeededRandom;

/**
 * The tree T(P) of Gao, Rodrigues and Stroomer, Section 4. A node at level k stands for the points that share their
 * first k coordinates, and is named by the first of those points.
 */
public final class PointTree {
    private final PointSet points;

    /** Entry [k][p] is the node at level k above point p. */
    private final int[][] nodes;

    public PointTree(PointSet points) {
        this.points = points;
        nodes = new int[points.dimension() + 1][];
        nodes[0] = new int[points.size()];
        KeyIndex index = new KeyIndex(points.size());
        int count = 1;
        for (int level = 0; level < points.dimension(); level++) {
            int[] parents = nodes[level];
            int[] children = count == points.size() ? parents : new int[points.size()];
            if (count < points.size()) {
                count = branch(level, children, index);
            }
            nodes[level + 1] = children;
        }
    }

    /** Fills in the level below {@code level}, and returns the number of its nodes. */
    private int branch(int level, int[] children, KeyIndex index) {
        index.clear();
        int[] parents = nodes[level];
        int count = 0;
        for (int p = 0; p < children.length; p++) {
            int parent = parents[p];
            long label = points.code(p, level);
            children[p] = index.firstLike(
                    SeededRandom.mix(parent, label), p, q -> parents[q] == parent && points.code(q, level) == label);
            count += children[p] == p ? 1 : 0;
        }
        return count;
    }

    public PointSet points() {
        return points;
    }

    int node(int level, int point) {
        return nodes[level][point];
    }

    /** The points below each node of a level. */
    public List<List<Integer>> level(int level) {
        return split(IntStream.range(0, points.size()).boxed().toList(), level);
    }

    /** Some of the points, grouped by their node at a level. */
    public List<List<Integer>> split(List<Integer> some, int level) {
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        for (int point : some) {
            groups.computeIfAbsent(node(level, point), unused -> new ArrayList<>())
                    .add(point);
        }
        return List.copyOf(groups.values());
    }

    /** For each size, the number of fibres that have it when the last coordinate is projected away. */
    public SortedMap<Integer, Integer> fibreCounts() {
        int[] sizes = new int[points.size()];
        for (int node : nodes[points.dimension() - 1]) {
            sizes[node]++;
        }
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        for (int size : sizes) {
            if (size > 0) {
                counts.put(size, counts.getOrDefault(size, 0) + 1);
            }
        }
        return counts;
    }
}
