/**
 * The last check of an answer: {@link staircase.check.LastCheck} puts what a report prints into the trees that were typed.
 * It shares no arithmetic with the reduction or the solver, so a fault of theirs cannot hide itself here.
 */
@NullMarked
package staircase.check;

import org.jspecify.annotations.NullMarked;
