/** Reading systems and point sets as people write them, and printing polynomials. */
@NullMarked
package staircase.syntax;

import org.jspecify.annotations.NullMarked;
