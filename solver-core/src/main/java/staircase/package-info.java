/**
 * The entry point: {@link staircase.Staircase} turns a {@link staircase.Request} into a report. The public types of
 * this package and of {@code staircase.report} are the public API; the other packages may change in any release.
 */
@NullMarked
package staircase;

import org.jspecify.annotations.NullMarked;
