package staircase.read.syntax;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Refusal;
import staircase.expression.Expression;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Sum;
import staircase.expression.Expression.Tuple;
import staircase.read.syntax.Tokens.Span;
import staircase.read.text.Source;

/**
 * The one parser of what a report prints, for the page and the exports. Every name is one name, and every product has its
 * sign.
 */
public final class Printed implements Scope {
    private final Tokens tokens;

    private Printed(Tokens tokens) {
        this.tokens = tokens;
    }

    /**
     * The formulas between the commas of a text; none if it is not in the plain syntax. Neighbouring comparisons of a
     * chain share the node of the side between them.
     */
    public static List<Expression> formulas(String text) {
        try {
            Tokens tokens = Lexer.tokens(new Source(text), List.of());
            Printed scope = new Printed(tokens);
            return scope.items(new Parser(tokens, scope), 0, tokens.size());
        } catch (Refusal notAFormula) {
            return List.of();
        }
    }

    /** The one formula or relation that a report prints as {@code text}. */
    public static Expression formula(String text) {
        List<Expression> formulas = formulas(text);
        if (formulas.size() != 1) {
            throw new IllegalArgumentException("not one printed formula: " + text);
        }
        return formulas.get(0);
    }

    /** Whether a printed polynomial has several terms. */
    public static boolean isSum(String text) {
        return formulas(text).stream().anyMatch(Sum.class::isInstance);
    }

    @Override
    public Expression name(Parser parser, int position) {
        return parser.variable(tokens.name(position), position);
    }

    @Override
    public boolean isFunction(int position) {
        return tokens.kind(position + 1) == Token.OPEN && Functions.isCallable(tokens.name(position));
    }

    @Override
    public Expression bracket(Parser parser, int open) {
        int close = tokens.partner(open);
        List<Expression> items = items(parser, open + 1, close);
        if (items.isEmpty()) {
            throw Refusal.badInput("This bracket is empty.");
        }
        return items.size() == 1 && !(items.get(0) instanceof Comparison) ? items.get(0) : new Tuple(items, 0, 0);
    }

    private List<Expression> items(Parser parser, int from, int to) {
        List<Expression> items = new ArrayList<>();
        for (Span item : tokens.split(from, to, kind -> kind == Token.COMMA)) {
            items.addAll(parser.chain(item.from(), item.to()));
        }
        return items;
    }

    @Override
    public void checkProduct(int position) {
        throw Refusal.badInput("These are words.");
    }
}
