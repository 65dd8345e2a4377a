package staircase.check;

import java.util.List;
import staircase.expression.Calculus;
import staircase.expression.Expression;
import staircase.expression.Origin;

/** Encloses some zeros of a polynomial in one name, by Newton's method and then the interval Newton test. */
record NewtonRoots(String name, TreeValues.Term value, TreeValues.Term slope) {
    private static final List<QuickBall> STARTS =
            List.of(QuickBall.of(0.83), QuickBall.of(-1.9), new QuickBall(0.4, 0.9, 0, false));
    private static final int MOST_STEPS = 40;

    static NewtonRoots of(Expression polynomial, String name, TreeValues trees) {
        return new NewtonRoots(
                name, trees.of(polynomial), trees.of(Calculus.derivative(polynomial, name, Origin.NONE, () -> {})));
    }

    /** A few zeros, or none, for the other names' values at a place. The name's own value there is changed. */
    List<QuickBall> at(Assignment place) {
        return STARTS.stream()
                .map(start -> from(start, place))
                .filter(QuickBall::isKnown)
                .toList();
    }

    private QuickBall from(QuickBall start, Assignment place) {
        QuickBall guess = start;
        for (int k = 0; k < MOST_STEPS && guess.isKnown(); k++) {
            place.set(name, guess);
            QuickBall residual = value.at(place);
            QuickBall step = residual.over(slope.at(place));
            if (step.isKnown() && !residual.isApartFromZero()) {
                QuickBall around = new QuickBall(guess.re(), guess.im(), 4 * step.size(), step.real());
                place.set(name, around);
                QuickBall certain = residual.over(slope.at(place));
                return certain.isKnown() && certain.size() <= around.radius() / 2 && guess.real() == around.real()
                        ? around
                        : QuickBall.UNKNOWN;
            }
            guess = guess.minus(step).centre();
        }
        return QuickBall.UNKNOWN;
    }
}
