/**
 * Elimination on polynomials without fractions: subresultants, resultants and Bareiss's row reduction, with the counted
 * arithmetic and the fractions of polynomials that they and their users share.
 */
@NullMarked
package staircase.poly.elimination;

import org.jspecify.annotations.NullMarked;
