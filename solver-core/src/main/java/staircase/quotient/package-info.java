/**
 * The quotient of the polynomial ring by an ideal: multiplication matrices, traces and Hermite's forms (Rouillier,
 * Solving zero-dimensional systems through the rational univariate representation), modulo a prime and exactly.
 */
@NullMarked
package staircase.quotient;

import org.jspecify.annotations.NullMarked;
