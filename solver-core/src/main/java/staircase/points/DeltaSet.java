package staircase.points;

import java.util.ArrayList;
import staircase.number.SeededRandom;
import staircase.poly.Monomial;

/**
 * The delta set of a point set for the lex order with the last coordinate largest. It compares coordinates for equality
 * only (Gao, Rodrigues and Stroomer, Theorem 8), in time linear in their number.
 *
 * <p>The paper builds a set at each node. Here each point carries one element of its node's set, and a whole level is
 * merged at once: of the points below a node that carry the same element a, the j-th goes on to carry (j, a).
 */
public final class DeltaSet {
    private final PointTree tree;
    private final int dimension;

    /** Entry [k][p] is the rank, among all such tails, of the exponents of coordinates k and up that point p carries. */
    private final int[][] tails;

    /** The tails at level k that extend tail t of level k + 1 run from {@code starts[k][t]} to the next start. */
    private final int[][] starts;

    public DeltaSet(PointTree tree) {
        this.tree = tree;
        dimension = tree.points().dimension();
        tails = new int[dimension + 1][];
        starts = new int[dimension][];
        tails[dimension] = new int[tree.points().size()];
        KeyIndex index = new KeyIndex(tree.points().size());
        int count = 1;
        for (int level = dimension - 1; level >= 0; level--) {
            merge(level, count, index);
            count = starts[level][count];
        }
    }

    private void merge(int level, int tailCount, KeyIndex index) {
        int[] carried = tails[level + 1];
        int[] exponents = new int[carried.length];
        int[] seen = new int[carried.length];
        int[] start = new int[tailCount + 1];
        index.clear();
        for (int p = 0; p < carried.length; p++) {
            int node = tree.node(level, p);
            int tail = carried[p];
            int first = index.firstLike(
                    SeededRandom.mix(node, tail), p, q -> carried[q] == tail && tree.node(level, q) == node);
            exponents[p] = seen[first]++;
            start[tail + 1] = Math.max(start[tail + 1], exponents[p] + 1);
        }
        for (int tail = 0; tail < tailCount; tail++) {
            start[tail + 1] += start[tail];
        }
        for (int p = 0; p < carried.length; p++) {
            exponents[p] += start[carried[p]];
        }
        tails[level] = exponents;
        starts[level] = start;
    }

    public PointTree tree() {
        return tree;
    }

    /** The lex rank of the element that a point carries at a level. At level 0 it is its place in the monomial basis. */
    int rank(int level, int point) {
        return tails[level][point];
    }

    /** The element that a point carries in the delta set of its node at a level. */
    public Monomial carried(int level, int point) {
        int[] exponents = new int[dimension];
        for (int k = level; k < dimension; k++) {
            exponents[dimension - 1 - k] = tails[k][point] - starts[k][tails[k + 1][point]];
        }
        return Monomial.of(exponents);
    }

    /** The monomial basis and the co-minimal elements (Corollaries 10 and 11). */
    public Shape shape() {
        Shape shape = new Shape(new ArrayList<>(), new ArrayList<>());
        walk(dimension - 1, 0, new int[dimension], new int[dimension][dimension], 0, shape);
        return shape;
    }

    /**
     * Lists what lies above one tail, in ascending order.
     *
     * @param below at each level, the tails that are one lower in one exponent; {@code belowCount} at this level
     */
    private void walk(int level, int tail, int[] exponents, int[][] below, int belowCount, Shape shape) {
        int[] start = starts[level];
        int variable = dimension - 1 - level;
        int length = start[tail + 1] - start[tail];
        for (int j = 0; j < length; j++) {
            exponents[variable] = j;
            if (level == 0) {
                shape.standard().add(Monomial.of(exponents));
                continue;
            }
            for (int k = 0; k < belowCount; k++) {
                below[level - 1][k] = start[below[level][k]] + j;
            }
            below[level - 1][belowCount] = start[tail] + j - 1;
            walk(level - 1, start[tail] + j, exponents, below, belowCount + (j > 0 ? 1 : 0), shape);
        }
        boolean coMinimal = true;
        for (int k = 0; k < belowCount; k++) {
            coMinimal &= start[below[level][k] + 1] - start[below[level][k]] > length;
        }
        if (coMinimal) {
            exponents[variable] = length;
            shape.leading().add(Monomial.of(exponents));
        }
        exponents[variable] = 0;
    }
}
