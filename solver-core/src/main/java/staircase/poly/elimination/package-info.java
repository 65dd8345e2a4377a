/**
 * Elimination on polynomials without fractions: subresultants, resultants and Bareiss's row reduction, and the fractions of
 * polynomials that their results are used in.
 */
@NullMarked
package staircase.poly.elimination;

import org.jspecify.annotations.NullMarked;
