package staircase.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import staircase.control.Option;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.expression.Expansion;
import staircase.expression.Problem;
import staircase.parametric.Cases;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.reduction.ParameterPoint;
import staircase.reduction.Reducer;
import staircase.reduction.Reduction;
import staircase.solve.proof.Workspace;

/**
 * What is to be solved, and how. It is chosen once, before any solving, and whatever it holds has been checked.
 *
 * @param problem as it was typed
 * @param general the reduction for all values of the parameters, or of a problem that has none. It is missing if only
 *     the solutions at a point are to be found
 * @param point the values of the parameters that were given
 * @param forms separating forms, in the variables of the reduced system. Only branches can use more than one
 * @param digits the significant digits wanted of each coordinate
 */
public record Plan(
        Problem problem,
        Optional<Reduction> general,
        Optional<Point> point,
        List<Polynomial> forms,
        int digits,
        Cases.Algorithm algorithm) {
    /**
     * The problem at given values of its parameters.
     *
     * @param reduction of that problem; or, if it has no value there, of the problem for general values, or of its names alone
     * @param undefined says what has no value there, if something has none
     */
    public record Point(ParameterPoint values, Problem problem, Reduction reduction, Optional<Refusal> undefined) {}

    /**
     * Reduces a problem, or refuses it.
     *
     * @param forms reads the separating forms for a system
     */
    public static Plan of(
            Problem problem,
            Optional<ParameterPoint> values,
            Function<PolynomialSystem, List<Polynomial>> forms,
            int digits,
            Cases.Algorithm algorithm,
            Workspace work) {
        Progress progress = work.progress();
        Optional<Reduction> general;
        Optional<Point> point = Optional.empty();
        if (values.isEmpty()) {
            Reduction reduction = Reducer.of(problem, progress);
            general = Optional.of(problem.parameters().isEmpty() ? reduction : Reducer.withArcs(reduction, progress));
        } else {
            // Only where the branches would place the point is more found than the solutions there.
            general = values.get()
                    .rationals()
                    .flatMap(unused -> Expansion.ifPolynomial(problem, progress))
                    .map(system -> Reduction.of(problem, system));
            point = Optional.of(at(problem, values.get(), general, progress));
        }
        Optional<Reduction> solved = point.filter(at -> at.undefined.isEmpty()).map(Point::reduction);
        List<Polynomial> read = general.or(() -> solved)
                .map(reduction -> forms.apply(reduction.system(true)))
                .orElse(List.of());
        return new Plan(
                problem,
                point.isPresent() && work.isOn(Option.GENERIC) ? Optional.empty() : general,
                point,
                read,
                digits,
                algorithm);
    }

    /** The values go in before anything is refused, so a problem that is not algebraic in its parameters has an answer here too. */
    private static Point at(Problem problem, ParameterPoint values, Optional<Reduction> polynomial, Progress progress) {
        Problem there = values.putInto(problem);
        try {
            Reduction reduction = polynomial
                    .map(general -> Reduction.of(
                            there, general.system(true).at(values.rationals().orElseThrow())))
                    .orElseGet(() -> rewritten(problem, values, progress));
            return new Point(values, there, reduction, Optional.empty());
        } catch (Refusal refusal) {
            if (!refusal.isForNoValue()) {
                throw refusal;
            }
            Problem bare = new Problem(
                    problem.variables(),
                    problem.parameters(),
                    problem.field(),
                    List.of(),
                    problem.notes(),
                    problem.origin());
            return new Point(
                    values,
                    there,
                    general(problem, progress).orElseGet(() -> Reducer.rewritten(bare, progress)),
                    Optional.of(refusal));
        }
    }

    /** Real values for which the general answer has counts are never refused because a root of theirs is complex. */
    private static Reduction rewritten(Problem problem, ParameterPoint values, Progress progress) {
        Problem there = values.putInto(problem);
        try {
            return Reducer.rewritten(there, progress);
        } catch (Refusal refusal) {
            if (refusal.isForNoValue()
                    || refusal.isLimit()
                    || !values.isReal(progress)
                    || general(problem, progress).filter(Reduction::isOverReals).isEmpty()) {
                throw refusal;
            }
            return Reducer.atRealValues(there, progress);
        }
    }

    /** The reduction for all values of the parameters, unless the problem is not algebraic in them. What never has a value is refused. */
    private static Optional<Reduction> general(Problem problem, Progress progress) {
        try {
            return Optional.of(Reducer.of(problem, progress));
        } catch (Refusal refusal) {
            if (refusal.isForNoValue()) {
                throw refusal;
            }
            return Optional.empty();
        }
    }
}
