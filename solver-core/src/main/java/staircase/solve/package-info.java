/**
 * The one solver. {@link staircase.solve.Solver} follows a {@link staircase.solve.Plan}: it solves the polynomial system
 * of a reduction, whether or not that has helpers, and takes the solutions back to what was typed. It returns records,
 * and knows neither reports nor printers.
 */
@NullMarked
package staircase.solve;

import org.jspecify.annotations.NullMarked;
