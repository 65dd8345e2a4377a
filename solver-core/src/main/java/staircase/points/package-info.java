/**
 * Finite point sets, after Gao, Rodrigues and Stroomer, "Gröbner basis structure of finite sets of points": delta sets
 * from the tree of the points, vanishing ideals, interpolation, and the splitting of a system by its fibre sizes.
 *
 * <p>As in the paper, a point's <em>last</em> coordinate is the largest variable. A ring lists its variables largest
 * first, so coordinate k of n is variable n - 1 - k.
 */
@NullMarked
package staircase.points;

import org.jspecify.annotations.NullMarked;
