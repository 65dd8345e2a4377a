package staircase.ideal;

import java.util.stream.IntStream;
import staircase.control.Budget;
import staircase.groebner.LeadingIdeal;
import staircase.poly.Polynomial;

/**
 * Proves over Q what an infinite or empty staircase says: the dimension, and that its free variables are free.
 *
 * <p>Krull's theorem shows that they are free if there are just as many variables as free ones and equations together.
 * For then a component modulo p on which they are free has too small a dimension to be a whole component over Z, and lies
 * in one that p does not vanish on. A relation among them there would have a primitive multiple, and survive modulo p.
 */
public enum DimensionProof {
    /** Krull's theorem, and the dimension of the generators' top forms modulo a prime, which is an upper bound. */
    TOP_FORMS,
    /** Krull's theorem, and the same bound once some verified members of the ideal have joined the generators. */
    MEMBERS,
    /** Such members show that 1 is in the ideal. */
    CONTRADICTION,
    /** The whole staircase is that of a verified basis. */
    VERIFIED_BASIS;

    /**
     * Makes the proof, and says which argument it took.
     *
     * @throws staircase.modular.Unlucky if the staircase is wrong
     * @throws Budget.Exhausted if the proof would cost too much
     */
    public static DimensionProof of(ModularIdeal ideal, Budget budget) {
        LeadingIdeal leading = ideal.leading();
        if (leading.isUnit()) {
            ideal.proveBound(budget);
            return CONTRADICTION;
        }
        int dimension = leading.freeVariables(budget.progress()).size();
        if (dimension + ideal.generators().size() != ideal.ring().size()) {
            ideal.verified(budget);
            return VERIFIED_BASIS;
        }
        int[] weights = linearVariablesHeavy(ideal);
        if ((IntStream.of(weights).anyMatch(weight -> weight > 0) && ideal.topDimension(weights, budget) == dimension)
                || ideal.topDimension(budget) == dimension) {
            return TOP_FORMS;
        }
        ideal.proveBound(budget);
        return MEMBERS;
    }

    /** Extra weights under which an equation that is solved for a variable has that variable as its top form. */
    private static int[] linearVariablesHeavy(ModularIdeal ideal) {
        int heavy =
                ideal.generators().stream().mapToInt(Polynomial::degree).max().orElse(0);
        return IntStream.range(0, ideal.ring().size())
                .map(i -> ideal.generators().stream().allMatch(f -> f.degree(i) <= 1) ? heavy : 0)
                .toArray();
    }
}
