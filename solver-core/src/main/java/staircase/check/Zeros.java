package staircase.check;

import java.util.List;
import staircase.expression.Calculus;
import staircase.expression.Expression;
import staircase.expression.Origin;

/** Encloses some zeros of a polynomial in one name, by Newton's method and then the interval Newton test. */
record Zeros(String name, Evaluator.Term value, Evaluator.Term slope) {
    private static final List<Disc> STARTS = List.of(Disc.of(0.83), Disc.of(-1.9), new Disc(0.4, 0.9, 0, false));
    private static final int MOST_STEPS = 40;

    static Zeros of(Expression polynomial, String name, Evaluator evaluator) {
        return new Zeros(
                name,
                evaluator.of(polynomial),
                evaluator.of(Calculus.derivative(polynomial, name, Origin.NONE, () -> {})));
    }

    /** A few zeros, or none, for the other names' values at a place. The name's own value there is changed. */
    List<Disc> at(Place place) {
        return STARTS.stream()
                .map(start -> from(start, place))
                .filter(Disc::isKnown)
                .toList();
    }

    private Disc from(Disc start, Place place) {
        Disc guess = start;
        for (int k = 0; k < MOST_STEPS && guess.isKnown(); k++) {
            place.set(name, guess);
            Disc residual = value.at(place);
            Disc step = residual.over(slope.at(place));
            if (step.isKnown() && !residual.isApartFromZero()) {
                Disc around = new Disc(guess.re(), guess.im(), 4 * step.size(), step.real());
                place.set(name, around);
                Disc certain = residual.over(slope.at(place));
                return certain.isKnown() && certain.size() <= around.radius() / 2 && guess.real() == around.real()
                        ? around
                        : Disc.UNKNOWN;
            }
            guess = guess.minus(step).centre();
        }
        return Disc.UNKNOWN;
    }
}
