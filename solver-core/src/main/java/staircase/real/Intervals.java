package staircase.real;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Budget;
import staircase.number.Rational;
import staircase.poly.Condition;
import staircase.poly.IntPolynomial;
import staircase.poly.RealRoot;
import staircase.poly.Univariate;

/**
 * Where conditions in one variable hold.
 *
 * @param line cut at the roots of the conditions
 * @param pieces the connected pieces, rising
 */
public record Intervals(RealLine line, List<Piece> pieces) {
    /** From one root of the line to another or the same. The index -1 and the number of roots stand for infinity. */
    public record Piece(int from, boolean fromIncluded, int to, boolean toIncluded) {}

    /** For conditions in a ring of one variable. */
    public static Intervals of(List<Condition> conditions, Budget budget) {
        RealLine line =
                RealLine.of(conditions.stream().map(Intervals::numerator).toList(), budget);
        List<Piece> pieces = new ArrayList<>();
        // Place 2k is gap k, and place 2k + 1 is root k.
        int last = 2 * line.roots().size();
        int start = 0;
        for (int place = 0; place <= last + 1; place++) {
            if (place > last || !holds(conditions, line, place)) {
                if (start < place) {
                    pieces.add(new Piece((start + 1) / 2 - 1, start % 2 == 1, (place - 1) / 2, place % 2 == 0));
                }
                start = place + 1;
            }
        }
        return new Intervals(line, pieces);
    }

    private static IntPolynomial numerator(Condition condition) {
        return Univariate.of(condition.polynomial(), 0).numerator();
    }

    private static boolean holds(List<Condition> conditions, RealLine line, int place) {
        if (place % 2 == 0) {
            return holdAt(conditions, List.of(line.sample(place / 2)));
        }
        RealRoot root = line.roots().get(place / 2);
        return conditions.stream().allMatch(c -> c.relation().holdsFor(root.sign(numerator(c))));
    }

    static boolean holdAt(List<Condition> conditions, List<Rational> point) {
        return conditions.stream()
                .allMatch(c ->
                        c.relation().holdsFor(c.polynomial().evaluate(point).signum()));
    }

    /** Whether the conditions hold everywhere strictly between two numbers. */
    boolean cover(Rational low, Rational high) {
        List<RealRoot> roots = line.roots();
        return pieces.stream()
                .anyMatch(piece -> (piece.from < 0 || roots.get(piece.from).compareTo(low) <= 0)
                        && (piece.to == roots.size() || roots.get(piece.to).compareTo(high) >= 0));
    }
}
