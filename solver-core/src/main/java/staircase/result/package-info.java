/**
 * What the solver found, as records and without a sentence: a {@link staircase.result.SolutionSet}, the {@link
 * staircase.result.Evidence} for it, and each {@link staircase.result.Omission}.
 */
@NullMarked
package staircase.result;

import org.jspecify.annotations.NullMarked;
