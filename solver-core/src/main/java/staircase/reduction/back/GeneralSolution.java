package staircase.reduction.back;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import staircase.family.GenericSolution;
import staircase.modular.Field;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.reduction.SignCases;

/**
 * The solutions of a problem for general values of its parameters, in the variables that were typed.
 *
 * @param dimension -1 if there are none, and 0 if they are finitely many. Unless they were sifted, it ignores inequalities
 * @param free a largest set of free variables, if they are infinitely many
 * @param unless polynomials in the parameters, off whose zeros all this holds
 * @param collisions those of {@code unless} where the families still give all solutions, but some may coincide
 * @param sifted whether the reduced system has solutions that are not true ones. Infinitely many are then those of the
 *     reduced system, of which few or none may be true
 * @param count of finitely many, if it does not depend on the values. Unless they were sifted, it is that of the complex
 *     solutions, whatever inequalities were typed
 */
public record GeneralSolution(
        int dimension,
        List<String> free,
        List<SolvedFamily> families,
        List<Polynomial> unless,
        List<Polynomial> collisions,
        boolean sifted,
        Optional<Count> count) {
    /**
     * A number of solutions.
     *
     * @param degree their number with multiplicities
     */
    public record Count(int distinct, int degree) {
        static Count of(GenericSolution.Finite finite) {
            return new Count(finite.distinct(), finite.degree());
        }

        /** Nothing unless every row of every family is a solution. */
        static Optional<Count> of(List<SolvedFamily> families) {
            return families.stream().anyMatch(SolvedFamily::conditional)
                    ? Optional.empty()
                    : Optional.of(new Count(
                            families.stream().mapToInt(SolvedFamily::count).sum(),
                            families.stream()
                                    .mapToInt(family -> family.count() * family.multiplicity())
                                    .sum()));
        }
    }

    /** The answer for all the cases of a {@link SignCases}, from one for each. Their rows say where they hold. */
    static GeneralSolution joined(List<GeneralSolution> cases) {
        GeneralSolution largest = Collections.max(cases, Comparator.comparingInt(GeneralSolution::dimension));
        if (cases.size() == 1) {
            return largest;
        }
        Ring ring = new Ring(
                Field.Q,
                cases.stream()
                        .flatMap(one -> one.unless.stream())
                        .flatMap(f -> f.ring().names().stream())
                        .distinct()
                        .toList(),
                MonomialOrder.GREVLEX);
        UnaryOperator<Polynomial> shared = f -> f.into(ring).primitive();
        List<Polynomial> unless = cases.stream()
                .flatMap(one -> one.unless.stream())
                .map(shared)
                .distinct()
                .toList();
        List<Polynomial> failures = cases.stream()
                .flatMap(one -> one.unless.stream().filter(f -> !one.collisions.contains(f)))
                .map(shared)
                .toList();
        List<SolvedFamily> families = largest.dimension > 0
                ? List.of()
                : cases.stream().flatMap(one -> one.families.stream()).toList();
        return new GeneralSolution(
                largest.dimension,
                largest.free,
                families,
                unless,
                unless.stream()
                        .filter(f -> largest.dimension == 0 && !failures.contains(f))
                        .toList(),
                true,
                largest.dimension == 0 ? Count.of(families) : Optional.empty());
    }

    /** How many solutions the families give at most. */
    public int rows() {
        return families.stream().mapToInt(SolvedFamily::count).sum();
    }

    /** Whether every row of every family is a solution, so that their number does not depend on the values. */
    public boolean isUnconditional() {
        return families.stream().noneMatch(SolvedFamily::conditional);
    }
}
