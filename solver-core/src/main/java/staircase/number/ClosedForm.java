package staircase.number;

import java.math.BigInteger;
import java.util.List;

/**
 * A formula for a number, as a tree. {@code toString} prints it in the plain syntax, where every root is the principal
 * one. Only the last step of a report should do that.
 */
public sealed interface ClosedForm {
    ClosedForm I = new Name("I");
    ClosedForm PI = new Name("pi");

    /** A rational multiple of a formula: {@code -5*pi/6}. */
    static ClosedForm multiple(Rational factor, ClosedForm unit) {
        return Surd.sum(List.of(Surd.of(factor).times(unit)));
    }

    /** The text of a factor, or of a numerator. */
    private static String operand(ClosedForm form) {
        return form instanceof Sum ? "(" + form + ")" : form.toString();
    }

    /** A rational number that is not negative. */
    record Numeral(Rational value) implements ClosedForm {
        @Override
        public String toString() {
            return value.toString();
        }
    }

    /** A number that is known by its name. */
    record Name(String name) implements ClosedForm {
        @Override
        public String toString() {
            return name;
        }
    }

    record Negation(ClosedForm operand) implements ClosedForm {
        @Override
        public String toString() {
            return "-" + ClosedForm.operand(operand);
        }
    }

    /** Two or more terms. One that is subtracted is a {@link Negation}. */
    record Sum(List<ClosedForm> terms) implements ClosedForm {
        @Override
        public String toString() {
            StringBuilder text = new StringBuilder(terms.get(0).toString());
            for (ClosedForm term : terms.subList(1, terms.size())) {
                text.append(term instanceof Negation minus ? " - " + operand(minus.operand()) : " + " + term);
            }
            return text.toString();
        }
    }

    /** One or more factors. A sum among them is printed in brackets, even if it is alone. */
    record Product(List<ClosedForm> factors) implements ClosedForm {
        @Override
        public String toString() {
            return String.join(
                    "*", factors.stream().map(factor -> operand(factor)).toList());
        }
    }

    /** A formula over a positive integer. */
    record Quotient(ClosedForm numerator, BigInteger denominator) implements ClosedForm {
        @Override
        public String toString() {
            return operand(numerator) + "/" + Digits.of(denominator);
        }
    }

    /** The principal root, whose index is at least 2. */
    record Root(ClosedForm radicand, int index) implements ClosedForm {
        @Override
        public String toString() {
            if (index <= 3) {
                return (index == 2 ? "sqrt(" : "cbrt(") + radicand + ")";
            }
            boolean whole =
                    radicand instanceof Numeral numeral && numeral.value().isInteger();
            return (whole ? radicand.toString() : "(" + radicand + ")") + "^(1/" + index + ")";
        }
    }

    record Cosine(ClosedForm angle) implements ClosedForm {
        @Override
        public String toString() {
            return "cos(" + angle + ")";
        }
    }

    record Sine(ClosedForm angle) implements ClosedForm {
        @Override
        public String toString() {
            return "sin(" + angle + ")";
        }
    }
}
