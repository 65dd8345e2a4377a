package staircase.reduction;

import java.math.BigInteger;
import java.util.List;
import staircase.control.Limits;
import staircase.control.Refusal;
import staircase.number.BigIntegers;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.number.Transcendental;
import staircase.poly.Condition;
import staircase.poly.Polynomial;
import staircase.reduction.Symbol.Level;
import staircase.reduction.Symbol.Role;

/** Roots and absolute values. All the real roots of one radicand are powers of one helper. */
final class Radicals {
    /** Up to this index, a root of a numeric constant keeps its equation. */
    private static final int MOST_TIED = 4;

    private final SymbolTable symbols;
    private final NumberField field;
    private final Numerics numerics;
    private final List<Guard> guards;

    /** @param guards takes the sign condition of each even root */
    Radicals(SymbolTable symbols, NumberField field, Numerics numerics, List<Guard> guards) {
        this.symbols = symbols;
        this.field = field;
        this.numerics = numerics;
        this.guards = guards;
    }

    static int index(BigInteger denominator) {
        if (denominator.compareTo(BigInteger.valueOf(Limits.EXPONENT)) > 0) {
            throw Refusal.limit("This root's index is past the limit of 65,535 on exponents. Write the exponent as a "
                    + "fraction with a small denominator.");
        }
        return denominator.intValue();
    }

    /**
     * A root of a real value that is not constant. An odd one is real.
     *
     * @param principal whether an even one is the principal root, which has a value whatever the sign of the radicand.
     *     Its powers are then no odd roots, so those get a helper of their own
     */
    Ratio root(Ratio radicand, String typed, BigInteger denominator, boolean principal) {
        Rational own = Rational.of(1, index(denominator));
        boolean unguarded = principal && !denominator.testBit(0);
        Rational unit =
                symbols.assumptions.unit((unguarded ? "principal root " : "root ") + symbols.text(radicand), own);
        int index = index(unit.denominator());
        String meaning = meaning(typed, unit);
        Ratio root = helper(meaning, radicand, index);
        return (unguarded || index % 2 == 1 ? root : guarded(root, Guard.Kind.EVEN_ROOT, meaning))
                .pow(own.divide(unit).numerator());
    }

    /** The modulus of a constant. */
    Ratio abs(Ratio value) {
        return abs(value, "");
    }

    Ratio abs(Ratio value, String typed) {
        SymbolTable.Parts parts = symbols.parts(value);
        boolean constant = symbols.level(value).isConstant();
        if (constant && symbols.isZero(parts.im())) {
            return parts.re().scale(Rational.of(symbols.sign(parts.re())));
        }
        Ratio square = parts.re().squared().add(parts.im().squared());
        String meaning = "abs(" + typed + ")";
        return constant ? squareRoot(square) : guarded(helper(meaning, square, 2), Guard.Kind.ABSOLUTE_VALUE, meaning);
    }

    private Ratio helper(String meaning, Ratio radicand, int index) {
        return symbols.shared(index + " root " + symbols.text(radicand), () -> {
            Polynomial relation =
                    symbols.next().pow(index).multiply(radicand.denominator()).subtract(radicand.top());
            return symbols.add("r", meaning, Role.ROOT, symbols.level(radicand), relation, null);
        });
    }

    private Ratio guarded(Ratio helper, Guard.Kind kind, String meaning) {
        Condition condition = new Condition(helper.top(), Condition.Relation.AT_LEAST);
        if (guards.stream().noneMatch(guard -> guard.condition().equals(condition))) {
            guards.add(new Guard(kind, condition, meaning));
        }
        return helper;
    }

    /** The square root of a constant that is not negative. */
    Ratio squareRoot(Ratio constant) {
        return symbols.sign(constant) == 0 ? symbols.number(Rational.ZERO) : power(constant, Rational.of(1, 2));
    }

    /** The positive power of a positive constant. */
    Ratio power(Ratio constant, Rational exponent) {
        int index = index(exponent.denominator());
        Ratio base = symbols.rational(constant).map(symbols::number).orElse(constant);
        Level level = symbols.level(base);
        if (level == Level.RATIONAL) {
            Rational value = base.top().constantTerm();
            Rational root = Rational.of(
                    BigIntegers.root(value.numerator(), index), BigIntegers.root(value.denominator(), index));
            if (root.pow(index).equals(value)) {
                return symbols.number(root).pow(exponent.numerator());
            }
        }
        String text = symbols.text(base);
        String key = index + " root " + text;
        if (!symbols.has(key) && (level == Level.NUMERIC ? index > MOST_TIED : !field.admits(index))) {
            Enclosure logarithm = Transcendental.log(symbols.enclosure(base), symbols.progress)
                    .times(Enclosure.of(exponent));
            return numerics.of(meaning(text, exponent), numerics.exp(logarithm));
        }
        return symbols.shared(key, () -> positiveRoot(base, index, level)).pow(exponent.numerator());
    }

    /** The root of n/d is that of n d^(index - 1), over d, so that its equation is monic. */
    private Ratio positiveRoot(Ratio base, int index, Level level) {
        Ratio bottom = abs(Ratio.of(base.denominator()));
        Ratio radicand = Ratio.of(base.top().multiply(base.denominator().pow(index - 1)))
                .scale(Rational.of(index % 2 == 0 ? 1 : symbols.sign(Ratio.of(base.denominator()))));
        String meaning = meaning(symbols.text(radicand), Rational.of(1, index));
        Enclosure value = Transcendental.root(symbols.enclosure(radicand), index, symbols.progress);
        Polynomial relation = symbols.next().pow(index).subtract(symbols.reduced(radicand.top(), Level.NUMERIC));
        return (level == Level.NUMERIC
                        ? symbols.add("k", meaning, Role.ROOT, level, relation, value)
                        : field.adjoin(meaning, relation, index <= 3 && level == Level.RATIONAL, value))
                .divide(bottom);
    }

    private static String meaning(String radicand, Rational exponent) {
        if (exponent.equals(Rational.of(1, 2)) || exponent.equals(Rational.of(1, 3))) {
            return (exponent.denominator().testBit(0) ? "cbrt(" : "sqrt(") + radicand + ")";
        }
        return Symbol.factor(radicand) + "^(" + exponent + ")";
    }
}
