package staircase.reduction.back;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.expression.Expression;
import staircase.family.Extension;
import staircase.family.Family;
import staircase.poly.Arithmetic;
import staircase.poly.Condition;
import staircase.poly.Polynomial;
import staircase.poly.elimination.Fraction;

/** The inequalities that the families of a branch carry. Only a number decides one, so that no exception is needed. */
final class BranchProvisos {
    private BranchProvisos() {}

    /**
     * Those that a family must carry, or nothing if it fails one at all values.
     *
     * @param typed the comparison that each condition was made from
     */
    static Optional<List<SolvedFamily.Proviso>> of(
            Family family, List<Condition> conditions, List<Expression.Comparison> typed, Progress progress) {
        List<SolvedFamily.Proviso> provided = new ArrayList<>();
        for (int k = 0; k < conditions.size(); k++) {
            Condition condition = conditions.get(k);
            Optional<Boolean> holds = !condition.relation().isOrder()
                    ? Optional.of(true)
                    : Budget.unlimited(progress)
                            .attempt(
                                    Allowance.BRANCH_FORMULAS.work(),
                                    budget -> family.value(condition.polynomial(), new Arithmetic(budget, progress)))
                            .flatMap(value -> holds(value, condition.relation(), family.field()));
            if (holds.isEmpty()) {
                provided.add(new SolvedFamily.Proviso.AsTyped(typed.get(k)));
            } else if (!holds.get()) {
                return Optional.empty();
            }
        }
        return Optional.of(provided);
    }

    /** The answer for a rational number, and for one with the square root of a negative number. */
    private static Optional<Boolean> holds(Fraction value, Condition.Relation order, Extension field) {
        Polynomial above = value.numerator();
        if (!value.isZero() && !value.denominator().isConstant()) {
            return Optional.empty();
        } else if (above.isConstant()) {
            return Optional.of(order.holdsFor(above.constantTerm().signum()
                    * value.denominator().constantTerm().signum()));
        }
        boolean imaginary = field.isTower()
                && !field.relations().isEmpty()
                && field.radicand(0).isConstant()
                && field.radicand(0).constantTerm().signum() < 0
                && above.coefficientsIn(0).stream().allMatch(Polynomial::isConstant);
        return imaginary ? Optional.of(false) : Optional.empty();
    }
}
