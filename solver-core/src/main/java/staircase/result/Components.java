package staircase.result;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import staircase.poly.Polynomial;
import staircase.reduction.back.ListedSolution;
import staircase.reduction.back.SolvedFamily;
import staircase.variety.Geometry;

/**
 * The irreducible components of the equations, largest first.
 *
 * @param isolated the solutions on those of dimension 0 that meet the conditions
 */
public record Components(List<Component> list, List<ListedSolution> isolated) {
    /**
     * One component.
     *
     * @param basis of its prime ideal
     * @param free as many variables as its dimension
     * @param excluded whether a condition fails on all of it
     * @param family the other variables in terms of the free ones
     */
    public record Component(
            List<Polynomial> basis,
            Geometry geometry,
            BigInteger degree,
            List<String> free,
            boolean excluded,
            Optional<SolvedFamily> family) {
        public int dimension() {
            return free.size();
        }

        public Component with(List<String> freeVariables, SolvedFamily solved) {
            return new Component(basis, geometry, degree, freeVariables, excluded, Optional.of(solved));
        }
    }
}
