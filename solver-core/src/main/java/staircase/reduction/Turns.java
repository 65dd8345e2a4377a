package staircase.reduction;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import staircase.control.Refusal;
import staircase.groebner.LeadingIdeal;
import staircase.number.BigIntegers;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.number.Transcendental;
import staircase.poly.IntPolynomial;
import staircase.poly.Polynomial;
import staircase.reduction.Symbol.Level;
import staircase.reduction.Symbol.Role;

/** Cosines and sines. An argument is split into terms, each a multiple of an angle that has helpers of its own. */
final class Turns {
    /** Multiples of pi are exact up to this common denominator, which covers multiples of 3 and of 2.5 degrees. */
    private static final int MOST_PARTS = 72;

    private final SymbolTable symbols;
    private final NumberField field;
    private final Numerics numerics;
    private final Radicals radicals;
    private final boolean wholePeriods;
    private final Map<String, Turn> made = new HashMap<>();
    private final Map<Integer, Circle> circles = new HashMap<>();

    /** The names of the cosine and the sine of {@code unit} times an angle. */
    record Circle(Rational unit, String cosine, String sine) {}

    /** A point of the unit circle. */
    record Turn(Ratio cos, Ratio sin) {
        Turn plus(Turn other) {
            return new Turn(
                    cos.multiply(other.cos).subtract(sin.multiply(other.sin)),
                    sin.multiply(other.cos).add(cos.multiply(other.sin)));
        }
    }

    /** @param wholePeriods whether one turn of the helpers must be a whole period, even where a part would do */
    Turns(SymbolTable symbols, NumberField field, Numerics numerics, Radicals radicals, boolean wholePeriods) {
        this.symbols = symbols;
        this.field = field;
        this.numerics = numerics;
        this.radicals = radicals;
        this.wholePeriods = wholePeriods;
    }

    /** The turn by a real value, or nothing if that is not a sum of rational multiples of angles and a constant. */
    Optional<Turn> of(Ratio argument) {
        Turn sum = halfTurns(Rational.ZERO);
        Polynomial rest = argument.top();
        for (int k : symbols.in(rest).toArray()) {
            List<Polynomial> parts = rest.coefficientsIn(k);
            Symbol symbol = symbols.all().get(k);
            Optional<Rational> multiple =
                    parts.size() == 2 ? symbols.rational(new Ratio(parts.get(1), argument.bottom())) : Optional.empty();
            if (multiple.isPresent() && (symbol.role() == Role.ANGLE || symbol.role() == Role.PI)) {
                sum = sum.plus(symbol.role() == Role.ANGLE ? ofAngle(k, multiple.get()) : halfTurns(multiple.get()));
                rest = parts.get(0);
            }
        }
        Ratio constant = new Ratio(rest, argument.bottom());
        if (rest.isZero() || !symbols.level(constant).isConstant()) {
            return rest.isZero() ? Optional.of(sum) : Optional.empty();
        }
        return Optional.of(sum.plus(ofNumber(constant)));
    }

    /** The helpers of the angle that is symbol k. */
    Circle circle(int k) {
        if (!circles.containsKey(k)) {
            ofAngle(k, Rational.ONE);
        }
        return Objects.requireNonNull(circles.get(k));
    }

    private Turn ofAngle(int k, Rational multiple) {
        if (multiple.isZero()) {
            return halfTurns(multiple);
        }
        Symbol angle = symbols.all().get(k);
        String key = "angle " + angle.name();
        Rational unit = symbols.assumptions.unit(
                key, wholePeriods ? Rational.of(BigInteger.ONE, multiple.denominator()) : multiple);
        if (!made.containsKey(key)) {
            made.put(key, helpers(Angle.multiple(unit, angle.name()), angle.level(), null));
            List<Symbol> all = symbols.all();
            String cosine = all.get(all.size() - 2).name();
            circles.put(k, new Circle(unit, cosine, all.get(all.size() - 1).name()));
        }
        return times(
                Objects.requireNonNull(made.get(key)), multiple.divide(unit).numerator());
    }

    private Turn helpers(String argument, Level level, @Nullable Enclosure value) {
        Ratio cos = symbols.add(
                "c",
                "cos(" + argument + ")",
                Role.COSINE,
                level,
                null,
                value == null ? null : Transcendental.cos(value, symbols.progress));
        Polynomial circle = symbols.next()
                .pow(2)
                .add(cos.top().pow(2))
                .subtract(symbols.ring().one());
        return new Turn(
                cos,
                symbols.add(
                        "s",
                        "sin(" + argument + ")",
                        Role.SINE,
                        level,
                        circle,
                        value == null ? null : Transcendental.sin(value, symbols.progress)));
    }

    private Turn times(Turn turn, BigInteger multiple) {
        if (multiple.abs().compareTo(BigInteger.valueOf(LeadingIdeal.DEGREE_LIMIT / 2)) > 0) {
            throw Refusal.limit("This multiple of an angle leads past the limit of 20,000 solutions. "
                    + "Use smaller multiples, with a smaller common denominator.");
        }
        int n = multiple.abs().intValue();
        IntPolynomial cosine = Chebyshev.of(n);
        return new Turn(
                Chebyshev.evaluate(cosine, turn.cos),
                Chebyshev.evaluate(cosine.derivative(), turn.cos)
                        .multiply(turn.sin)
                        .scale(Rational.of(multiple.signum(), n)));
    }

    /** The turn by a rational multiple of pi. */
    Turn halfTurns(Rational multiple) {
        return new Turn(cosine(multiple), cosine(Rational.of(1, 2).subtract(multiple)));
    }

    /** The cosine of a rational multiple of pi. */
    private Ratio cosine(Rational multiple) {
        BigInteger q = multiple.denominator();
        Rational r = Rational.of(
                BigIntegers.balanced(multiple.numerator(), q.shiftLeft(1)).abs(), q);
        if (r.compareTo(Rational.of(1, 2)) > 0) {
            return cosine(Rational.ONE.subtract(r)).negate();
        }
        int parts = q.bitLength() > 16 ? 0 : r.denominator().intValue();
        if (parts > 0 && parts <= 6 && parts != 5) {
            int square = new int[] {0, 4, 0, 1, 2, 0, 3}[parts];
            return radicals.squareRoot(symbols.number(Rational.of(square))).scale(Rational.of(1, 2));
        }
        return symbols.shared(
                "cos pi " + r,
                () -> exactCosine(r).orElseGet(() -> {
                    Rational complement = Rational.of(1, 2).subtract(r);
                    return r.compareTo(complement) < 0
                            ? ofNumber(numerics.pi().scale(r)).cos
                            : ofNumber(numerics.pi().scale(complement)).sin;
                }));
    }

    /** All are polynomials in the cosine of pi over their common denominator, which is even so as to serve the sines too. */
    private Optional<Ratio> exactCosine(Rational r) {
        symbols.assumptions.unit("pi", Rational.ONE, MOST_PARTS);
        Rational unit = symbols.assumptions.unit(
                "pi", Rational.of(BigInteger.ONE, BigIntegers.lcm(r.denominator(), BigInteger.TWO)), MOST_PARTS);
        if (unit.compareTo(Rational.of(1, MOST_PARTS)) < 0) {
            return Optional.empty();
        }
        IntPolynomial minimal = Chebyshev.minimal(2 * unit.denominator().intValue());
        String key = "generator " + unit;
        if (!symbols.has(key) && !field.admits(minimal.degree())) {
            return Optional.empty();
        }
        Ratio generator = symbols.shared(
                key,
                () -> adjoin(
                        unit,
                        Chebyshev.evaluate(minimal, Ratio.of(symbols.next())).top()));
        Ratio value = Chebyshev.evaluate(Chebyshev.of(r.divide(unit).numerator().intValue()), generator);
        return Optional.of(adjoin(r, symbols.next().subtract(symbols.reduced(value.top(), Level.ALGEBRAIC))));
    }

    private Ratio adjoin(Rational r, Polynomial definition) {
        return field.adjoin(
                "cos(" + Angle.multiple(r, "pi") + ")",
                definition,
                true,
                Transcendental.cos(Transcendental.pi(symbols.progress).times(Enclosure.of(r)), symbols.progress));
    }

    private Turn ofNumber(Ratio constant) {
        if (symbols.sign(constant) == 0) {
            return halfTurns(Rational.ZERO);
        }
        Rational multiple = constant.top().leadingCoefficient();
        Ratio base = constant.scale(multiple.inverse());
        Rational unit = symbols.assumptions.unit("turn " + symbols.text(base), multiple, Numerics.MOST_MULTIPLE);
        String text = symbols.text(base.scale(unit));
        Turn turn = made.get(text);
        if (turn == null) {
            turn = ofNumber(text, symbols.enclosure(base.scale(unit)));
            made.put(text, turn);
        }
        return times(turn, multiple.divide(unit).numerator());
    }

    /** If one coordinate is a known number, as in cos(acos(1/3)), the other is a square root. */
    private Turn ofNumber(String text, Enclosure value) {
        Enclosure cos = Transcendental.cos(value, symbols.progress);
        Enclosure sin = Transcendental.sin(value, symbols.progress);
        return numerics.combination(cos)
                .map(known -> new Turn(known, other(known, sin)))
                .or(() -> numerics.combination(sin).map(known -> new Turn(other(known, cos), known)))
                .orElseGet(() -> helpers(text, Level.NUMERIC, value));
    }

    private Ratio other(Ratio known, Enclosure value) {
        return radicals.squareRoot(symbols.number(Rational.ONE).subtract(known.squared()))
                .scale(Rational.of(value.sign(symbols.mostBits())));
    }
}
