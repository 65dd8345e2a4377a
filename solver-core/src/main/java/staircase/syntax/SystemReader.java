package staircase.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import staircase.number.Field;
import staircase.number.Refusal;
import staircase.poly.Condition;
import staircase.poly.Condition.Relation;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.syntax.Tokens.Span;

/** Reads systems, expressions and field names. Bad input is a {@link Refusal} with its position. */
public final class SystemReader {
    private SystemReader() {}

    /** A left side minus a right side, and how it compares with zero; an equation has no relation. */
    private record Comparison(
            List<Term> difference, @Nullable Relation relation, int position) {}

    /** Reads a system, over {@code field} if that is given. */
    public static PolynomialSystem read(String text, @Nullable Field field) {
        Limits.checkLength(text, Limits.SYSTEM_MEGABYTES, "a system");
        Notes notes = new Notes();
        Tokens tokens = Lexer.tokens(new Source(text));
        Outline outline = new Outline(tokens, notes);
        Declarations declared = outline.declarations();
        Names names = new Names(tokens, outline.statements(), declared.variables(), declared.parameters(), notes);
        Field used = FieldName.chosen(declared.field(), field, notes);
        Ring ring = new Ring(used, names.all(), MonomialOrder.GREVLEX);
        Parser parser = new Parser(tokens, names, used, notes);
        List<Comparison> comparisons = new ArrayList<>();
        for (Span statement : outline.statements()) {
            readChain(tokens, statement, parser, used, comparisons);
        }
        if (comparisons.stream().allMatch(comparison -> comparison.relation() != null)) {
            throw Refusal.badInput("The input has no equations. Write one on each line, such as x^2 + y^2 = 4.");
        }
        if (ring.size() == declared.parameters().size()) {
            throw Refusal.badInput("The input has no variables. Use one in an equation, or declare it: variables: x.");
        }
        List<Polynomial> equations = new ArrayList<>();
        List<Condition> conditions = new ArrayList<>();
        for (Comparison comparison : comparisons) {
            Polynomial difference = Expansion.of(comparison.difference(), ring);
            if (comparison.relation() == null) {
                equations.add(difference);
            } else {
                conditions.add(new Condition(difference, comparison.relation()));
            }
        }
        return new PolynomialSystem(ring, declared.parameters().size(), equations, conditions, notes.all());
    }

    /** Adds one comparison for each relation of a chain such as {@code 0 <= a <= 1}. */
    private static void readChain(Tokens tokens, Span statement, Parser parser, Field field, List<Comparison> out) {
        int sign = sideEnd(tokens, statement.from(), statement.to());
        List<Term> left = parser.expression(statement.from(), sign);
        if (sign == statement.to()) {
            out.add(new Comparison(left, null, statement.from()));
        }
        while (sign < statement.to()) {
            Relation relation = tokens.kind(sign) == Token.COMPARISON ? tokens.relation(sign) : null;
            if (relation != null && relation.isOrder() && field.isFinite()) {
                throw tokens.badInput(
                        sign,
                        field + " has no order, so " + relation.symbol()
                                + " has no meaning. Use != or remove the condition.");
            }
            int end = sideEnd(tokens, sign + 1, statement.to());
            List<Term> right = parser.expression(sign + 1, end);
            List<Term> difference = new ArrayList<>(left);
            right.forEach(term -> difference.add(term.negate()));
            out.add(new Comparison(difference, relation, statement.from()));
            left = right;
            sign = end;
        }
    }

    private static int sideEnd(Tokens tokens, int from, int to) {
        int end = from;
        while (end < to && !tokens.kind(end).isRelation()) {
            end = tokens.skip(end);
        }
        return end;
    }

    /** Reads one expression in the names of {@code ring}. */
    public static Polynomial expression(String text, Ring ring, Consumer<String> notes) {
        Limits.checkLength(text, Limits.SYSTEM_MEGABYTES, "an expression");
        Notes assumed = new Notes();
        Tokens tokens = Lexer.tokens(new Source(text.trim()));
        if (tokens.size() == 0) {
            throw Refusal.badInput("The expression is empty. Write a polynomial, such as x + 2*y.");
        }
        Names names = new Names(tokens, List.of(new Span(0, tokens.size())), ring.names(), List.of(), assumed);
        List<Term> sum = new Parser(tokens, names, ring.field(), assumed).expression(0, tokens.size());
        assumed.all().forEach(notes);
        return Expansion.of(sum, ring);
    }

    /** Reads the name of a field, such as {@code Q} or {@code GF(7)}. */
    public static Field field(String text) {
        return FieldName.read(text);
    }
}
