/**
 * Univariate representations of the solutions of a finite system, and their proofs. The rational one follows Rouillier,
 * Solving zero-dimensional systems through the rational univariate representation; the polynomial one Ma, Sun and
 * Wang, Computing polynomial univariate representations of zero-dimensional ideals by Gröbner basis.
 */
@NullMarked
package staircase.rur;

import org.jspecify.annotations.NullMarked;
