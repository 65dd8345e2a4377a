package staircase.family;

import java.util.List;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;

/**
 * The solutions of a system for almost all values of its parameters. It is proved to hold wherever no polynomial of {@link #unless} vanishes, and no {@linkplain Family#provisos proviso} of a family.
 */
public sealed interface GenericSolution {
    /**
     * Solves a system over Q with at least one unknown. Of its conditions, those with {@code !=} are applied.
     *
     * @throws Budget.Exhausted if the arithmetic's budget runs out
     */
    static GenericSolution of(PolynomialSystem system, Arithmetic exact) {
        return new GenericSolver(system, exact).solve();
    }

    /** Irreducible polynomials in the parameters, in the system's ring, simplest first. */
    List<Polynomial> unless();

    /** There is no solution. */
    record None(List<Polynomial> unless) implements GenericSolution {}

    /**
     * There are infinitely many.
     *
     * @param freeVariables a largest independent set of unknowns
     * @param families all solutions, with the free variables before the parameters, if the equations amount to linear
     *     ones and there are no conditions; otherwise empty
     */
    record Infinite(List<Integer> freeVariables, List<Family> families, List<Polynomial> unless)
            implements GenericSolution {}

    /**
     * There are finitely many, which are distinct and vary continuously with the parameters.
     *
     * @param collisions those of {@code unless} where the families still give all solutions, but some may coincide
     * @param hiding where these vanish, a square root may be multiplied by zero, and so give a real solution although its
     *     radicand is negative. Each is one of {@code unless}, or vanishes in that way only where one of those does
     */
    record Finite(List<Family> families, List<Polynomial> unless, List<Polynomial> collisions, List<Polynomial> hiding)
            implements GenericSolution {
        public int distinct() {
            return families.stream().mapToInt(Family::count).sum();
        }

        public int degree() {
            return families.stream()
                    .mapToInt(family -> family.count() * family.multiplicity())
                    .sum();
        }
    }
}
