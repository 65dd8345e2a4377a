package staircase.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import staircase.expression.Expression;
import staircase.expression.Expression.Call;
import staircase.expression.Expression.Name;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Power;
import staircase.expression.NamedNumber;
import staircase.expression.Trees;
import staircase.number.Ball;
import staircase.number.Doubles;
import staircase.number.Rational;
import staircase.read.syntax.Printed;

/**
 * Prepares trees to be evaluated at many places, with the meaning that the manual gives them.
 *
 * @param names those of the places. In a printed formula, {@code I}, {@code pi} and {@code e} are constants unless they are {@code bound}
 * @param bound the names that have values
 * @param unknowns the names whose roots are real ones
 */
record TreeValues(List<String> names, List<String> bound, List<String> unknowns) {
    /** A tree as a function of the place. That of a comparison is the difference of its sides. */
    @FunctionalInterface
    interface Term {
        QuickBall at(Assignment place);
    }

    private record Fixed(QuickBall value) implements Term {
        @Override
        public QuickBall at(Assignment place) {
            return value;
        }
    }

    /** The one formula in a report's text. */
    Term printed(String text) {
        return of(Printed.formula(text));
    }

    Term of(Expression node) {
        if (node instanceof Numeral numeral) {
            return new Fixed(QuickBall.of(numeral.text()));
        } else if (node instanceof Name name && bound.contains(name.name())) {
            int index = names.indexOf(name.name());
            return place -> place.get(index);
        } else if (node instanceof Name name) {
            return new Fixed(Arrays.stream(NamedNumber.values())
                    .filter(number -> number.spelling().equals(name.name()))
                    .findFirst()
                    .map(TreeValues::constant)
                    .orElse(QuickBall.UNKNOWN));
        } else if (node instanceof Expression.Constant constant) {
            return new Fixed(constant(constant.number()));
        } else if (node instanceof Expression.Algebraic root) {
            Ball ball = root.value().at(64);
            return new Fixed(
                    Math.abs(ball.centre().logAbove()) > 500
                            ? QuickBall.UNKNOWN
                            : QuickBall.around(
                                    ball.centre().reOver(0),
                                    0,
                                    Doubles.scale(1, ball.radius().logAbove()),
                                    true));
        }
        List<Expression> operands = node.parts();
        Term[] parts = new Term[operands.size()];
        boolean fixed = true;
        for (int k = 0; k < parts.length; k++) {
            parts[k] = of(operands.get(k));
            fixed &= parts[k] instanceof Fixed;
        }
        Term term = combined(node, parts);
        return fixed ? new Fixed(term.at(new Assignment(List.of()))) : term;
    }

    private static QuickBall constant(NamedNumber number) {
        return switch (number) {
            case PI -> QuickBall.PI;
            case DEGREE -> QuickBall.PI.over(QuickBall.of(180));
            case E -> QuickFunctions.exp(QuickBall.ONE);
            case I -> QuickBall.I;
        };
    }

    private Term combined(Expression node, Term[] parts) {
        Term first = parts[0];
        Term last = parts[parts.length - 1];
        if (node instanceof Expression.Negation) {
            return place -> first.at(place).negate();
        } else if (node instanceof Expression.Comparison) {
            return place -> first.at(place).minus(last.at(place));
        } else if (node instanceof Expression.Quotient) {
            return place -> first.at(place).over(last.at(place));
        } else if (node instanceof Power power) {
            return power(power, first, last);
        } else if (node instanceof Call call) {
            return switch (call.function()) {
                case SQRT -> root(call.argument(), first, 2);
                case CBRT -> root(call.argument(), first, 3);
                default ->
                    place -> QuickFunctions.call(
                            call.function(), first.at(place), parts.length > 1 ? last.at(place) : QuickBall.ZERO);
            };
        }
        boolean sum = node instanceof Expression.Sum;
        return place -> {
            QuickBall value = first.at(place);
            for (int k = 1; k < parts.length; k++) {
                value = sum ? value.plus(parts[k].at(place)) : value.times(parts[k].at(place));
            }
            return value;
        };
    }

    private Term root(Expression radicand, Term value, int index) {
        return Trees.any(radicand, node -> node instanceof Name name && unknowns.contains(name.name()))
                ? place -> QuickFunctions.realRoot(value.at(place), index)
                : place -> QuickFunctions.principalRoot(value.at(place), index);
    }

    private Term power(Power power, Term base, Term exponent) {
        Rational ratio =
                rational(power.exponent()).filter(value -> value.bits() <= 16).orElse(null);
        if (ratio == null) {
            // The exponent may be a fraction in disguise, so nothing is said of the bases for which that matters.
            return place -> {
                QuickBall value = base.at(place);
                return value.side() > 0 || value.isApartFromReals()
                        ? QuickFunctions.exp(exponent.at(place).times(QuickFunctions.log(value)))
                        : QuickBall.UNKNOWN;
            };
        }
        int times = ratio.numerator().abs().intValue();
        Term positive;
        if (ratio.isInteger() && power.base() instanceof Name name && bound.contains(name.name())) {
            int index = names.indexOf(name.name());
            positive = place -> place.power(index, times);
        } else {
            Term root = ratio.isInteger()
                    ? base
                    : root(power.base(), base, ratio.denominator().intValue());
            positive = place -> root.at(place).pow(times);
        }
        return ratio.signum() < 0 ? place -> QuickBall.ONE.over(positive.at(place)) : positive;
    }

    /** The value of a numeral, or of a quotient of two, with any sign. */
    private static Optional<Rational> rational(Expression node) {
        if (node instanceof Expression.Negation negation) {
            return rational(negation.operand()).map(Rational::negate);
        } else if (node instanceof Expression.Quotient quotient) {
            return rational(quotient.denominator())
                    .filter(below -> !below.isZero())
                    .flatMap(below -> rational(quotient.numerator()).map(above -> above.divide(below)));
        }
        return node instanceof Numeral numeral ? Optional.of(numeral.value()) : Optional.empty();
    }
}
