package staircase.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import staircase.control.Refusal;
import staircase.expression.Expression.Call;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Name;
import staircase.expression.Expression.Negation;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Power;
import staircase.expression.Expression.Product;
import staircase.expression.Expression.Quotient;
import staircase.expression.Expression.Sum;
import staircase.expression.UnexpandedTerm.Bracket;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.poly.Ring;

/** Turns trees into unexpanded terms, working out constants on the way. Here is decided what counts as a polynomial. */
final class Terms {
    private static final Rational MINUS_ONE = Rational.of(-1);
    private static final int SHORT_NUMERAL = 4;

    private final Field field;
    private final Origin origin;
    private final Map<String, UnexpandedTerm> variables = new HashMap<>();
    private final Map<String, UnexpandedTerm> shortNumerals = new HashMap<>();
    private boolean metOther;

    Terms(Ring ring, Origin origin) {
        this.origin = origin;
        field = ring.field();
        for (String name : ring.names()) {
            variables.put(name, new UnexpandedTerm(Rational.ONE, new int[] {variables.size(), 1}, List.of()));
        }
    }

    /** Whether the last refusal was of something that has a meaning, but is no polynomial. */
    boolean metOtherThanPolynomial() {
        return metOther;
    }

    /** The terms of a tree, of which one at most is constant on each side of a comparison. */
    List<UnexpandedTerm> of(Expression tree) {
        if (tree instanceof Comparison comparison) {
            List<UnexpandedTerm> difference = of(comparison.left());
            for (UnexpandedTerm term : of(comparison.right())) {
                if (!term.coefficient().isZero()) {
                    difference.add(term.negate());
                }
            }
            return difference;
        }
        List<Expression> parts = tree instanceof Sum ? tree.parts() : List.of(tree);
        List<UnexpandedTerm> terms = new ArrayList<>(parts.size() + 1);
        Rational constant = Rational.ZERO;
        for (Expression part : parts) {
            try {
                UnexpandedTerm term = term(part);
                if (term.isConstant()) {
                    constant = Numerals.checked(constant.add(term.coefficient()));
                } else {
                    terms.add(term);
                }
            } catch (Refusal refusal) {
                throw refusal.line() > 0 ? refusal : origin.at(part, refusal);
            }
        }
        if (!constant.isZero() || terms.isEmpty()) {
            terms.add(UnexpandedTerm.of(constant));
        }
        return terms;
    }

    private UnexpandedTerm term(Expression node) {
        if (node instanceof Name name) {
            return Objects.requireNonNull(variables.get(name.name()));
        } else if (node instanceof Numeral numeral) {
            return number(numeral);
        } else if (node instanceof Sum) {
            List<UnexpandedTerm> sum = of(node);
            return sum.size() == 1
                    ? sum.get(0)
                    : new UnexpandedTerm(Rational.ONE, new int[0], List.of(new Bracket(sum, 1, node.from())));
        }
        TermBuilder product = new TermBuilder();
        multiply(product, node);
        return product.build();
    }

    private void multiply(TermBuilder product, Expression node) {
        if (node instanceof Name || node instanceof Numeral || node instanceof Sum) {
            product.multiply(term(node), BigInteger.ONE);
        } else if (node instanceof Power power) {
            multiplyByPower(product, power);
        } else if (node instanceof Product) {
            for (Expression factor : node.parts()) {
                multiply(product, factor);
            }
        } else if (node instanceof Negation negation) {
            product.multiply(MINUS_ONE);
            multiply(product, negation.operand());
        } else if (node instanceof Quotient quotient) {
            multiply(product, quotient.numerator());
            product.multiply(inverse(term(quotient.denominator()), quotient.denominator()));
        } else {
            throw notPolynomial(node, origin.quote(node) + " is not a polynomial. " + wayOn(node));
        }
    }

    private String wayOn(Expression node) {
        if (!(node instanceof Call call)) {
            return "Write a new variable or a decimal in its place.";
        }
        String argument = origin.quote(call.argument());
        return switch (call.function()) {
            case SQRT -> "Write s in its place and add the equation s^2 = " + argument + ".";
            case CBRT -> "Write s in its place and add the equation s^3 = " + argument + ".";
            case ABS -> "Write s in its place and add s^2 = (" + argument + ")^2 and s >= 0.";
            default ->
                call.function().isCircular()
                        ? "Write s and c for the sine and cosine, and add the equation s^2 + c^2 = 1."
                        : "Write a new variable or a decimal in its place.";
        };
    }

    private void multiplyByPower(TermBuilder product, Power power) {
        UnexpandedTerm base = term(power.base());
        UnexpandedTerm exponent = term(power.exponent());
        if (!exponent.isConstant()) {
            throw badPower(power, "a variable in its exponent", "Use a whole number.");
        }
        if (!exponent.coefficient().isInteger()) {
            throw badPower(
                    power,
                    "a fractional exponent",
                    "Write a new variable for the root: for x^(1/2), write s and add the equation s^2 = x.");
        }
        BigInteger whole = exponent.coefficient().numerator();
        if (whole.signum() < 0 && !base.isConstant()) {
            throw badPower(power, "a negative exponent", "Multiply the equation through by that power.");
        }
        product.multiply(whole.signum() < 0 ? UnexpandedTerm.of(inverse(base, power)) : base, whole.abs());
    }

    private Refusal badPower(Power power, String fault, String wayOn) {
        return notPolynomial(power, origin.quote(power) + " has " + fault + ", so it is not a polynomial. " + wayOn);
    }

    private Rational inverse(UnexpandedTerm divisor, Expression place) {
        if (!divisor.isConstant()) {
            throw notPolynomial(
                    place,
                    "Division by " + origin.quote(place) + " does not give a polynomial. Multiply the equation"
                            + " through by the denominator, and add the condition that it is != 0.");
        }
        if (divisor.coefficient().isZero()) {
            throw origin.badInput(place, "This is a division by zero. Correct the denominator.");
        }
        return admitted(divisor.coefficient().inverse(), place);
    }

    private Refusal notPolynomial(Expression place, String message) {
        metOther = true;
        return origin.badInput(place, message);
    }

    private Rational admitted(Rational value, Expression place) {
        if (!field.admits(value)) {
            throw origin.at(place, Numerals.notAdmitted(field));
        }
        return value;
    }

    private UnexpandedTerm number(Numeral numeral) {
        boolean isShort = numeral.text().length() <= SHORT_NUMERAL;
        UnexpandedTerm term = isShort ? shortNumerals.get(numeral.text()) : null;
        if (term == null) {
            term = UnexpandedTerm.of(admitted(numeral.value(), numeral));
            if (isShort) {
                shortNumerals.put(numeral.text(), term);
            }
        }
        return term;
    }
}
