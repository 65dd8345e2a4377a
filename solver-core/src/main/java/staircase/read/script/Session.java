package staircase.read.script;

import java.util.ArrayList;
import java.util.List;
import staircase.expression.Expression;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Name;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Tuple;
import staircase.expression.Trees;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.Tokens.Span;
import staircase.read.system.Declarations;
import staircase.read.system.Doubts;
import staircase.read.system.Draft;
import staircase.read.system.Spellings;
import staircase.read.text.Characters;
import staircase.read.text.Notes;

/** All that a script has set up so far, and the shapes that its values must have. */
final class Session {
    private static final Expression ZERO = new Numeral("0");

    final Language language;
    final Tokens tokens;
    final Declarations declarations;
    final Notes notes;
    final Spellings spellings;
    final Definitions definitions;
    final DeclaredNames symbols;
    final Goal goal;
    final Rings rings;
    final Evaluator evaluator;

    /** The equations and conditions that stand as statements of their own. */
    final List<Expression> loose = new ArrayList<>();

    Session(Draft draft, Language language) {
        this.language = language;
        tokens = draft.tokens();
        declarations = draft.declarations();
        notes = draft.notes();
        spellings = new Spellings(tokens, List.of(new Span(0, tokens.size())), declarations, new Doubts(tokens, notes));
        definitions = new Definitions(tokens);
        symbols = new DeclaredNames(this);
        goal = new Goal(this);
        rings = new Rings(this);
        evaluator = new Evaluator(this);
    }

    /** A value that was built from others, once it is known to be within the limits. */
    Expression measured(Expression value, int position) {
        definitions.measure(value, position);
        return value;
    }

    /** A value that must be neither a list nor a comparison. */
    Expression arithmetic(Expression value, int position) {
        if (Trees.any(value, Evaluator::isStructure)) {
            throw tokens.badInput(
                    position, "A list or an equation stands where an expression is needed. Write that out.");
        }
        return value;
    }

    /** What a list holds at any depth; any other value alone. */
    static List<Expression> leaves(Expression value) {
        List<Expression> leaves = new ArrayList<>();
        if (value instanceof Tuple) {
            value.parts().forEach(part -> leaves.addAll(leaves(part)));
        } else {
            leaves.add(value);
        }
        return leaves;
    }

    static boolean isNames(Expression value) {
        return leaves(value).stream().allMatch(leaf -> leaf instanceof Name);
    }

    /** The equations and conditions of a value. A bare expression is zero, and lists are compared item by item. */
    List<Comparison> comparisons(Expression value, int position) {
        List<Comparison> comparisons = new ArrayList<>();
        for (Expression leaf : leaves(measured(value, position))) {
            Comparison whole = leaf instanceof Comparison comparison ? comparison : new Comparison(leaf, null, ZERO);
            List<Expression> left = leaves(whole.left());
            List<Expression> right = leaves(whole.right());
            if (right.size() != left.size() && whole.right() instanceof Tuple) {
                throw tokens.source()
                        .badInput(
                                whole, "The two sides are not lists of one length. Write one equation for each item.");
            }
            for (int k = 0; k < left.size(); k++) {
                Expression other = arithmetic(right.get(right.size() == 1 ? 0 : k), position);
                comparisons.add(new Comparison(
                        arithmetic(left.get(k), position), whole.relation(), other, whole.from(), whole.to()));
            }
        }
        return comparisons;
    }

    /** The value of a numeral of up to nine digits; -1 for anything else. */
    static int wholeNumber(Expression value) {
        return value instanceof Numeral numeral && numeral.text().length() < 10 && Characters.isDigits(numeral.text())
                ? Integer.parseInt(numeral.text())
                : -1;
    }
}
