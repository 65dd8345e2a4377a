/** Exact numbers and their enclosures: rationals, big integers, balls and closed forms, computed alike on every engine. */
@NullMarked
package staircase.number;

import org.jspecify.annotations.NullMarked;
