package staircase.web.picture;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import staircase.expression.Elementary;
import staircase.expression.Expression;
import staircase.expression.Expression.Call;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Constant;
import staircase.expression.Expression.Name;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Power;
import staircase.expression.Expression.Product;
import staircase.expression.Expression.Quotient;
import staircase.expression.Expression.Sum;
import staircase.expression.NamedNumber;
import staircase.expression.TreeText;
import staircase.expression.Trees;
import staircase.web.math.NumberText;

/** A tree as a function of two real variables, in floating point. It is not a number where it has no real value. */
final class RealFunction {
    private static final int MOST_INDEX = 99;

    private final List<String> variables;

    private RealFunction(List<String> variables) {
        this.variables = variables;
    }

    /** A comparison gives its left side minus its right. */
    static DoubleBinaryOperator of(Expression tree, List<String> variables) {
        return new RealFunction(variables).compiled(tree);
    }

    private DoubleBinaryOperator compiled(Expression node) {
        DoubleBinaryOperator function = uncached(node);
        if (Trees.any(node, part -> part instanceof Name name && variables.contains(name.name()))) {
            return function;
        }
        double value = function.applyAsDouble(0, 0);
        return (x, y) -> value;
    }

    private DoubleBinaryOperator uncached(Expression node) {
        if (node instanceof Name name && variables.contains(name.name())) {
            return variables.indexOf(name.name()) == 0 ? (x, y) -> x : (x, y) -> y;
        } else if (node.parts().isEmpty()) {
            return (x, y) -> number(node);
        }
        DoubleBinaryOperator[] parts = node.parts().stream().map(this::compiled).toArray(DoubleBinaryOperator[]::new);
        if (parts.length == 1) {
            DoubleUnaryOperator function = node instanceof Call call ? function(call.function()) : u -> -u;
            return (x, y) -> function.applyAsDouble(parts[0].applyAsDouble(x, y));
        }
        DoubleBinaryOperator operation = operation(node);
        return (x, y) -> {
            double value = parts[0].applyAsDouble(x, y);
            for (int k = 1; k < parts.length; k++) {
                value = operation.applyAsDouble(value, parts[k].applyAsDouble(x, y));
            }
            return value;
        };
    }

    private static double number(Expression leaf) {
        if (leaf instanceof Numeral numeral) {
            return NumberText.approximate(numeral.text());
        } else if (leaf instanceof Constant constant && constant.number() == NamedNumber.DEGREE) {
            return Math.PI / 180;
        }
        String name = TreeText.of(leaf);
        return name.equals("pi") ? Math.PI : name.equals("e") ? Math.E : Double.NaN;
    }

    private static DoubleBinaryOperator operation(Expression node) {
        if (node instanceof Sum || node instanceof Comparison) {
            return node instanceof Sum ? (u, v) -> u + v : (u, v) -> u - v;
        } else if (node instanceof Product || node instanceof Quotient) {
            return node instanceof Product ? (u, v) -> u * v : (u, v) -> u / v;
        }
        return node instanceof Power ? RealFunction::power : (u, v) -> Math.atan2(u, v);
    }

    /** An odd root of a negative number is real. */
    private static double power(double base, double exponent) {
        for (int q = 1; base < 0 && q <= MOST_INDEX; q += 2) {
            double p = Math.floor(exponent * q + 0.5);
            if (Math.abs(exponent * q - p) < 1e-9) {
                return (p % 2 == 0 ? 1 : -1) * Math.pow(-base, exponent);
            }
        }
        return Math.pow(base, exponent);
    }

    private static DoubleUnaryOperator function(Elementary function) {
        return u -> switch (function) {
            case SQRT -> Math.sqrt(u);
            case CBRT -> power(u, 1.0 / 3);
            case ABS -> Math.abs(u);
            case SIN -> Math.sin(u);
            case COS -> Math.cos(u);
            case TAN -> Math.tan(u);
            case COT -> 1 / Math.tan(u);
            case SEC -> 1 / Math.cos(u);
            case CSC -> 1 / Math.sin(u);
            case ASIN -> Math.asin(u);
            case ACOS -> Math.acos(u);
            case ATAN, ATAN2 -> Math.atan(u);
            case SINH -> (Math.exp(u) - Math.exp(-u)) / 2;
            case COSH -> (Math.exp(u) + Math.exp(-u)) / 2;
            case TANH -> 1 - 2 / (Math.exp(2 * u) + 1);
            case EXP -> Math.exp(u);
            case LOG -> Math.log(u);
        };
    }
}
