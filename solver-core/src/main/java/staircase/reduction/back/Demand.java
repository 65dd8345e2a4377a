package staircase.reduction.back;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.expression.Expression;
import staircase.poly.Condition;
import staircase.poly.Condition.Relation;
import staircase.poly.Polynomial;
import staircase.reduction.Guard;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;

/**
 * An inequality that every true solution meets.
 *
 * @param polynomial in the ring of the system that was solved for general values
 * @param typed the condition that it is, unless it comes from a root
 */
record Demand(Polynomial polynomial, Relation order, Optional<Expression.Comparison> typed) {
    /** Those that were typed, but the bounds on angles; then those of each root, after the roots that it holds. */
    static List<Demand> of(ReducedFamilies reduced) {
        Reduction reduction = reduced.reduction();
        List<Demand> all = new ArrayList<>();
        List<Expression.Comparison> typed = reduction.typedConditions();
        for (int k = 0; k < typed.size(); k++) {
            Condition condition = reduction.conditions().get(k);
            if (condition.relation().isOrder()) {
                all.add(new Demand(
                        reduced.worded(condition.polynomial()), condition.relation(), Optional.of(typed.get(k))));
            }
        }
        for (Guard guard : reduction.guards()) {
            Polynomial guarded = reduced.worded(guard.condition().polynomial());
            if (guard.kind() == Guard.Kind.EVEN_ROOT && reduced.isInParameters(guarded)) {
                Symbol root = reduction
                        .symbolsIn(guard.condition().polynomial())
                        .findFirst()
                        .orElseThrow();
                all.add(new Demand(
                        reduced.worded(reduction.signedRadicand(root)), Relation.AT_LEAST, Optional.empty()));
            } else if (guard.kind() == Guard.Kind.NEGATIVE_RADICAND
                    || (!guard.isDenominator() && !reduced.isInParameters(guarded))) {
                all.add(new Demand(guarded, guard.condition().relation(), Optional.empty()));
            }
        }
        return all;
    }
}
