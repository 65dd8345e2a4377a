package staircase.result;

import java.util.Optional;
import staircase.groebner.LeadingIdeal;
import staircase.poly.Ring;
import staircase.rur.Representation;

/**
 * What is known of the quotient by the ideal of a finite system.
 *
 * @param staircase in grevlex
 * @param distinct the number of solutions in the algebraic closure
 * @param rur missing only over a field that is too small for one
 */
public record QuotientAlgebra(Ring ring, LeadingIdeal staircase, int distinct, Optional<Representation> rur) {
    /** The number of solutions with multiplicity. */
    public int degree() {
        return staircase.degree().intValue();
    }
}
