package staircase.syntax;

import java.util.ArrayList;
import java.util.List;
import staircase.syntax.Tokens.Span;

/** Divides the tokens of a system into declarations and statements, each an equation or a chain of conditions. */
final class Outline {
    private static final List<String> VARIABLES = List.of("variables", "variable", "vars", "unknowns");
    private static final List<String> PARAMETERS = List.of("parameters", "parameter", "params");

    private final Tokens tokens;
    private final Notes notes;
    private final Declarations declarations;
    private final List<Span> statements = new ArrayList<>();

    Outline(Tokens tokens, Notes notes) {
        this.tokens = tokens;
        this.notes = notes;
        declarations = new Declarations(tokens);
        list(0, tokens.size());
        checkCommas();
    }

    Declarations declarations() {
        return declarations;
    }

    List<Span> statements() {
        return statements;
    }

    private void list(int from, int to) {
        for (int at = from; at < to; ) {
            if (tokens.kind(at).isSeparator()) {
                at++;
            } else if (tokens.kind(at) == Token.NAME && tokens.kind(at + 1) == Token.COLON) {
                at = heading(at, to);
            } else {
                int end = at;
                while (end < to && !tokens.kind(end).isSeparator()) {
                    end = tokens.skip(end);
                }
                statement(at, end);
                at = end;
            }
        }
    }

    private int heading(int at, int to) {
        int end = at + 2;
        while (end < to && tokens.kind(end) != Token.LINE_END && tokens.kind(end) != Token.SEMICOLON) {
            end = tokens.skip(end);
        }
        String keyword = Characters.lowerCase(tokens.name(at));
        if (VARIABLES.contains(keyword)) {
            declarations.declare(declarations.variables(), at + 2, end);
        } else if (PARAMETERS.contains(keyword)) {
            declarations.declare(declarations.parameters(), at + 2, end);
        } else if (keyword.equals("field")) {
            declarations.declareField(at + 2, end);
        } else {
            throw tokens.badInput(
                    at,
                    "\"" + tokens.quote(at, at + 2) + "\" is not a heading. Write variables:, parameters: or field:,"
                            + " or start a comment with #.");
        }
        return end;
    }

    private void statement(int from, int to) {
        if (tokens.kind(from) == Token.OPEN && tokens.skip(from) == to) {
            list(from + 1, to - 1);
        } else if (statements.size() == Limits.TERMS) {
            throw tokens.at(from, Limits.terms());
        } else {
            statements.add(new Span(from, to));
        }
    }

    /** A comma between digits separates, unless the pieces look like parts of one equation. */
    private void checkCommas() {
        for (int k = 1; k < statements.size(); k++) {
            Span before = statements.get(k - 1);
            Span after = statements.get(k);
            int comma = before.to();
            if (tokens.isCommaBetweenDigits(comma)) {
                if (!has(before, Token.NAME) || !has(after, Token.NAME) || hasRelation(before) != hasRelation(after)) {
                    throw tokens.decimalComma(comma);
                }
                notes.once(
                        "comma",
                        () -> "The comma in " + tokens.numeral(comma - 1) + "," + tokens.numeral(comma + 1)
                                + " on line "
                                + tokens.source().line(tokens.offset(comma))
                                + " was read as separating two equations. A decimal takes a point.");
            }
        }
    }

    private boolean hasRelation(Span span) {
        return has(span, Token.EQUALS) || has(span, Token.COMPARISON);
    }

    private boolean has(Span span, Token kind) {
        for (int k = span.from(); k < span.to(); k++) {
            if (tokens.kind(k) == kind) {
                return true;
            }
        }
        return false;
    }
}
