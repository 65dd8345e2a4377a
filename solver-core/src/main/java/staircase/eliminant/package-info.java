/**
 * Sheng-Ming Ma's "A new type of bases for zero-dimensional ideals". Polynomials in the smallest variable z serve as
 * coefficients, which gives the eliminant and a decomposition of the ideal without ever inverting one of them. Section
 * and algorithm numbers are the paper's.
 */
@NullMarked
package staircase.eliminant;

import org.jspecify.annotations.NullMarked;
