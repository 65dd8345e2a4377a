package staircase.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import staircase.control.Limits;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.expression.Expansion;
import staircase.expression.Expression;
import staircase.expression.Origin;
import staircase.expression.PlainText;
import staircase.expression.Problem;
import staircase.modular.Field;
import staircase.number.Ball;
import staircase.number.Complex;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.reduction.Symbol.Level;
import staircase.reduction.Symbol.Role;

/** The symbols of one pass over the trees, and what can be said of a value in them. Symbol k is the ring's variable k. */
final class SymbolTable {
    final PassAssumptions assumptions;
    final Progress progress;
    private final Origin origin;
    private final Ring ring;
    private final List<Symbol> all = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Map<String, Ratio> shared = new HashMap<>();
    private int imaginary = -1;
    private int bits;
    private boolean guessed;

    /** The real and imaginary parts of a value, where its unknowns are real. */
    record Parts(Ratio re, Ratio im) {}

    SymbolTable(Problem problem, Set<String> angles, PassAssumptions assumptions, Progress progress) {
        this.assumptions = assumptions;
        this.progress = progress;
        origin = problem.origin();
        for (String name : problem.ring().names()) {
            Level level = problem.parameters().contains(name) ? Level.PARAMETER : Level.UNKNOWN;
            all.add(new Symbol(name, name, angles.contains(name) ? Role.ANGLE : Role.TYPED, level, null, null));
            names.add(name);
        }
        ring = new Ring(
                Field.Q,
                IntStream.range(0, all.size() + assumptions.helpers())
                        .mapToObj(String::valueOf)
                        .toList(),
                MonomialOrder.GREVLEX);
    }

    Ring ring() {
        return ring;
    }

    List<Symbol> all() {
        return all;
    }

    Ratio number(Rational value) {
        return Ratio.of(ring.constant(value));
    }

    /** The variable that the next helper will be. */
    Polynomial next() {
        if (all.size() == ring.size()) {
            throw all.size() > 4 * Limits.NAMES ? Limits.names() : assumptions.moreHelpers();
        }
        return ring.variable(all.size());
    }

    /** Adds a helper. Its name is its meaning if that is {@code stem}, and otherwise the stem with a number. */
    Ratio add(
            String stem,
            String meaning,
            Role role,
            Level level,
            @Nullable Polynomial relation,
            @Nullable Enclosure value) {
        Polynomial variable = next();
        String name = stem.equals(meaning) ? stem : stem + 1;
        for (int k = 1; !names.add(name); k++) {
            name = stem + k;
        }
        all.add(new Symbol(name, meaning, role, level, relation, value));
        return Ratio.of(variable);
    }

    /** Adds a constant under its own name, or, if the user has taken that, as a helper that is spelt another way. */
    Ratio addNamed(
            String name, String otherwise, Role role, Level level, @Nullable Polynomial relation, Enclosure value) {
        boolean taken = names.contains(name);
        return add(taken ? "k" : name, taken ? otherwise : name, role, level, relation, value);
    }

    boolean has(String key) {
        return shared.containsKey(key);
    }

    /** The value that was made under this key, or a new one. */
    Ratio shared(String key, Supplier<Ratio> maker) {
        Ratio value = shared.get(key);
        if (value == null) {
            value = maker.get();
            shared.put(key, value);
        }
        return value;
    }

    Ratio imaginaryUnit() {
        if (imaginary < 0) {
            Ball unit = Ball.exactly(new Complex(BigInteger.ZERO, BigInteger.ONE, 0));
            addNamed(
                    "I",
                    "sqrt(-1)",
                    Role.IMAGINARY_UNIT,
                    Level.ALGEBRAIC,
                    next().pow(2).add(ring.one()),
                    wanted -> unit);
            imaginary = all.size() - 1;
        }
        return Ratio.of(ring.variable(imaginary));
    }

    Ratio complex(Ratio re, Ratio im) {
        return im.top().isZero() ? re : re.add(im.multiply(imaginaryUnit()));
    }

    /** The symbols that occur. */
    IntStream in(Polynomial f) {
        return IntStream.range(0, all.size()).filter(f::uses);
    }

    Level level(Polynomial f) {
        return in(f).mapToObj(k -> all.get(k).level()).max(Level::compareTo).orElse(Level.RATIONAL);
    }

    Level level(Ratio value) {
        Level top = level(value.top());
        Level bottom = level(value.denominator());
        return top.compareTo(bottom) > 0 ? top : bottom;
    }

    /** The remainder by the relations up to a level. They are triangular, so it is zero for their combinations. */
    Polynomial reduced(Polynomial f, Level most) {
        Polynomial rest = f;
        for (int k = all.size() - 1; k >= 0; k--) {
            rest = all.get(k).level().compareTo(most) <= 0 ? remainder(rest, k) : rest;
        }
        return rest;
    }

    private Polynomial remainder(Polynomial f, int symbol) {
        Polynomial relation = all.get(symbol).relation();
        if (relation == null || f.degree(symbol) < relation.degree(symbol)) {
            return f;
        }
        List<Polynomial> divisor = relation.coefficientsIn(symbol);
        int degree = divisor.size() - 1;
        if (!divisor.get(degree).isConstant()) {
            return f;
        }
        List<Polynomial> rest = new ArrayList<>(f.coefficientsIn(symbol));
        while (rest.size() > degree) {
            progress.begin("Reducing to polynomials");
            Polynomial quotient = rest.remove(rest.size() - 1)
                    .scale(divisor.get(degree).constantTerm().inverse());
            for (int k = 0; k < degree && !quotient.isZero(); k++) {
                int place = rest.size() - degree + k;
                rest.set(place, rest.get(place).subtract(Expansion.product(quotient, divisor.get(k))));
            }
        }
        Polynomial sum = ring.zero();
        for (int k = degree - 1; k >= 0; k--) {
            sum = sum.multiply(ring.variable(symbol)).add(rest.get(k));
        }
        return sum;
    }

    /** The value, if the relations show it to be a rational number. */
    Optional<Rational> rational(Ratio value) {
        Polynomial top = reduced(value.top(), Level.NUMERIC);
        if (top.isZero()) {
            return Optional.of(Rational.ZERO);
        }
        Polynomial bottom = reduced(value.denominator(), Level.NUMERIC);
        Rational quotient = top.leadingCoefficient().divide(bottom.leadingCoefficient());
        return bottom.scale(quotient).equals(top) ? Optional.of(quotient) : Optional.empty();
    }

    /** Whether it is zero whatever the unknowns and parameters are. */
    boolean isZero(Ratio value) {
        if (level(value.top()) != Level.NUMERIC) {
            return reduced(value.top(), Level.UNKNOWN).isZero();
        }
        Parts parts = parts(Ratio.of(value.top()));
        return sign(parts.re) == 0 && sign(parts.im) == 0;
    }

    /** The sign of a real constant. One that no enclosure tells from zero is taken for zero. */
    int sign(Ratio value) {
        Polynomial signed = reduced(value.signed(), Level.NUMERIC);
        if (signed.isConstant()) {
            return signed.constantTerm().signum();
        }
        boolean exact = level(signed) == Level.ALGEBRAIC;
        int sign = exact ? enclosure(signed).sign() : enclosure(signed).sign(mostBits());
        guessed |= sign == 0;
        return sign;
    }

    Parts parts(Ratio value) {
        Polynomial bottom = value.denominator();
        if (imaginary >= 0 && bottom.uses(imaginary)) {
            Polynomial conjugate =
                    bottom.substitute(imaginary, ring.variable(imaginary).negate());
            return parts(Ratio.of(value.top().multiply(conjugate)).divide(Ratio.of(norm(bottom))));
        }
        List<Polynomial> parts = parts(value.top());
        return new Parts(new Ratio(parts.get(0), value.bottom()), new Ratio(parts.get(1), value.bottom()));
    }

    /** The real part, then the imaginary one. */
    List<Polynomial> parts(Polynomial f) {
        List<Polynomial> parts = new ArrayList<>(
                imaginary < 0 ? List.of(f) : remainder(f, imaginary).coefficientsIn(imaginary));
        while (parts.size() < 2) {
            parts.add(ring.zero());
        }
        return parts;
    }

    /** A real polynomial with the same real zeros: the squared modulus, unless it is real already. */
    Polynomial norm(Polynomial f) {
        List<Polynomial> parts = parts(f);
        return parts.get(1).isZero()
                ? parts.get(0)
                : parts.get(0).pow(2).add(parts.get(1).pow(2));
    }

    /** A value without the imaginary unit in it. Refuses one that needs it. */
    Ratio real(Ratio value, Expression node, String reason) {
        Parts parts = parts(value);
        if (!isZero(parts.im)) {
            throw refusal(node, reason);
        }
        return parts.re;
    }

    Enclosure enclosure(Ratio constant) {
        return enclosure(constant.top()).over(enclosure(constant.denominator()));
    }

    private Enclosure enclosure(Polynomial constant) {
        List<Symbol> known = List.copyOf(all);
        return wanted -> {
            progress.begin("Enclosing the constants");
            return constant.evaluate(
                    IntStream.range(0, known.size())
                            .mapToObj(k -> constant.uses(k)
                                    ? Objects.requireNonNull(known.get(k).value())
                                            .at(wanted)
                                    : Ball.ZERO)
                            .toList(),
                    wanted);
        };
    }

    /** Notes a number of so many bits, which may bring two others that close. */
    void sees(int length) {
        bits = Math.max(bits, length);
    }

    int bits() {
        return bits;
    }

    /** The precision at which numbers that still agree are taken to be equal. */
    int mostBits() {
        return 2048 + 8 * bits;
    }

    void guess() {
        guessed = true;
    }

    boolean hasGuessed() {
        return guessed;
    }

    /** A value in the plain syntax, with each helper's meaning in its place. */
    String text(Ratio value) {
        List<String> meanings = new ArrayList<>(ring.names());
        for (int k = 0; k < all.size(); k++) {
            meanings.set(k, all.get(k).factor());
        }
        Ring worded = new Ring(Field.Q, meanings, ring.order());
        BigInteger common = Rational.commonDenominator(value.top().coefficients());
        Polynomial top = value.top().scale(Rational.of(common));
        Polynomial bottom = value.denominator().scale(Rational.of(common));
        String above = PlainText.of(top.in(worded));
        String below = PlainText.of(bottom.in(worded));
        return below.equals("1")
                ? above
                : (top.size() > 1 ? "(" + above + ")" : above) + "/"
                        + (bottom.size() > 1 || below.contains("*") ? "(" + below + ")" : below);
    }

    /** A polynomial in a ring of typed names, if it has no other symbol. */
    Optional<Polynomial> into(Ring typed, Polynomial f) {
        return in(f).allMatch(k -> typed.names().contains(all.get(k).name()))
                ? Optional.of(named(f).into(typed))
                : Optional.empty();
    }

    /** The same polynomial in a ring whose variables have the symbols' names. */
    Polynomial named(Polynomial f) {
        List<String> known = new ArrayList<>(Collections.nCopies(ring.size(), ""));
        for (int k = 0; k < all.size(); k++) {
            known.set(k, all.get(k).name());
        }
        return f.in(new Ring(Field.Q, known, ring.order()));
    }

    /** A refusal that starts by quoting the node. */
    Refusal refusal(Expression node, String predicate) {
        return origin.badInput(node, origin.quote(node) + " " + predicate);
    }

    /** A refusal of a node that has no value at all. */
    Refusal noValue(Expression node, String message) {
        return origin.at(node, Refusal.noValue(message, guessed));
    }

    /** The node as it was typed. */
    String quote(Expression node) {
        return origin.quote(node);
    }
}
