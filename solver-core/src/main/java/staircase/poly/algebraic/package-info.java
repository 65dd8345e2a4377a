/** Real algebraic numbers, isolated by Descartes' rule of signs (Collins and Akritas), with exact order and sign. */
@NullMarked
package staircase.poly.algebraic;

import org.jspecify.annotations.NullMarked;
