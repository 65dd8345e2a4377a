package staircase.reduction.back;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import staircase.control.Progress;
import staircase.number.Ball;
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.number.Transcendental;
import staircase.poly.Condition.Relation;
import staircase.poly.Polynomial;
import staircase.poly.elimination.Fraction;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;

/**
 * The signs that can be read off a polynomial whose variables, but the imaginary unit, are real: every term has the same sign, or it is a
 * number, or a known inequality is about it. Where none is plain, a formula carries a proviso instead.
 */
final class PlainSigns {
    private static final int MOST_BITS = 256;

    private final Map<String, Sign> variables = new HashMap<>();
    private final Set<String> notReal = new HashSet<>();
    private final Map<String, Enclosure> numbers = new HashMap<>();
    private final Map<Polynomial, Sign> whole = new HashMap<>();

    /**
     * What is plain of a value.
     *
     * @param side 1 if it is never negative, -1 if it is never positive, and otherwise 0
     * @param zeroOnlyWith names of which one vanishes wherever the value does; nothing if no such names are known
     */
    record Sign(int side, Optional<List<String>> zeroOnlyWith) {
        static final Sign UNKNOWN = new Sign(0, Optional.empty());

        static Sign strict(int side) {
            return new Sign(side, Optional.of(List.of()));
        }

        boolean isStrict() {
            return zeroOnlyWith.filter(List::isEmpty).isPresent();
        }

        Sign times(int factor) {
            return side * factor == 0 ? UNKNOWN : new Sign(side * factor, zeroOnlyWith);
        }
    }

    /** Knows the reduction's real constants and its real even roots of parameters, under the names that they have in formulas. */
    PlainSigns(Reduction reduction) {
        for (Symbol symbol : reduction.symbols()) {
            if (symbol.role() == Symbol.Role.IMAGINARY_UNIT) {
                notReal.add(symbol.factor());
            } else if (symbol.value() != null) {
                know(symbol.factor(), symbol.value());
            } else if (symbol.level() == Symbol.Level.PARAMETER && reduction.isEvenRoot(symbol)) {
                variables.put(symbol.factor(), new Sign(1, Optional.of(List.of(symbol.factor()))));
            }
        }
    }

    private void know(String name, Enclosure value) {
        int side = value.sign(MOST_BITS);
        numbers.put(name, value);
        variables.put(name, side == 0 ? Sign.UNKNOWN : Sign.strict(side));
    }

    /** Takes a name for the square root with this sign of a radicand, which is not negative. */
    void knowRoot(String name, Polynomial radicand, int side) {
        Sign square = of(radicand);
        if (square.isStrict() && square.side > 0 && isNumber(radicand)) {
            know(name, Transcendental.root(value(radicand), 2, Progress.NONE).times(Enclosure.of(Rational.of(side))));
        } else {
            variables.put(name, square.isStrict() ? Sign.strict(side) : new Sign(side, Optional.of(List.of(name))));
        }
    }

    /** From now on, {@code f} is known to stand in this order to zero. */
    void assume(Polynomial f, Relation order) {
        if (f.isConstant() || isNumber(f)) {
            return;
        }
        Polynomial primitive = f.primitive();
        int side = (order.holdsFor(1) ? 1 : -1)
                * f.leadingCoefficient().signum()
                * primitive.leadingCoefficient().signum();
        boolean strict = !order.holdsFor(0) || of(f).isStrict();
        if (f.size() == 1 && f.degree() == 1) {
            String name = f.ring().names().get(f.leadingMonomial().lastVariable());
            variables.put(name, new Sign(side, Optional.of(strict ? List.of() : List.of(name))));
        } else {
            whole.put(primitive, strict ? Sign.strict(side) : new Sign(side, Optional.empty()));
        }
    }

    /** The sign wherever the denominator is not zero. */
    Sign of(Fraction f) {
        return of(f.numerator()).times(of(f.denominator()).side);
    }

    Sign of(Polynomial f) {
        if (f.isZero()) {
            return Sign.UNKNOWN;
        } else if (isNumber(f)) {
            return Sign.strict(1).times(f.isConstant() ? f.constantTerm().signum() : value(f).sign(MOST_BITS));
        }
        Polynomial primitive = f.primitive();
        Sign known = whole.getOrDefault(primitive, Sign.UNKNOWN)
                .times(f.leadingCoefficient().signum()
                        * primitive.leadingCoefficient().signum());
        Sign byTerms = known.isStrict() ? known : byTerms(f);
        return byTerms.side == 0 ? known : byTerms;
    }

    /** A sum of terms of one sign is zero only where they all are, so its simplest term says where that may be. */
    private Sign byTerms(Polynomial f) {
        Set<Integer> sides = new HashSet<>();
        List<String> fewest = null;
        for (int k = 0; k < f.size(); k++) {
            int side = f.coefficient(k).signum();
            List<String> mayVanish = new ArrayList<>();
            for (int i = 0; i < f.ring().size(); i++) {
                String name = f.ring().names().get(i);
                Sign own = variables.getOrDefault(name, Sign.UNKNOWN);
                int exponent = f.monomial(k).exponent(i);
                side *= exponent == 0 || (exponent % 2 == 0 && !notReal.contains(name)) ? 1 : own.side;
                if (exponent > 0 && !own.isStrict()) {
                    mayVanish.add(name);
                }
            }
            sides.add(side);
            fewest = fewest == null || mayVanish.size() < fewest.size() ? mayVanish : fewest;
        }
        return new Sign(1, Optional.ofNullable(fewest))
                .times(sides.size() == 1 ? sides.iterator().next() : 0);
    }

    private boolean isNumber(Polynomial f) {
        return IntStream.range(0, f.ring().size())
                .allMatch(
                        i -> !f.uses(i) || numbers.containsKey(f.ring().names().get(i)));
    }

    private Enclosure value(Polynomial number) {
        return bits -> number.evaluate(
                IntStream.range(0, number.ring().size())
                        .mapToObj(i -> number.uses(i)
                                ? Objects.requireNonNull(numbers.get(
                                                number.ring().names().get(i)))
                                        .at(bits)
                                : Ball.ZERO)
                        .toList(),
                bits);
    }
}
