/**
 * The way back from a reduced system: which of its solutions are true, and what they are in the variables that were
 * typed. {@link staircase.reduction.back.WayBack} is the entry. It works on polynomials and enclosures, and compares no
 * printed formulas.
 */
@NullMarked
package staircase.reduction.back;

import org.jspecify.annotations.NullMarked;
