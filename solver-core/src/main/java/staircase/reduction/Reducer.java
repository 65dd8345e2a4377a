package staircase.reduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.expression.Elementary;
import staircase.expression.Expansion;
import staircase.expression.Expression;
import staircase.expression.Expression.Call;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Constant;
import staircase.expression.Expression.Name;
import staircase.expression.Expression.Negation;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Power;
import staircase.expression.Expression.Product;
import staircase.expression.Expression.Quotient;
import staircase.expression.Expression.Sum;
import staircase.expression.Numerals;
import staircase.expression.Problem;
import staircase.expression.TreeText;
import staircase.expression.Trees;
import staircase.modular.Field;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.poly.Condition;
import staircase.poly.Polynomial;

/** Turns the trees of a problem into polynomials, and refuses at its position whatever is not algebraic. */
public final class Reducer {
    private static final String NOT_ALGEBRAIC = "is not algebraic: ";

    private final Problem problem;
    private final SymbolTable symbols;
    private final List<Guard> guards = new ArrayList<>();
    private final List<Polynomial> denominators = new ArrayList<>();
    private final NumberField numbers;
    private final Numerics numerics;
    private final Radicals radicals;
    private final Turns turns;
    private final Constants constants;
    private final Map<String, Call> firstCalls = new HashMap<>();
    private final List<String> names;
    private final boolean withArcs;
    private Field field;

    private Reducer(Problem problem, boolean withArcs, PassAssumptions assumptions, Progress progress) {
        this.withArcs = withArcs;
        this.problem = problem;
        names = problem.ring().names();
        field = problem.field();
        problem.comparisons().forEach(comparison -> findAngles(comparison, null));
        symbols = new SymbolTable(problem, firstCalls.keySet(), assumptions, progress);
        numbers = new NumberField(symbols);
        numerics = new Numerics(symbols);
        radicals = new Radicals(symbols, numbers, numerics, guards);
        turns = new Turns(symbols, numbers, numerics, radicals, withArcs);
        constants = new Constants(symbols, numerics, radicals, turns);
    }

    /** The reduction of any problem. That of a polynomial one has no helpers. */
    public static Reduction of(Problem problem, Progress progress) {
        return Expansion.ifPolynomial(problem)
                .map(system -> Reduction.of(problem, system))
                .orElseGet(() -> rewritten(problem, progress));
    }

    /** The reduction by a pass over the trees. A name that a line sets to a constant is put in first, if the problem is refused without. */
    public static Reduction rewritten(Problem problem, Progress progress) {
        try {
            return asTyped(problem, false, false, progress);
        } catch (Refusal refusal) {
            return asTyped(SetNames.putIn(problem).orElseThrow(() -> refusal), false, false, progress);
        }
    }

    /**
     * A reduction again, for a caller that sees the polynomials alone: one turn of an angle's helpers is its whole period,
     * and its bounds are among the conditions.
     */
    public static Reduction withArcs(Reduction reduction, Progress progress) {
        return reduction.angles().isEmpty() ? reduction : asTyped(reduction.problem(), true, false, progress);
    }

    /** The same with some of the variables as parameters. It is real if the given reduction is. */
    public static Reduction withFree(Reduction reduction, List<String> free, Progress progress) {
        Problem problem = reduction.problem();
        List<String> rest = problem.variables().stream()
                .filter(name -> !free.contains(name))
                .toList();
        return asTyped(
                new Problem(rest, free, problem.field(), problem.comparisons(), problem.notes(), problem.origin()),
                true,
                reduction.real(),
                progress);
    }

    /** The sides' difference in each comparison of a problem without names; nothing where that is zero. */
    public static List<Optional<Enclosure>> numbers(Problem problem, Progress progress) {
        return attempt(
                problem,
                false,
                progress,
                reducer -> problem.comparisons().stream()
                        .map(reducer::value)
                        .map(value -> reducer.symbols.isZero(value)
                                ? Optional.<Enclosure>empty()
                                : Optional.of(reducer.symbols.enclosure(value)))
                        .toList());
    }

    private static Reduction asTyped(Problem problem, boolean withArcs, boolean real, Progress progress) {
        return attempt(problem, withArcs, progress, reducer -> reducer.reduce(real));
    }

    private static <T> T attempt(Problem problem, boolean withArcs, Progress progress, Function<Reducer, T> pass) {
        // Each revision doubles the room, up to a limit, or makes one of finitely many units finer.
        for (PassAssumptions assumptions = new PassAssumptions(); ; ) {
            try {
                return pass.apply(new Reducer(problem, withArcs, assumptions, progress));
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

    /** An angle that occurs outside of sines and cosines, if one does. */
    private Optional<String> bareAngle(Expression node) {
        if (node instanceof Name name) {
            return Optional.of(name.name()).filter(firstCalls::containsKey);
        }
        return node instanceof Call call && call.function().isCircular()
                ? Optional.empty()
                : node.parts().stream()
                        .map(this::bareAngle)
                        .filter(Optional::isPresent)
                        .findFirst()
                        .orElse(Optional.empty());
    }

    private Reduction reduce(boolean real) {
        List<Polynomial> equations = new ArrayList<>();
        List<Condition> conditions = new ArrayList<>();
        Map<String, Bounds> bounds = new HashMap<>();
        for (Comparison comparison : problem.comparisons()) {
            Ratio difference = value(comparison);
            Condition.Relation relation = comparison.relation();
            String angle = bareAngle(comparison).orElse(null);
            if (angle != null) {
                Bounds own = bounds.computeIfAbsent(angle, unused -> new Bounds(symbols, numerics));
                if (!own.add(comparison, difference, names.indexOf(angle))) {
                    throw outside(angle);
                }
            } else if (relation == null) {
                equations.add(difference.top());
            } else if (relation.isOrder()) {
                conditions.add(new Condition(
                        symbols.real(difference, comparison, "compares numbers that are not real.")
                                .signed(),
                        relation));
            } else {
                conditions.add(new Condition(difference.top(), relation));
            }
        }
        List<Angle> angles = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            if (firstCalls.containsKey(names.get(k))) {
                Bounds own = bounds.get(names.get(k));
                Angle angle = own == null ? turns.angle(k) : own.on(turns.angle(k));
                Optional<List<Condition>> arc =
                        own != null && withArcs ? own.arc(angle, k, turns) : Optional.of(List.of());
                arc.ifPresent(conditions::addAll);
                angles.add(arc.isPresent() ? angle : angle.wound());
            }
        }
        return new Assembly(problem, symbols, real).of(equations, conditions, guards, denominators, angles);
    }

    private Refusal outside(String angle) {
        return symbols.refusal(
                Objects.requireNonNull(firstCalls.get(angle)),
                NOT_ALGEBRAIC + angle + " also appears outside of sines and cosines. There, an angle can only be "
                        + "compared with numbers, as in 0 <= " + angle + " < pi.");
    }

    private Ratio value(Expression node) {
        symbols.progress.begin("Reducing to polynomials");
        try {
            return worked(node);
        } catch (Refusal refusal) {
            throw refusal.line() > 0 ? refusal : problem.origin().at(node, refusal);
        }
    }

    private Ratio worked(Expression node) {
        if (node instanceof Numeral numeral) {
            Rational value = numeral.value();
            symbols.sees(value.bits());
            if (!field.admits(value)) {
                throw Numerals.notAdmitted(field);
            }
            return symbols.number(value);
        } else if (node instanceof Name name) {
            return Ratio.of(symbols.ring().variable(names.indexOf(name.name())));
        } else if (node instanceof Negation negation) {
            return value(negation.operand()).negate();
        } else if (node instanceof Comparison comparison) {
            return value(comparison.left()).subtract(value(comparison.right()));
        } else if (node instanceof Sum) {
            return sum(node.parts());
        } else if (node instanceof Product) {
            return node.parts().stream()
                    .map(this::value)
                    .reduce(Ratio::multiply)
                    .orElseThrow();
        } else if (node instanceof Quotient quotient) {
            return value(quotient.numerator()).multiply(inverse(value(quotient.denominator()), quotient.denominator()));
        } else if (node instanceof Power power) {
            return power(power);
        }
        needsRationals(node);
        if (node instanceof Expression.Algebraic root) {
            return symbols.shared(
                    root.text(),
                    () -> numbers.adjoin(
                            root.text(),
                            root.value()
                                    .polynomial()
                                    .in(
                                            symbols.ring(),
                                            symbols.next().leadingMonomial().lastVariable()),
                            true,
                            root.value()));
        }
        return node instanceof Constant constant ? constants.named(constant.number()) : call((Call) node);
    }

    /** By halves, since each sum copies its terms. */
    private Ratio sum(List<Expression> terms) {
        int half = terms.size() / 2;
        return half == 0
                ? value(terms.get(0))
                : sum(terms.subList(0, half)).add(sum(terms.subList(half, terms.size())));
    }

    private void needsRationals(Expression node) {
        if (field.isFinite()) {
            throw symbols.refusal(node, "has no meaning in " + field + ". Leave the field out, or write a polynomial.");
        }
    }

    private Ratio inverse(Ratio value, Expression denominator) {
        if (symbols.isZero(value)
                || (field.isFinite()
                        && value.top().in(symbols.ring().withField(field)).isZero())) {
            throw symbols.noValue(
                    denominator,
                    "The denominator " + symbols.quote(denominator) + " is "
                            + (Trees.hasName(denominator) ? "always " : "") + "zero"
                            + (field.isFinite() ? " in " + field : "") + ".");
        }
        Ratio inverse = value.inverse();
        if (!symbols.level(value.top()).isConstant()) {
            guards.add(new Guard(
                    Guard.Kind.DENOMINATOR,
                    new Condition(value.top(), Condition.Relation.NOT_EQUAL),
                    TreeText.of(denominator)));
            inverse.bottom().forEach(factor -> denominators.add(factor.polynomial()));
        }
        return inverse;
    }

    private Ratio power(Power power) {
        Field own = field;
        field = Field.Q;
        Ratio exponent = value(power.exponent());
        field = own;
        Ratio base = value(power.base());
        Rational rational = symbols.rational(exponent).orElse(null);
        if (rational != null && rational.isInteger()) {
            return (rational.signum() < 0 ? inverse(base, power.base()) : base)
                    .pow(rational.numerator().abs());
        }
        needsRationals(power);
        if (rational == null
                && !(symbols.level(exponent).isConstant() && symbols.level(base).isConstant())) {
            throw symbols.refusal(
                    power,
                    NOT_ALGEBRAIC
                            + (symbols.level(exponent).isConstant()
                                    ? "the exponent of an unknown must be a rational number."
                                    : "its exponent is not a number. Write a new unknown for the whole power, if that is all you need."));
        }
        return root(power, base, exponent);
    }

    /** A power that is not whole, with a rational exponent unless the base is constant. */
    private Ratio root(Expression node, Ratio base, Ratio exponent) {
        if (symbols.isZero(base)) {
            if (symbols.sign(symbols.parts(exponent).re()) <= 0) {
                throw symbols.noValue(node, symbols.quote(node) + " divides by zero.");
            }
            return symbols.number(Rational.ZERO);
        } else if (symbols.level(base).isConstant()) {
            return constants.power(base, exponent);
        }
        Rational rational = symbols.rational(exponent).orElseThrow();
        Ratio root = radicals.root(
                symbols.real(
                        base, node, "is a root of a complex number with a name in it. Only real ones are solved for."),
                TreeText.of(node.parts().get(0)),
                rational.denominator());
        return (rational.signum() < 0 ? inverse(root, node.parts().get(0)) : root)
                .pow(rational.numerator().abs());
    }

    private Ratio call(Call call) {
        List<Ratio> arguments = call.parts().stream().map(this::value).toList();
        Ratio x = arguments.get(0);
        Elementary function = call.function();
        if (function == Elementary.SQRT || function == Elementary.CBRT) {
            return root(call, x, symbols.number(Rational.of(1, function == Elementary.SQRT ? 2 : 3)));
        } else if (function == Elementary.ABS) {
            return radicals.abs(x, TreeText.of(call.argument()));
        } else if (function.isCircular()) {
            return circular(call, symbols.real(x, call, "needs a real argument."));
        } else if (!arguments.stream()
                .allMatch(argument -> symbols.level(argument).isConstant())) {
            throw symbols.refusal(
                    call,
                    NOT_ALGEBRAIC + function.spelling()
                            + " is taken of numbers only. Write a new unknown for the whole of it, if that is all you need.");
        }
        return constants.call(call, arguments);
    }

    private Ratio circular(Call call, Ratio argument) {
        Turns.Turn turn = turns.of(argument)
                .orElseThrow(() -> symbols.refusal(
                        call,
                        NOT_ALGEBRAIC
                                + "its argument must be a sum of rational multiples of angles, plus a number. "
                                + "Write a new unknown for the whole argument, if that is all you need."));
        return switch (call.function()) {
            case SIN -> turn.sin();
            case COS -> turn.cos();
            case TAN -> turn.sin().multiply(reciprocal(call, Elementary.COS, turn.cos()));
            case COT -> turn.cos().multiply(reciprocal(call, Elementary.SIN, turn.sin()));
            case SEC -> reciprocal(call, Elementary.COS, turn.cos());
            default -> reciprocal(call, Elementary.SIN, turn.sin());
        };
    }

    private Ratio reciprocal(Call call, Elementary below, Ratio value) {
        if (symbols.isZero(value)) {
            throw symbols.noValue(call, symbols.quote(call) + " has no value: its denominator is zero.");
        }
        return inverse(value, new Call(below, call.argument()));
    }
}
