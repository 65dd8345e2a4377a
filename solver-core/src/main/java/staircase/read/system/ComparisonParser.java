package staircase.read.system;

import java.util.ArrayList;
import java.util.List;
import staircase.expression.Expression;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Numeral;
import staircase.read.syntax.Parser;
import staircase.read.syntax.Scope;
import staircase.read.syntax.Token;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.Tokens.Span;

/** Parses statements to comparisons. A bare expression is zero, but the names of {@code x, y > 0} share their bounds. */
final class ComparisonParser {
    private static final Expression ZERO = new Numeral("0");

    private final Tokens tokens;
    private final Scope scope;
    private final Parser parser;
    private final List<Span> spans;
    private final List<Comparison> comparisons = new ArrayList<>();

    private ComparisonParser(Tokens tokens, List<Span> spans, Scope scope) {
        this.tokens = tokens;
        this.spans = spans;
        this.scope = scope;
        parser = new Parser(tokens, scope);
    }

    static List<Comparison> parse(Tokens tokens, List<Span> spans, Scope scope) {
        ComparisonParser statements = new ComparisonParser(tokens, spans, scope);
        for (int k = 0; k < spans.size(); ) {
            k = statements.read(k);
        }
        return statements.comparisons;
    }

    /** Reads the statement of an index with those that share its bounds, and returns the next index. */
    private int read(int first) {
        Span head = spans.get(first);
        boolean lower = endsWithBoundedName(head);
        int last = first;
        while ((lower || isName(head)) && isListed(last) && isName(spans.get(last + 1))) {
            last++;
        }
        Span next = (lower || isName(head)) && isListed(last) ? spans.get(last + 1) : head;
        boolean upper = !next.equals(head)
                && tokens.kind(next.from()) == Token.NAME
                && tokens.kind(next.from() + 1) == Token.COMPARISON;
        if (!lower
                && tokens.kind(next.from() + 1) == Token.EQUALS
                && !tokens.numeral(next.from() + 2).equals("0")
                && tokens.kind(next.from()) == Token.NAME) {
            if (!next.equals(head)) {
                throw tokens.badInput(
                        head.from(),
                        "\"" + tokens.quote(head.from(), next.to())
                                + "\" may give several names a value. Write one equation for each.");
            }
        }
        // In 0 < x, y < 1 the bounds are shared, but a < x, y < 1 and x > 0, y > 0 are two conditions.
        boolean between = lower
                && upper
                && tokens.kind(head.to() - 3) != Token.NAME
                && tokens.shape(head.to() - 2) == tokens.shape(next.from() + 1);
        if (lower ? last > first || between : upper) {
            share(first, upper ? last + 1 : last, lower, upper);
            return upper ? last + 2 : last + 1;
        }
        for (int k = first; k <= last; k++) {
            for (Expression tree : chain(k)) {
                comparisons.add(tree instanceof Comparison comparison ? comparison : new Comparison(tree, null, ZERO));
            }
            if (k > 0
                    && isName(spans.get(k))
                    && isListed(k - 1)
                    && tokens.hasRelation(
                            spans.get(k - 1).from(), spans.get(k - 1).to())) {
                scope.note(
                        "bare name",
                        spans.get(k).from(),
                        spans.get(k).to(),
                        "stands alone, and was read as an equation that sets it to 0.");
            }
        }
        return last + 1;
    }

    private List<Expression> chain(int index) {
        return parser.chain(spans.get(index).from(), spans.get(index).to());
    }

    private void share(int first, int last, boolean lower, boolean upper) {
        List<Expression> head = chain(first);
        List<Expression> tail = chain(last);
        for (Expression outer : head.subList(0, head.size() - 1)) {
            comparisons.add((Comparison) outer);
        }
        for (int k = first; k <= last; k++) {
            int position = k == first ? spans.get(k).to() - 1 : spans.get(k).from();
            Expression name = parser.expression(position, position + 1);
            if (lower && head.get(head.size() - 1) instanceof Comparison bound) {
                comparisons.add(new Comparison(bound.left(), bound.relation(), name));
            }
            if (upper && tail.get(0) instanceof Comparison bound) {
                comparisons.add(new Comparison(name, bound.relation(), bound.right()));
            }
        }
        for (Expression outer : tail.subList(1, tail.size())) {
            comparisons.add((Comparison) outer);
        }
        scope.note("shared", spans.get(first).from(), spans.get(last).to(), "was read as a condition on each name.");
    }

    private boolean isName(Span span) {
        return span.to() == span.from() + 1 && tokens.kind(span.from()) == Token.NAME;
    }

    private boolean endsWithBoundedName(Span span) {
        return span.to() > span.from() + 2
                && tokens.kind(span.to() - 1) == Token.NAME
                && tokens.kind(span.to() - 2) == Token.COMPARISON;
    }

    /** Whether a comma, or "and", joins the statement of an index to the next. */
    private boolean isListed(int index) {
        int mark = spans.get(index).to();
        return index + 1 < spans.size()
                && spans.get(index + 1).from() == mark + 1
                && (tokens.kind(mark) == Token.COMMA || tokens.isAnd(mark));
    }
}
