package staircase.solve;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.family.GenericSolution;
import staircase.poly.Arithmetic;
import staircase.poly.PolynomialSystem;
import staircase.solve.proof.Workspace;

/** The generic solutions of one request's systems. Formulas, real counts and branches often ask for the same one. */
final class GenericSolutions {
    private final Workspace work;
    private final Map<PolynomialSystem, Optional<GenericSolution>> known = new HashMap<>();

    GenericSolutions(Workspace work) {
        this.work = work;
    }

    /** The solution under the conditions {@code !=}, or nothing if it is over budget. */
    Optional<GenericSolution> of(PolynomialSystem system) {
        return of(system, work.budget(Allowance.GENERAL_ANSWER));
    }

    /** The same within a budget that the caller also spends on other things. */
    Optional<GenericSolution> of(PolynomialSystem system, Budget budget) {
        return known.computeIfAbsent(
                system.withConditions(system.conditions().stream()
                        .filter(c -> !c.relation().isOrder())
                        .toList()),
                unused -> {
                    try {
                        return Optional.of(GenericSolution.of(system, new Arithmetic(budget, work.progress())));
                    } catch (Budget.Exhausted tooMuch) {
                        return Optional.empty();
                    }
                });
    }
}
