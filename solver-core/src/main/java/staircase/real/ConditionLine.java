package staircase.real;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Budget;
import staircase.number.Rational;
import staircase.poly.Condition;
import staircase.poly.IntPolynomial;
import staircase.poly.Univariate;
import staircase.poly.algebraic.RealRoot;

/** Decides conditions in one variable along the whole line, from their signs at the roots and between them. */
public final class ConditionLine {
    private ConditionLine() {}

    /** Where the conditions hold. The cuts are all the real roots of their polynomials. */
    public static LinePartition<RealRoot, Boolean> of(List<Condition> conditions, Budget budget) {
        RealLine line =
                RealLine.of(conditions.stream().map(ConditionLine::numerator).toList(), budget);
        List<Boolean> holds = new ArrayList<>(List.of(Condition.holdAt(conditions, List.of(line.sample(0)))));
        for (int k = 0; k < line.roots().size(); k++) {
            RealRoot root = line.roots().get(k);
            holds.add(conditions.stream().allMatch(c -> c.relation().holdsFor(root.sign(numerator(c)))));
            holds.add(Condition.holdAt(conditions, List.of(line.sample(k + 1))));
        }
        return new LinePartition<>(line.roots(), holds);
    }

    private static IntPolynomial numerator(Condition condition) {
        return Univariate.of(condition.polynomial(), 0).numerator();
    }

    /** Whether a set holds every number strictly between two others. */
    static boolean covers(LinePartition<RealRoot, Boolean> set, Rational low, Rational high) {
        for (LinePartition.Interval<RealRoot> interval : set.intervals(true)) {
            RealRoot from = interval.from();
            RealRoot to = interval.to();
            if ((from == null || from.compareTo(low) <= 0) && (to == null || to.compareTo(high) >= 0)) {
                return true;
            }
        }
        return false;
    }
}
