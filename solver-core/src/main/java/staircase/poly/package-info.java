/**
 * Polynomials: monomials and their orders, sparse polynomials in many variables over Q or GF(p), and dense ones in one
 * variable, with gcds, subresultants and factoring. Fractions of polynomials, and elimination on their matrices.
 */
@NullMarked
package staircase.poly;

import org.jspecify.annotations.NullMarked;
