package staircase.reduction.back;

import java.util.List;
import staircase.poly.Polynomial;

/**
 * The solutions of a problem for general values of its parameters, in the variables that were typed.
 *
 * @param dimension -1 if there are none, and 0 if they are finitely many
 * @param free a largest set of free variables, if they are infinitely many
 * @param unless polynomials in the parameters, off whose zeros all this holds
 * @param collisions those of {@code unless} where the families still give all solutions, but some may coincide
 * @param sifted whether the reduced system has solutions that are not true ones. Infinitely many are then those of the
 *     reduced system, of which few or none may be true
 */
public record GeneralSolution(
        int dimension,
        List<String> free,
        List<SolvedFamily> families,
        List<Polynomial> unless,
        List<Polynomial> collisions,
        boolean sifted) {
    /** How many solutions the families give at most. */
    public int distinct() {
        return families.stream().mapToInt(SolvedFamily::count).sum();
    }

    /** The same with multiplicities. */
    public int degree() {
        return families.stream()
                .mapToInt(family -> family.count() * family.multiplicity())
                .sum();
    }

    /** Whether every row of every family is a solution, so that their number does not depend on the values. */
    public boolean isUnconditional() {
        return families.stream().noneMatch(SolvedFamily::conditional);
    }
}
