package staircase.solve.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.ideal.DimensionProof;
import staircase.ideal.Ideals;
import staircase.ideal.ModularIdeal;
import staircase.modular.Field;
import staircase.modular.Unlucky;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.result.Argument;
import staircase.result.Doubt;
import staircase.rur.Representation;
import staircase.rur.RurProof;
import staircase.rur.Substitution;

/**
 * Proves what was lifted from primes, within one budget, and records the arguments. One proof that is not made leaves
 * the whole answer probable. No more are tried then, and each claim is checked modulo a fresh prime instead.
 */
public final class Prover {
    private final Workspace work;
    private final Budget budget;
    private final boolean exact;

    public Prover(Workspace work, Field field) {
        this.work = work;
        budget = work.budget(Allowance.PROOFS);
        exact = field.isFinite();
        if (exact) {
            work.argue(Argument.FINITE_FIELD);
        }
    }

    /** Whether every proof so far was made. */
    public boolean hasProvedAll() {
        return !work.evidence().doubts().contains(Doubt.UNPROVED);
    }

    /**
     * Makes a proof, if the budget allows and all before it were made.
     *
     * @param proof gives its argument; it throws {@link Unlucky} if it refutes the claim
     */
    public void prove(Function<Budget, Argument> proof) {
        verify(allowance -> work.argue(proof.apply(allowance)));
    }

    /** The same for a check that completes an earlier argument, and has none of its own. */
    public void verify(Consumer<Budget> check) {
        if (hasProvedAll() && !exact) {
            work.progress().begin("Proving");
            try {
                check.accept(budget);
            } catch (Budget.Exhausted tooMuch) {
                work.doubt(Doubt.UNPROVED);
            }
        }
    }

    /**
     * A part of the answer that is worked out with ideals, or nothing if it needs more than {@code allowed}. Their bases
     * are proved out of the budget for proofs.
     *
     * @param argument why the part is right if its ideals are
     */
    public <T> Optional<T> withIdeals(Budget allowed, Argument argument, Function<Ideals, T> part) {
        Ideals ideals = new Ideals(work.progress(), allowed, hasProvedAll() ? budget : Budget.of(0, work.progress()));
        try {
            T result = part.apply(ideals);
            if (!ideals.allProved()) {
                work.doubt(Doubt.UNPROVED);
            }
            work.argue(argument);
            return Optional.of(result);
        } catch (Budget.Exhausted tooMuch) {
            return Optional.empty();
        }
    }

    /** The same for a part that was asked for, and so has no limit. */
    public <T> T withIdeals(Argument argument, Function<Ideals, T> part) {
        return withIdeals(Budget.unlimited(work.progress()), argument, part).orElseThrow();
    }

    /** Allows proofs half of some work that the answer took. */
    public void earn(long units) {
        budget.grant(units / 2);
    }

    /** Proves the staircase, and with it status, dimension and degree. */
    public void proveStaircase(ModularIdeal ideal) {
        proveOrCheck(ideal, allowance -> {
            ideal.verified(allowance);
            return Argument.VERIFIED_BASIS;
        });
    }

    /** Proves status, dimension and free variables of a staircase that is not finite. */
    public void proveDimension(ModularIdeal ideal) {
        proveOrCheck(ideal, allowance -> switch (DimensionProof.of(ideal, allowance)) {
            case TOP_FORMS -> Argument.DIMENSION_BY_TOP_FORMS;
            case MEMBERS -> Argument.DIMENSION_BY_MEMBERS;
            case CONTRADICTION -> Argument.CONTRADICTION;
            case VERIFIED_BASIS -> Argument.VERIFIED_BASIS;
        });
    }

    private void proveOrCheck(ModularIdeal ideal, Function<Budget, Argument> proof) {
        prove(proof);
        if (!hasProvedAll()) {
            ideal.checkModuloAPrime();
        }
    }

    /** Proves that {@code basis} is the ideal's Gröbner basis for {@code order}. */
    public void proveBasis(ModularIdeal ideal, MonomialOrder order, List<Polynomial> basis) {
        proveStaircase(ideal);
        verify(allowance -> Unlucky.unless(
                ideal.verified(allowance).agreesWith(ideal.ring().withOrder(order), basis),
                "the lifted basis is not that of the ideal"));
    }

    /** Proves that a representation has exactly the ideal's solutions, with their multiplicities. */
    public void proveSolutions(ModularIdeal ideal, Representation representation) {
        proveChecked(ideal, representation);
        if (!hasProvedAll()) {
            checkSolutions(ideal, representation);
        }
    }

    /** What makes a representation probable: it solves the equations modulo a fresh prime. */
    public void checkSolutions(ModularIdeal ideal, Representation representation) {
        Unlucky.unless(
                new Substitution(representation, ideal.lifter()).isSoundModuloAPrime(ideal.generators()),
                "the representation does not solve the equations modulo a fresh prime");
    }

    /** The proof alone, for a caller that has {@linkplain #checkSolutions checked} the representation. */
    public void proveChecked(ModularIdeal ideal, Representation representation) {
        prove(allowance -> switch (RurProof.of(ideal, representation, allowance)) {
            case DEGREE_BOUND -> Argument.SOLUTIONS_BY_DEGREE_BOUND;
            case MEMBERS -> Argument.SOLUTIONS_BY_MEMBERS;
            case MULTIPLE_PART -> Argument.SOLUTIONS_BY_MULTIPLE_PART;
            case HERMITE_FORM -> Argument.SOLUTIONS_BY_HERMITE_FORM;
        });
    }
}
