/**
 * Enclosing the real and complex solutions of a univariate representation over Q, and deciding exactly which
 * coordinates are zero, rational or quadratic and which conditions hold. Floating point only guides: it uses operations
 * that IEEE 754 fixes, and every enclosure rests on error bounds.
 */
@NullMarked
package staircase.roots;

import org.jspecify.annotations.NullMarked;
