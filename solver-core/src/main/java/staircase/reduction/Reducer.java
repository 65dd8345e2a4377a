package staircase.reduction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.expression.Expansion;
import staircase.expression.Expression;
import staircase.expression.Expression.Call;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Name;
import staircase.expression.Problem;
import staircase.number.Enclosure;
import staircase.poly.Condition;
import staircase.poly.Polynomial;

/** Turns the trees of a problem into polynomials, and refuses at its position whatever is not algebraic. */
public final class Reducer {
    private final Problem problem;
    private final Mode mode;
    private final SymbolTable symbols;
    private final NodeValues values;
    private final Map<String, Call> firstCalls = new HashMap<>();

    /**
     * How a problem is to be reduced.
     *
     * @param unknowns the names whose roots are real ones. Those of other names alone are principal
     * @param withArcs whether one turn of an angle's helpers is its whole period, and its window has arcs
     * @param real whether only real solutions are wanted, whatever was typed
     * @param strict whether a complex value is refused where a real one is needed. Otherwise the problem holds only where that value is real
     * @param signs gives a sign to each radicand of the other names, so that all helpers are real
     */
    record Mode(
            List<String> unknowns,
            boolean withArcs,
            boolean real,
            boolean strict,
            @Nullable RadicandSigns signs) {
        static Mode asTyped(Problem problem) {
            return new Mode(problem.variables(), false, false, true, null);
        }
    }

    private Reducer(Problem problem, Mode mode, PassAssumptions assumptions, Progress progress) {
        this.problem = problem;
        this.mode = mode;
        problem.comparisons().forEach(comparison -> findAngles(comparison, null));
        symbols = new SymbolTable(problem, firstCalls.keySet(), assumptions, progress);
        values = new NodeValues(problem, symbols, mode);
        if (mode.signs() != null) {
            mode.signs().rewind();
        }
    }

    /** The reduction of any problem. That of a polynomial one has no helpers. */
    public static Reduction of(Problem problem, Progress progress) {
        return Expansion.ifPolynomial(problem, progress)
                .map(system -> Reduction.of(problem, system))
                .orElseGet(() -> rewritten(problem, progress));
    }

    /** The reduction by a pass over the trees. A name that a line sets to a constant is put in first, if the problem is refused without. */
    public static Reduction rewritten(Problem problem, Progress progress) {
        try {
            return attempt(problem, Mode.asTyped(problem), progress, Reducer::reduce);
        } catch (Refusal refusal) {
            return attempt(
                    SetNames.putIn(problem).orElseThrow(() -> refusal),
                    Mode.asTyped(problem),
                    progress,
                    Reducer::reduce);
        }
    }

    /**
     * The reduction of a real problem at real values of its parameters, at which a principal root may be complex where a real
     * number is needed. It has the meaning that {@link SignCases} gives those values.
     */
    public static Reduction atRealValues(Problem problem, Progress progress) {
        return attempt(problem, new Mode(problem.variables(), false, true, false, null), progress, Reducer::reduce);
    }

    /**
     * A reduction again, for a caller that sees the polynomials alone: one turn of an angle's helpers is its whole period,
     * and its window is given by arcs of their circle.
     */
    public static Reduction withArcs(Reduction reduction, Progress progress) {
        return reduction.angles().isEmpty()
                ? reduction
                : again(reduction, reduction.problem(), reduction.real(), null, progress);
    }

    /** The same with some of the variables as parameters. It is real if the given reduction is. */
    public static Reduction withFree(Reduction reduction, List<String> free, Progress progress) {
        Problem problem = reduction.problem();
        List<String> rest = problem.variables().stream()
                .filter(name -> !free.contains(name))
                .toList();
        return again(
                reduction,
                new Problem(rest, free, problem.field(), problem.comparisons(), problem.notes(), problem.origin()),
                reduction.real(),
                null,
                progress);
    }

    /** The sides' difference in each comparison of a problem without names; nothing where that is zero. */
    public static List<Optional<Enclosure>> numbers(Problem problem, Progress progress) {
        return attempt(
                problem,
                Mode.asTyped(problem),
                progress,
                reducer -> problem.comparisons().stream()
                        .map(reducer.values::value)
                        .map(value -> reducer.symbols.isZero(value)
                                ? Optional.<Enclosure>empty()
                                : Optional.of(reducer.symbols.enclosure(value)))
                        .toList());
    }

    /** Another reduction, with arcs, of the same trees. It has the same unknowns' roots and the same windows. */
    static Reduction again(
            Reduction first, Problem problem, boolean real, @Nullable RadicandSigns signs, Progress progress) {
        Reduction second = attempt(
                problem, new Mode(first.problem().variables(), true, real, false, signs), progress, Reducer::reduce);
        return first.angles().stream().anyMatch(Angle::hasFallenBack) ? second.fallenBack() : second;
    }

    private static <T> T attempt(Problem problem, Mode mode, Progress progress, Function<Reducer, T> pass) {
        // Each revision doubles the room, up to a limit, or makes one of finitely many units finer, or the field
        // smaller.
        for (PassAssumptions assumptions = new PassAssumptions(); ; ) {
            try {
                return pass.apply(new Reducer(problem, mode, assumptions, progress));
            } catch (PassAssumptions.Revised again) {
                progress.begin("Reducing to polynomials");
            }
        }
    }

    private void findAngles(Expression node, @Nullable Call circular) {
        if (node instanceof Name name && circular != null) {
            firstCalls.putIfAbsent(name.name(), circular);
        }
        Call inner = node instanceof Call call && call.function().isCircular() ? call : circular;
        node.parts().forEach(part -> findAngles(part, inner));
    }

    /** One of the angles that occurs outside of sines and cosines, if one does. */
    static Optional<String> bareAngle(Expression node, Collection<String> angles) {
        if (node instanceof Name name) {
            return Optional.of(name.name()).filter(angles::contains);
        }
        return node instanceof Call call && call.function().isCircular()
                ? Optional.empty()
                : node.parts().stream()
                        .map(part -> bareAngle(part, angles))
                        .filter(Optional::isPresent)
                        .findFirst()
                        .orElse(Optional.empty());
    }

    private Reduction reduce() {
        List<String> names = problem.ring().names();
        List<Polynomial> equations = new ArrayList<>();
        List<Condition> conditions = new ArrayList<>();
        Map<String, Bounds> bounds = new HashMap<>();
        firstCalls.keySet().forEach(name -> bounds.put(name, new Bounds(symbols, values, names.indexOf(name))));
        for (Comparison comparison : problem.comparisons()) {
            Ratio difference = values.value(comparison);
            Condition.Relation relation = comparison.relation();
            String angle = bareAngle(comparison, firstCalls.keySet()).orElse(null);
            if (angle != null) {
                if (!Objects.requireNonNull(bounds.get(angle)).add(comparison, difference)) {
                    throw outside(angle);
                }
            } else if (relation == null) {
                equations.add(difference.top());
            } else if (relation.isOrder()) {
                conditions.add(new Condition(
                        values.real(difference, comparison, Bounds.COMPLEX).signed(), relation));
            } else {
                conditions.add(new Condition(difference.top(), relation));
            }
        }
        List<Angle> angles = names.stream()
                .filter(bounds::containsKey)
                .map(name -> Objects.requireNonNull(bounds.get(name)).angle(mode.withArcs()))
                .toList();
        equations.addAll(values.imaginaryParts);
        Reduction reduction = new Assembly(problem, symbols, mode.real() || values.isReal())
                .of(equations, conditions, values.guards, values.denominators, angles);
        if (problem.parameters().isEmpty() && reduction.has(Symbol::isApproximated)) {
            symbols.assumptions.checkBesideFractions(reduction.conjugates());
        }
        return reduction;
    }

    private Refusal outside(String angle) {
        return symbols.refusal(
                Objects.requireNonNull(firstCalls.get(angle)),
                NodeValues.NOT_ALGEBRAIC + angle
                        + " also appears outside of sines and cosines. There, an angle can only be "
                        + "compared with numbers, as in 0 <= " + angle + " < pi.");
    }
}
