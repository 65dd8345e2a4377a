/** The way back from a reduced system: which of its solutions are true, and their values in the variables that were typed. */
@NullMarked
package staircase.reduction.back;

import org.jspecify.annotations.NullMarked;
