package staircase.solve.proof;

import java.util.List;
import java.util.function.ToIntFunction;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.ideal.ModularIdeal;
import staircase.number.RationalVector;
import staircase.poly.Condition;
import staircase.poly.Polynomial;
import staircase.quotient.Inertia;
import staircase.roots.Solutions;
import staircase.rur.Representation;
import staircase.rur.Rur;

/** The rank and signature of Hermite's form over Q, by exact elimination or, where that is too slow, from the solutions. */
public final class ProvedInertia {
    private ProvedInertia() {}

    /** For the matrix of the traces of h times two monomials. */
    public static Inertia of(List<RationalVector> matrix, Polynomial h, ModularIdeal ideal, Prover prover) {
        try {
            return Inertia.of(matrix, Allowance.INERTIA.budget(ideal.lifter().progress()));
        } catch (Budget.Exhausted tooLarge) {
            // Hermite's theorem, read backwards.
            Representation rur = Rur.of(ideal, null);
            prover.proveSolutions(ideal, rur);
            Solutions solutions = new Solutions(rur, 1, ideal.lifter());
            ToIntFunction<Condition.Relation> count =
                    relation -> solutions.count(List.of(new Condition(h, relation)), false);
            return new Inertia(
                    count.applyAsInt(Condition.Relation.NOT_EQUAL),
                    count.applyAsInt(Condition.Relation.GREATER) - count.applyAsInt(Condition.Relation.LESS));
        }
    }
}
