package staircase.poly;

import java.util.List;
import staircase.poly.elimination.Units;

/** The numbers, and one irreducible polynomial, as units. */
record OneUnit(Polynomial unit) implements Units {
    @Override
    public Polynomial withoutUnits(Polynomial f) {
        return ExactDivision.withoutPowers(f, unit).primitive();
    }

    @Override
    public List<Polynomial> withoutCommonUnits(List<Polynomial> polynomials) {
        List<Polynomial> rest = polynomials;
        while (!rest.stream().allMatch(Polynomial::isZero)
                && rest.stream().allMatch(f -> ExactDivision.attempt(f, unit) != null)) {
            rest = rest.stream().map(f -> ExactDivision.of(f, unit)).toList();
        }
        return rest;
    }
}
