/**
 * Numbers: rationals, prime fields, Chinese remaindering, rational reconstruction and balls, with the loop that lifts
 * images modulo primes to the rationals. Also what every layer above shares: refusals, budgets and progress.
 */
@NullMarked
package staircase.number;

import org.jspecify.annotations.NullMarked;
