package staircase.points;

import java.util.List;
import staircase.poly.Monomial;

/**
 * The monomials on both sides of a staircase, each list ascending.
 *
 * @param standard the monomial basis
 * @param leading the leading monomials of the reduced basis
 */
public record Shape(List<Monomial> standard, List<Monomial> leading) {}
