/** Equations with denominators, roots, angles and constants, as polynomials with helpers. {@link staircase.reduction.Reducer} makes the {@link staircase.reduction.Reduction}. */
@NullMarked
package staircase.reduction;

import org.jspecify.annotations.NullMarked;
