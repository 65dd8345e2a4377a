package staircase.reduction;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Refusal;
import staircase.expression.Elementary;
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
import staircase.expression.Origin;
import staircase.expression.Problem;
import staircase.expression.TreeText;
import staircase.expression.Trees;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.poly.Condition;
import staircase.poly.Polynomial;

/** The value of each node of a problem's trees, as a quotient of polynomials, and what must hold for it to have one. */
final class NodeValues {
    static final String NOT_ALGEBRAIC = "is not algebraic: ";
    private static final String COMPLEX_RADICAND =
            "is a root of a complex number with a name in it. Only real ones are solved for.";

    final List<Guard> guards = new ArrayList<>();
    final List<Polynomial> denominators = new ArrayList<>();

    /** The imaginary parts that must vanish, because a root of a negative parameter stands where a real number must. */
    final List<Polynomial> imaginaryParts = new ArrayList<>();

    final Numerics numerics;
    final Turns turns;

    private final Origin origin;
    private final SymbolTable symbols;
    private final Reducer.Mode mode;
    private final NumberField numbers;
    private final Radicals radicals;
    private final Constants constants;
    private final List<String> names;
    private final List<String> solvedFor;
    private Field field;
    private boolean real;

    NodeValues(Problem problem, SymbolTable symbols, Reducer.Mode mode) {
        this.symbols = symbols;
        this.mode = mode;
        origin = problem.origin();
        names = problem.ring().names();
        solvedFor = problem.variables();
        field = problem.field();
        numbers = new NumberField(symbols);
        numerics = new Numerics(symbols);
        radicals = new Radicals(symbols, numbers, numerics, guards);
        turns = new Turns(symbols, numbers, numerics, radicals, mode.withArcs());
        constants = new Constants(symbols, numerics, radicals, turns);
    }

    /** Whether a root or an absolute value of an unknown was met, even one in which the unknown cancels. */
    boolean isReal() {
        return real;
    }

    /** A value that must be real. If it is not, a strict mode refuses it, and any other asks for its imaginary part to vanish. */
    Ratio real(Ratio value, Expression node, String reason) {
        if (mode.strict()) {
            return symbols.real(value, node, reason);
        }
        SymbolTable.Parts parts = symbols.parts(value);
        if (!symbols.isZero(parts.im())) {
            imaginaryParts.add(parts.im().top());
        }
        return parts.re();
    }

    private boolean hasUnknown(Expression tree) {
        return Trees.any(
                tree, node -> node instanceof Name name && mode.unknowns().contains(name.name()));
    }

    /** An argument as it was typed, unless that would put an unknown that cancels into its own formula. */
    private String text(Expression tree, Ratio value) {
        boolean cancels = symbols.level(value) != Symbol.Level.UNKNOWN
                && Trees.any(tree, node -> node instanceof Name name && solvedFor.contains(name.name()));
        return cancels ? symbols.text(value) : TreeText.of(tree);
    }

    Ratio value(Expression node) {
        symbols.progress.begin("Reducing to polynomials");
        try {
            return worked(node);
        } catch (Refusal refusal) {
            throw refusal.line() > 0 ? refusal : origin.at(node, refusal);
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
            Ratio whole = (rational.signum() < 0 ? inverse(base, power.base()) : base)
                    .pow(rational.numerator().abs());
            symbols.sees(base.top().isConstant() ? whole.top().bits() : 0);
            return whole;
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
    private Ratio root(Expression node, Ratio value, Ratio exponent) {
        Expression radicand = node.parts().get(0);
        boolean ofUnknown = hasUnknown(radicand);
        real |= ofUnknown;
        Ratio base = ofUnknown ? real(value, node, COMPLEX_RADICAND) : value;
        if (symbols.isZero(base)) {
            if (symbols.sign(symbols.parts(exponent).re()) <= 0) {
                throw symbols.noValue(node, symbols.quote(node) + " divides by zero.");
            }
            return symbols.number(Rational.ZERO);
        } else if (symbols.level(base).isConstant()) {
            if (ofUnknown) {
                checkRealRoot(node, base, exponent);
            }
            return constants.power(base, exponent);
        }
        Rational rational = symbols.rational(exponent).orElseThrow();
        if (ofUnknown) {
            return root(radicand, base, rational, false);
        }
        Ratio given = symbols.real(base, node, COMPLEX_RADICAND);
        RadicandSigns signs = mode.signs();
        if (signs == null || rational.denominator().testBit(0) || !signs.isNegative(given, symbols)) {
            return root(radicand, given, rational, signs == null);
        }
        guards.add(new Guard(
                Guard.Kind.NEGATIVE_RADICAND,
                new Condition(given.signed(), Condition.Relation.LESS),
                TreeText.of(radicand)));
        Expression opposite = radicand instanceof Negation negation ? negation.operand() : new Negation(radicand);
        return constants
                .power(symbols.number(Rational.ONE.negate()), exponent)
                .multiply(root(opposite, given.negate(), rational, false));
    }

    private Ratio root(Expression radicand, Ratio base, Rational exponent, boolean principal) {
        Ratio root = radicals.root(base, text(radicand, base), exponent.denominator(), principal);
        return (exponent.signum() < 0 ? inverse(root, radicand) : root)
                .pow(exponent.numerator().abs());
    }

    /** A root stays a real one where its unknown cancels, as that of {@code sqrt(a*x - 1)} does at a = 0. */
    private void checkRealRoot(Expression node, Ratio base, Ratio exponent) {
        boolean odd = symbols.rational(exponent)
                .filter(power -> power.denominator().testBit(0))
                .isPresent();
        if (symbols.sign(base) < 0 && !odd) {
            throw symbols.noValue(node, symbols.quote(node) + " has no value: its radicand is always negative.");
        }
    }

    private Ratio call(Call call) {
        List<Ratio> arguments = call.parts().stream().map(this::value).toList();
        Ratio x = arguments.get(0);
        Elementary function = call.function();
        if (function == Elementary.SQRT || function == Elementary.CBRT) {
            return root(call, x, symbols.number(Rational.of(1, function == Elementary.SQRT ? 2 : 3)));
        } else if (function == Elementary.ABS) {
            real |= hasUnknown(call);
            return radicals.abs(x, text(call.argument(), x));
        } else if (function.isCircular()) {
            return circular(call, real(x, call, "needs a real argument."));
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
