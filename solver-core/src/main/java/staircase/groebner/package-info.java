/**
 * Gröbner bases: Faugère's F4 modulo a prime with a trace that other primes replay (Traverso, Gröbner trace
 * algorithms), exact division and Buchberger's algorithm, change of order, and staircases.
 */
@NullMarked
package staircase.groebner;

import org.jspecify.annotations.NullMarked;
