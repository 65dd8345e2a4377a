package staircase;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import staircase.expression.Expression;
import staircase.expression.NamedNumber;
import staircase.read.syntax.Printed;

/**
 * The tests' own tree of an expression, with its text and its value in floating point.
 *
 * @param head a numeral, a name, a function, or one of {@code + - * / ^}. A minus has one part or two
 */
public record Tree(String head, List<Tree> parts) {
    private static final Set<String> CIRCULAR = Set.of("sin", "cos", "tan", "cot", "sec", "csc");
    private static final Map<String, Numeric> CONSTANTS =
            Map.of("pi", Numeric.of(Math.PI), "e", Numeric.of(Math.E), "I", Numeric.I);
    /** The largest denominator that {@link #denominator} looks for. */
    private static final int LARGEST_DENOMINATOR = 60;

    /** The relative error that the decimal of a {@link #rootOf} may have. */
    public static final double ROOT_ERROR = 1e-13;

    public static Tree node(String head, Tree... parts) {
        return new Tree(head, List.of(parts));
    }

    /** Reads a printed formula. */
    public static Tree of(String formula) {
        return of(Printed.formula(formula));
    }

    public static Tree of(Expression read) {
        List<Tree> parts = read.parts().stream().map(Tree::of).toList();
        if (read instanceof Expression.Numeral numeral) {
            return node(numeral.text());
        } else if (read instanceof Expression.Name name) {
            return node(name.name());
        } else if (read instanceof Expression.Constant constant) {
            return constant.number() == NamedNumber.DEGREE
                    ? of("pi/180")
                    : node(constant.number().spelling());
        } else if (read instanceof Expression.Negation) {
            return new Tree("-", parts);
        } else if (read instanceof Expression.Sum) {
            return parts.stream().reduce(Tree::plus).orElseThrow();
        } else if (read instanceof Expression.Product) {
            return parts.stream().reduce((u, v) -> node("*", u, v)).orElseThrow();
        } else if (read instanceof Expression.Quotient) {
            return new Tree("/", parts);
        } else if (read instanceof Expression.Power) {
            return new Tree("^", parts);
        }
        return new Tree(((Expression.Call) read).function().spelling(), parts);
    }

    /** A real root of a polynomial, as {@code --at} takes it. */
    public static Tree rootOf(Tree polynomial, double decimal) {
        return node("RootOf", polynomial, of(Double.toString(decimal).replace('E', 'e')));
    }

    /** The least denominator of a value that is a simple fraction, and otherwise 0. */
    public static int denominator(Numeric value) {
        for (int q = 1; q <= LARGEST_DENOMINATOR && value.hasValue(); q++) {
            Numeric multiple = value.times(Numeric.of(q));
            if (multiple.minus(Numeric.of(Math.rint(multiple.re()))).isZero() == Truth.YES) {
                return q;
            }
        }
        return 0;
    }

    private Tree plus(Tree term) {
        return term.isNegation() ? node("-", this, term.part(0)) : node("+", this, term);
    }

    public Tree part(int index) {
        return parts.get(index);
    }

    public Tree withPart(int index, Tree part) {
        List<Tree> changed = new ArrayList<>(parts);
        changed.set(index, part);
        return new Tree(head, List.copyOf(changed));
    }

    /** This tree and all below it. */
    public Stream<Tree> nodes() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Tree::nodes));
    }

    public boolean names(Collection<String> names) {
        return parts.isEmpty() ? names.contains(head) : parts.stream().anyMatch(part -> part.names(names));
    }

    public boolean isNumeral() {
        return Character.isDigit(head.charAt(0));
    }

    public boolean isCircular() {
        return CIRCULAR.contains(head);
    }

    private boolean isNegation() {
        return head.equals("-") && parts.size() == 1;
    }

    /** The index of the root that this node takes: 1 if it takes none, and 0 for an exponent that is no fraction. */
    public int rootIndex() {
        return switch (head) {
            case "sqrt" -> 2;
            case "cbrt" -> 3;
            case "^" -> denominator(part(1).value());
            default -> 1;
        };
    }

    /** Whether this is a polynomial in {@code names} with rational coefficients, as written. */
    public boolean isPolynomialIn(Collection<String> names) {
        return switch (head) {
            case "+", "-", "*" -> parts.stream().allMatch(part -> part.isPolynomialIn(names));
            case "/" -> part(0).isPolynomialIn(names) && part(1).isPolynomialIn(List.of());
            case "^" -> part(0).isPolynomialIn(names) && part(1).isNumeral();
            default -> isNumeral() || names.contains(head);
        };
    }

    /** Puts trees in for names, all at once. */
    public Tree with(Map<String, Tree> values) {
        return parts.isEmpty()
                ? values.getOrDefault(head, this)
                : new Tree(head, parts.stream().map(part -> part.with(values)).toList());
    }

    /** The value of a tree that names constants only. */
    public Numeric value() {
        return value(Map.of(), Set.of());
    }

    /** The value at a point. An even root that names one of the {@code unknowns} needs an argument of at least 0. */
    public Numeric value(Map<String, Numeric> at, Collection<String> unknowns) {
        if (isNumeral()) {
            return Numeric.of(Double.parseDouble(head));
        } else if (parts.isEmpty()) {
            Numeric value = at.getOrDefault(head, CONSTANTS.get(head));
            if (value == null) {
                throw new IllegalArgumentException("no value is given for " + head);
            }
            return value;
        } else if (head.equals("RootOf")) {
            return part(1).value().widened(ROOT_ERROR * part(1).value().size());
        }
        Numeric u = part(0).value(at, unknowns);
        Numeric v = parts.size() > 1 ? part(1).value(at, unknowns) : u;
        Numeric one = Numeric.of(1);
        return switch (head) {
            case "+" -> u.plus(v);
            case "-" -> isNegation() ? u.negated() : u.minus(v);
            case "*" -> u.times(v);
            case "/" -> u.over(v);
            case "^" -> power(u, v, unknowns);
            case "sqrt", "cbrt" -> root(u, rootIndex(), unknowns);
            case "abs" -> realIfUnknown(u, unknowns).abs();
            case "sin" -> u.sin();
            case "cos" -> u.cos();
            case "tan" -> u.sin().over(u.cos());
            case "cot" -> u.cos().over(u.sin());
            case "sec" -> one.over(u.cos());
            case "csc" -> one.over(u.sin());
            case "acos" -> angle(one.minus(u.times(u)).root(2), u);
            case "asin" -> angle(u, one.minus(u.times(u)).root(2));
            case "atan" -> angle(u, one);
            case "atan2" -> angle(u, v);
            case "exp" -> u.exp();
            case "log" -> u.log();
            default -> throw new IllegalArgumentException("cannot evaluate " + head);
        };
    }

    private Numeric power(Numeric base, Numeric exponent, Collection<String> unknowns) {
        int index = denominator(exponent);
        if (index == 0) {
            return base.log().times(exponent).exp();
        }
        return (index == 1 ? base : root(base, index, unknowns)).power((int) Math.rint(exponent.re() * index));
    }

    private Numeric root(Numeric radicand, int index, Collection<String> unknowns) {
        if (index % 2 == 0 && part(0).names(unknowns)) {
            return radicand.root(index).provided(radicand.isPositive().or(radicand.isZero()));
        }
        return realIfUnknown(radicand, unknowns).root(index);
    }

    /** The manual gives no meaning to an odd root or absolute value of an unknown whose argument is not real. */
    private Numeric realIfUnknown(Numeric argument, Collection<String> unknowns) {
        return part(0).names(unknowns) ? argument.provided(argument.isReal().or(Truth.UNSURE)) : argument;
    }

    private static Numeric angle(Numeric y, Numeric x) {
        return x.plus(y.times(Numeric.I)).argument().provided(x.isReal().and(y.isReal()));
    }

    /** The text in the plain syntax. */
    @Override
    public String toString() {
        return switch (head) {
            case "+", "-" -> isNegation() ? "-" + part(0).within(2) : part(0) + " " + head + " " + part(1).within(2);
            case "*", "/" -> part(0).within(2) + head + part(1).within(3);
            case "^" -> part(0).within(4) + head + part(1).within(4);
            default ->
                parts.isEmpty()
                        ? head
                        : parts.stream().map(Tree::toString).collect(Collectors.joining(", ", head + "(", ")"));
        };
    }

    private String within(int precedence) {
        int own =
                switch (head) {
                    case "+", "-" -> 1;
                    case "*", "/" -> 2;
                    case "^" -> 3;
                    default -> 4;
                };
        return own < precedence ? "(" + this + ")" : toString();
    }
}
