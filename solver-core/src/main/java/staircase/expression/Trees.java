package staircase.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import staircase.expression.Expression.Call;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Constant;
import staircase.expression.Expression.Name;
import staircase.expression.Expression.Negation;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Power;
import staircase.expression.Expression.Product;
import staircase.expression.Expression.Quotient;
import staircase.expression.Expression.Sum;
import staircase.expression.Expression.Tuple;
import staircase.number.Rational;
import staircase.poly.Polynomial;

/** Searches and rebuilds trees. */
public final class Trees {
    private Trees() {}

    /** Whether some node is wanted. Nodes are tried in the order written, each before its parts. */
    public static boolean any(Expression tree, Predicate<Expression> wanted) {
        if (wanted.test(tree)) {
            return true;
        }
        if (tree instanceof Power power) {
            // There may be millions of these, and their list of parts is made on demand.
            return any(power.base(), wanted) || any(power.exponent(), wanted);
        }
        List<Expression> parts = tree.parts();
        for (int k = 0; k < parts.size(); k++) {
            if (any(parts.get(k), wanted)) {
                return true;
            }
        }
        return false;
    }

    /** A polynomial as a sum of products of powers. */
    public static Expression of(Polynomial f) {
        List<Expression> terms = new ArrayList<>();
        for (int k = 0; k < f.size(); k++) {
            List<Expression> factors = new ArrayList<>(List.of(Expression.of(f.coefficient(k))));
            for (int i = 0; i < f.ring().size(); i++) {
                int exponent = f.monomial(k).exponent(i);
                if (exponent > 0) {
                    factors.add(new Power(new Name(f.ring().names().get(i)), Expression.of(Rational.of(exponent))));
                }
            }
            terms.add(factors.size() == 1 ? factors.get(0) : new Product(factors));
        }
        return terms.isEmpty() ? Expression.of(Rational.ZERO) : terms.size() == 1 ? terms.get(0) : new Sum(terms);
    }

    public static boolean hasName(Expression tree) {
        return any(tree, node -> node instanceof Name);
    }

    /** The same node with each of its parts changed. */
    public static Expression mapParts(Expression node, UnaryOperator<Expression> change) {
        List<Expression> parts = new ArrayList<>(node.parts());
        parts.replaceAll(change);
        return rebuilt(node, parts, node.from(), node.to());
    }

    /** The same node at another stretch of the text. */
    public static Expression at(Expression node, int from, int to) {
        return rebuilt(node, node.parts(), from, to);
    }

    private static Expression rebuilt(Expression node, List<Expression> parts, int from, int to) {
        if (node instanceof Numeral numeral) {
            return new Numeral(numeral.text(), from, to);
        } else if (node instanceof Name name) {
            return new Name(name.name(), from, to);
        } else if (node instanceof Constant constant) {
            return new Constant(constant.number(), from, to);
        } else if (node instanceof Expression.Algebraic root) {
            return new Expression.Algebraic(root.text(), root.value(), from, to);
        } else if (node instanceof Negation) {
            return new Negation(parts.get(0), from, to);
        } else if (node instanceof Sum) {
            return new Sum(parts, from, to);
        } else if (node instanceof Product) {
            return new Product(parts, from, to);
        } else if (node instanceof Quotient) {
            return new Quotient(parts.get(0), parts.get(1), from, to);
        } else if (node instanceof Power) {
            return new Power(parts.get(0), parts.get(1), from, to);
        } else if (node instanceof Call call) {
            return new Call(call.function(), parts, from, to);
        } else if (node instanceof Comparison comparison) {
            return new Comparison(parts.get(0), comparison.relation(), parts.get(1), from, to);
        }
        return new Tuple(parts, from, to);
    }
}
