package staircase.syntax;

import java.util.ArrayList;
import java.util.List;
import staircase.poly.Condition.Relation;

/** Cuts a system into tokens, pairs its brackets, and keeps only the line ends that may end an equation. */
final class Lexer {
    private final Source source;
    private final Tokens tokens;
    private final List<Integer> open = new ArrayList<>();
    private final StringBuilder shapes = new StringBuilder();
    private int roundDepth;

    private Lexer(Source source) {
        this.source = source;
        tokens = new Tokens(source);
    }

    static Tokens tokens(Source source) {
        Lexer lexer = new Lexer(source);
        for (int at = 0; at < source.length(); ) {
            at = lexer.read(at);
        }
        if (!lexer.open.isEmpty()) {
            throw lexer.tokens.badInput(
                    lexer.open.get(lexer.open.size() - 1),
                    "This bracket is never closed. Add the closing bracket, or remove this one.");
        }
        return lexer.tokens;
    }

    /** Whether letters, digits and underscores read as the name of one variable. */
    static boolean isName(String text) {
        return tokens(new Source(text)).name(0).equals(text) && !Functions.isKnown(text);
    }

    /** Reads what starts at an offset, and returns the offset after it. */
    private int read(int at) {
        int c = source.plain(at);
        if (Characters.isDigit(c) || (c == '.' && Characters.isDigit(source.plain(at + 1)))) {
            return number(at);
        }
        if (Characters.isLetter(c)) {
            return name(at);
        }
        int next = source.plain(at + 1);
        return switch (c) {
            case ' ', Characters.INVISIBLE -> at + 1;
            case '\n' -> lineEnd(at, 1);
            case '#' -> source.lineEnd(at);
            case '+' -> add(Token.PLUS, at, 1);
            case '-' -> add(Token.MINUS, at, 1);
            case '*' -> next == '*' ? add(Token.POWER, at, 2) : add(Token.TIMES, at, 1);
            case '/' -> add(Token.OVER, at, 1);
            case '^' -> add(Token.POWER, at, 1);
            case '=' -> add(Token.EQUALS, at, next == '=' ? 2 : 1);
            case '<' -> next == '=' ? add(Relation.AT_MOST, at, 2) : add(Relation.LESS, at, 1);
            case '>' -> next == '=' ? add(Relation.AT_LEAST, at, 2) : add(Relation.GREATER, at, 1);
            case '(', '[', '{' -> open(c, at, 1);
            case ')', ']', '}' -> close("([{".charAt(")]}".indexOf(c)), at, 1);
            case ',' -> add(Token.COMMA, at, 1);
            case ';' -> add(Token.SEMICOLON, at, 1);
            case ':' -> add(Token.COLON, at, 1);
            default -> {
                if (c == '!' && next == '=') {
                    yield add(Relation.NOT_EQUAL, at, 2);
                }
                throw source.badInput(at, source.quote(at, source.after(at)) + " has no meaning here. Remove it.");
            }
        };
    }

    private int add(Token kind, int at, int length) {
        tokens.add(kind, at, 0);
        return at + length;
    }

    private int add(Relation relation, int at, int length) {
        tokens.addComparison(relation, at);
        return at + length;
    }

    private int lineEnd(int at, int length) {
        Token last = tokens.kind(tokens.size() - 1);
        return roundDepth > 0 || last.isOperator() || last == Token.LINE_END
                ? at + length
                : add(Token.LINE_END, at, length);
    }

    private int open(int shape, int at, int length) {
        if (open.size() == Limits.NESTING) {
            throw source.at(at, Limits.nesting());
        }
        open.add(tokens.size());
        shapes.append((char) shape);
        roundDepth += shape == '(' ? 1 : 0;
        return add(Token.OPEN, at, length);
    }

    private int close(int shape, int at, int length) {
        int depth = open.size() - 1;
        if (depth < 0) {
            throw source.badInput(at, "This bracket was never opened. Add the opening bracket, or remove this one.");
        }
        if (shapes.charAt(depth) != shape) {
            throw tokens.badInput(open.get(depth), "This bracket is not closed by one of its kind. Close it.");
        }
        tokens.addClose(at, open.remove(depth));
        shapes.setLength(depth);
        roundDepth -= shape == '(' ? 1 : 0;
        return at + length;
    }

    private int number(int at) {
        int end = digits(at);
        if (source.plain(end) == '.') {
            end = digits(end + 1);
        }
        if (source.plain(end) == 'e' || source.plain(end) == 'E') {
            int sign = source.plain(source.after(end));
            int first = source.after(end) + (sign == '+' || sign == '-' ? 1 : 0);
            end = Characters.isDigit(source.plain(first)) ? digits(first) : end;
        }
        tokens.add(Token.NUMBER, at, end);
        return end;
    }

    private int digits(int at) {
        int end = at;
        while (Characters.isDigit(source.plain(end)) || source.plain(end) == Characters.INVISIBLE) {
            end = source.after(end);
        }
        return end;
    }

    private int name(int at) {
        StringBuilder name = new StringBuilder();
        int end = at;
        for (int c = source.plain(end); Characters.isLetter(c) || Characters.isDigit(c) || c == '_'; ) {
            name.append((char) c);
            end = source.after(end);
            c = source.plain(end);
        }
        tokens.addName(name.toString(), at);
        return end;
    }
}
