package staircase.reduction.back;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import staircase.number.Rational;
import staircase.poly.PolynomialSystem;
import staircase.reduction.Guard;
import staircase.reduction.Reduction;
import staircase.roots.Candidate;
import staircase.roots.Value;

/**
 * The solutions of a reduced system, sorted into the true ones and the rest. Those at which a constant has a conjugate
 * value belong to another system, and are in neither list.
 *
 * @param names the variables that the points have values for
 * @param estimated whether some enclosure rests on the agreement of two approximations alone
 */
public record Selection(List<String> names, List<Point> kept, List<Rejected> rejected, boolean estimated) {
    /**
     * A solution of the reduced system.
     *
     * @param matches whether it meets the conditions that were typed, apart from bounds on angles
     * @param halfTurns for each angle, its helpers' angle over pi, where that is rational
     */
    public record Point(int multiplicity, boolean matches, List<Value> values, Map<String, Rational> halfTurns) {
        public boolean isReal() {
            return values.stream().allMatch(Value::real);
        }
    }

    /** A candidate with the first guard that fails; with none if the problem is real and the point is not. */
    public record Rejected(List<Value> values, @Nullable Guard guard) {}

    public Value value(List<Value> values, String name) {
        return values.get(names.indexOf(name));
    }

    /** The real solutions alone. */
    public Selection real() {
        return new Selection(names, kept.stream().filter(Point::isReal).toList(), List.of(), estimated);
    }

    /** Chooses among all the solutions of one of the reduction's systems, which has no parameters left. */
    public static Selection of(Reduction reduction, PolynomialSystem system, List<Candidate> all) {
        return new Verdicts(reduction, system, all).selection();
    }
}
