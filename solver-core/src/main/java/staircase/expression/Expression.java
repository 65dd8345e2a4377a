package staircase.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;
import staircase.number.Rational;
import staircase.poly.Condition.Relation;
import staircase.poly.algebraic.RealRoot;

/**
 * The tree of what was typed, with nothing worked out. Sums and products take any number of operands, so the depth
 * follows the nesting of brackets, which is limited, and a pass may recurse. Brackets leave no node.
 *
 * <p>Each node knows the stretch of its {@link Origin} that it was read from, with any brackets around it. A node that
 * was made, and not read, is {@link #NOWHERE}. Positions take part in {@code equals}, so compare values or texts.
 */
public sealed interface Expression {
    int NOWHERE = -1;

    /** The offset of the first character. */
    int from();

    /** The offset after the last character. */
    int to();

    /** The operands, in the order written. */
    default List<Expression> parts() {
        return List.of();
    }

    /** A rational number as a tree: a numeral or a quotient of two, negated if need be. */
    static Expression of(Rational value) {
        Expression above = new Numeral(value.numerator().abs().toString());
        Expression size = value.isInteger()
                ? above
                : new Quotient(above, new Numeral(value.denominator().toString()));
        return value.signum() < 0 ? new Negation(size) : size;
    }

    /** An unsigned decimal in ASCII, such as {@code 12}, {@code .5} or {@code 1.5e-3}. */
    record Numeral(String text, int from, int to) implements Expression {
        public Numeral(String text) {
            this(text, NOWHERE, NOWHERE);
        }

        /** The exact value. Refuses one that is past the limit on digits. */
        public Rational value() {
            return Numerals.value(text);
        }
    }

    /** A variable or a parameter, even if it is called {@code I} or {@code pi}. */
    record Name(String name, int from, int to) implements Expression {
        public Name(String name) {
            this(name, NOWHERE, NOWHERE);
        }
    }

    record Constant(NamedNumber number, int from, int to) implements Expression {
        public Constant(NamedNumber number) {
            this(number, NOWHERE, NOWHERE);
        }
    }

    /** A real root of an irreducible polynomial. Only the value of a parameter can be one; {@code text} names it. */
    record Algebraic(String text, RealRoot value, int from, int to) implements Expression {}

    /** {@code -2*x} is the negation of a product. */
    record Negation(Expression operand, int from, int to) implements Expression {
        public Negation(Expression operand) {
            this(operand, NOWHERE, NOWHERE);
        }

        @Override
        public List<Expression> parts() {
            return List.of(operand);
        }
    }

    /** Two or more terms. One that is subtracted is a {@link Negation}. */
    record Sum(List<Expression> parts, int from, int to) implements Expression {
        public Sum(List<Expression> terms) {
            this(terms, NOWHERE, NOWHERE);
        }
    }

    /** Two or more factors. */
    record Product(List<Expression> parts, int from, int to) implements Expression {
        public Product(List<Expression> factors) {
            this(factors, NOWHERE, NOWHERE);
        }
    }

    /** {@code a*b/c/d*e} is the product of the quotient {@code (a*b)/(c*d)} and {@code e}. */
    record Quotient(Expression numerator, Expression denominator, int from, int to) implements Expression {
        public Quotient(Expression numerator, Expression denominator) {
            this(numerator, denominator, NOWHERE, NOWHERE);
        }

        @Override
        public List<Expression> parts() {
            return List.of(numerator, denominator);
        }
    }

    /** The exponent is any expression. An n-th root is the power {@code 1/n}. */
    record Power(Expression base, Expression exponent, int from, int to) implements Expression {
        public Power(Expression base, Expression exponent) {
            this(base, exponent, NOWHERE, NOWHERE);
        }

        @Override
        public List<Expression> parts() {
            return List.of(base, exponent);
        }
    }

    /** A function with as many arguments as it takes. */
    record Call(Elementary function, List<Expression> parts, int from, int to) implements Expression {
        public Call(Elementary function, Expression argument) {
            this(function, List.of(argument), NOWHERE, NOWHERE);
        }

        public Expression argument() {
            return parts.get(0);
        }
    }

    /**
     * An equation, which has no relation, or a condition. It is never an operand of arithmetic.
     *
     * @param right the numeral 0, {@link #NOWHERE}, if a bare expression was typed
     */
    record Comparison(Expression left, @Nullable Relation relation, Expression right, int from, int to)
            implements Expression {
        public Comparison(Expression left, @Nullable Relation relation, Expression right) {
            this(left, relation, right, left.from(), Math.max(left.to(), right.to()));
        }

        public boolean isEquation() {
            return relation == null;
        }

        public String sign() {
            return relation == null ? "=" : relation.symbol();
        }

        @Override
        public List<Expression> parts() {
            return List.of(left, right);
        }
    }

    /** A list, such as a point or a value in a script. There is none in a {@link Problem}. */
    record Tuple(List<Expression> parts, int from, int to) implements Expression {}
}
