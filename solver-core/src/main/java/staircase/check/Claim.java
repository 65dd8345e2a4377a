package staircase.check;

import java.util.List;
import staircase.expression.Expression;
import staircase.expression.TreeText;
import staircase.poly.Condition;

/** An equation or a condition that can be tested at many places. A test is silent unless its outcome is certain. */
record Claim(Expression.Comparison tree, TreeValues.Term difference) {
    static List<Claim> of(List<Expression.Comparison> trees, TreeValues values) {
        return trees.stream().map(tree -> new Claim(tree, values.of(tree))).toList();
    }

    /** Throws unless all the claims may hold. */
    static void confirm(List<Claim> claims, Assignment place, String what) {
        for (Claim claim : claims) {
            if (claim.failsAt(place)) {
                throw failure(what + " fails " + TreeText.of(claim.tree) + " at " + place);
            }
        }
    }

    static IllegalStateException failure(String finding) {
        return new IllegalStateException("the answer was withheld, because its last check found that " + finding);
    }

    boolean failsAt(Assignment place) {
        QuickBall value = difference.at(place);
        Condition.Relation relation = tree.relation();
        if (value.isNone()) {
            return true;
        } else if (relation == null) {
            return value.isApartFromZero();
        } else if (value.isZero()) {
            return !relation.holdsFor(0);
        }
        return relation.isOrder()
                && (value.isApartFromReals() || (value.side() != 0 && !relation.holdsFor(value.side())));
    }

    boolean holdsAt(Assignment place) {
        QuickBall value = difference.at(place);
        Condition.Relation relation = tree.relation();
        if (relation == null || value.isZero()) {
            return value.isZero() && (relation == null || relation.holdsFor(0));
        }
        return relation.isOrder()
                ? value.real() && value.side() != 0 && relation.holdsFor(value.side())
                : value.isApartFromZero();
    }
}
