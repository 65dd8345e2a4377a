/**
 * What the solver shares with the tasks on ideals: the record of one request's evidence and omissions, the proofs of
 * what was lifted from primes, and the retries after unlucky primes.
 */
@NullMarked
package staircase.solve.proof;

import org.jspecify.annotations.NullMarked;
