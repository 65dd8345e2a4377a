package staircase.read.system;

import java.util.List;
import staircase.control.Edit;
import staircase.read.syntax.Functions;
import staircase.read.syntax.Token;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.Tokens.Span;
import staircase.read.syntax.UsualNames;
import staircase.read.text.Characters;
import staircase.read.text.Notes;
import staircase.read.text.Source;

/** Looks for statements that parse, but may not mean what was meant. It refuses them or notes how they are read. */
public final class Doubts {
    private final Tokens tokens;
    private final Source source;
    private final Notes notes;

    public Doubts(Tokens tokens, Notes notes) {
        this.tokens = tokens;
        this.notes = notes;
        source = tokens.source();
    }

    Notes notes() {
        return notes;
    }

    void check(List<Span> statements) {
        for (int k = 0; k < statements.size(); k++) {
            Span statement = statements.get(k);
            if (k > 0 && statements.get(k - 1).to() + 1 == statement.from()) {
                checkBreak(statements.get(k - 1), statement);
            }
        }
        for (Span statement : statements) {
            checkNumbering(statement);
            checkChain(statement);
        }
        if (statements.size() > 1 && statements.stream().allMatch(this::startsWithDash)) {
            int from = tokens.offset(statements.get(0).from());
            int to = tokens.offset(statements.get(statements.size() - 1).from() + 1);
            StringBuilder lines = new StringBuilder(source.text().substring(from, to));
            for (int k = statements.size() - 1; k >= 0; k--) {
                int dash = statements.get(k).from();
                lines.delete(tokens.offset(dash) - from, tokens.offset(dash + 1) - from);
            }
            notes.add("The dash that starts each line was read as a minus sign.");
            notes.offer(new Edit("Read the dashes as bullets", from, to, lines.toString()));
        }
    }

    private boolean startsWithDash(Span statement) {
        int at = statement.from();
        return tokens.kind(at) == Token.MINUS
                && source.startsLine(tokens.offset(at))
                && tokens.isSpaced(at + 1)
                && tokens.hasRelation(at, statement.to());
    }

    /** Checks the comma or line end between two statements, which may be parts of one. */
    private void checkBreak(Span before, Span after) {
        int mark = before.to();
        if (tokens.isCommaBetweenDigits(mark)) {
            if (!hasName(before)
                    || !hasName(after)
                    || tokens.hasRelation(before.from(), before.to()) != tokens.hasRelation(after.from(), after.to())) {
                throw tokens.decimalComma(mark);
            }
            note("comma", mark - 1, mark + 2, "was read as parts of two equations. A decimal takes a point.");
        }
        Token first = tokens.kind(after.from());
        if (tokens.kind(mark) == Token.LINE_END
                && (first == Token.PLUS
                        || (first == Token.MINUS
                                && (tokens.hasRelation(before.from(), before.to())
                                                != tokens.hasRelation(after.from(), after.to())
                                        || !hasName(after)
                                        || isIndented(after, before))))) {
            note(
                    "sign",
                    after.from(),
                    after.to(),
                    "was read as an equation of its own. To continue an equation, end the line before with the sign.");
            if (!(tokens.hasRelation(before.from(), before.to()) && tokens.hasRelation(after.from(), after.to()))) {
                notes.offer(tokens.edit("Join lines that start with a sign to the line before", mark, mark + 1, " "));
            }
        }
    }

    private boolean isIndented(Span line, Span above) {
        return source.plain(tokens.offset(line.from()) - 1) == ' '
                && source.plain(tokens.offset(above.from()) - 1) != ' ';
    }

    /** Whether the bracket at a position is like {@code (2)}. */
    static boolean isEquationNumber(Tokens tokens, int open) {
        return tokens.kind(open) == Token.OPEN
                && tokens.partner(open) == open + 2
                && tokens.kind(open + 1) == Token.NUMBER
                && tokens.shape(open) == '(';
    }

    /** Whether the bracket at a position is like {@code (2)}, {@code [2]}, {@code (b)} or {@code (ii)}. */
    private boolean isLabel(int open) {
        return tokens.isBracket(open, open + 3)
                && tokens.shape(open) != '{'
                && (tokens.kind(open + 1) == Token.NUMBER
                        || UsualNames.words("a b c d i ii iii iv I II").contains(tokens.name(open + 1)));
    }

    private void checkNumbering(Span statement) {
        int from = statement.from();
        int last = statement.to() - 3;
        boolean trailing = last >= from
                && (isEquationNumber(tokens, last)
                        || (tokens.shape(last) == '['
                                && tokens.kind(last + 1) == Token.NUMBER
                                && tokens.isBracket(last, last + 3)))
                && (last == from
                        || (!tokens.kind(last - 1).isOperator() && !isFunction(last - 1) && tokens.isSpaced(last)));
        int after = isLabel(from) ? from + 3 : tokens.numeral(from).endsWith(".") ? from + 1 : from;
        boolean leading = after > from
                && after < statement.to()
                && tokens.isSpaced(after)
                && (tokens.kind(after).startsFactor()
                        || (tokens.kind(after) == Token.MINUS && !tokens.isSpaced(after + 1)));
        if (trailing || leading) {
            int at = leading ? from : last;
            throw tokens.badInput(
                            at,
                            tokens.quote(at, leading ? after : at + 3)
                                    + " looks like the label or number of an equation. Remove it, or put *"
                                    + " beside it if it is a factor.")
                    .curedBy(
                            leading
                                    ? tokens.edit("Remove the labels", from, after, "")
                                    : new Edit(
                                            "Remove the labels",
                                            last == from ? tokens.offset(last) : tokens.end(last - 1),
                                            tokens.end(last + 2),
                                            ""));
        }
        if (statement.to() == from + 1 && tokens.kind(from) == Token.NUMBER) {
            note("constant", from, from + 1, "stands alone, and was read as an equation that sets it to 0.");
        }
    }

    private boolean isFunction(int position) {
        return Functions.isKnown(tokens.name(position));
    }

    /** In {@code x = 1 y = 2}, two equations may have lost what separated them. */
    private void checkChain(Span statement) {
        int first = tokens.find(statement.from(), statement.to(), Token::isRelation);
        while (first < statement.to()) {
            int second = tokens.find(first + 1, statement.to(), Token::isRelation);
            for (int k = first + 2; k < second && second < statement.to(); k++) {
                if (tokens.kind(k).startsFactor()
                        && tokens.isSpaced(k)
                        && !tokens.kind(k - 1).isOperator()
                        && !isFunction(k - 1)
                        && !isFunction(k)
                        && tokens.kind(k - 1) != Token.OPEN) {
                    throw tokens.badInput(
                                    k,
                                    "A second equation may start here. Put a comma or a line end before it, or * if this is a product.")
                            .curedBy(new Edit("Separate the equations", tokens.end(k - 1), tokens.offset(k), ", "));
                }
            }
            if (second < statement.to()
                    && (tokens.kind(first) == Token.EQUALS || tokens.kind(second) == Token.EQUALS)) {
                note(
                        "chain",
                        statement.from(),
                        statement.to(),
                        "was read as a chain: each side is compared with the next.");
            }
            first = second;
        }
    }

    /** A line of words that occur nowhere else is more likely a title than a product. */
    void checkProse(Span statement, Spellings spellings) {
        boolean prose = false;
        for (int k = statement.from(); k < statement.to(); k++) {
            if (tokens.kind(k) != Token.NAME && tokens.kind(k) != Token.NUMBER) {
                return;
            }
            String name = tokens.name(k);
            prose |= name.length() > 3
                    && spellings.isFreeName(k)
                    && spellings.uses(name) == 1
                    && !UsualNames.isGreek(name)
                    && name.chars().allMatch(Characters::isLetter);
        }
        if (prose) {
            throw tokens.badInput(
                    statement.from(),
                    "\"" + tokens.quote(statement.from(), statement.to())
                            + "\" looks like text. Start a comment with #, or add = 0 if it is an equation.");
        }
    }

    /** Checks a product without a sign, whose second factor is at a position. */
    void checkProduct(int at) {
        Token before = tokens.kind(at - 1);
        Token factor = tokens.kind(at);
        if (factor == Token.NUMBER && before == Token.NUMBER) {
            throw tokens.badInput(
                    at,
                    "Two numbers stand side by side in \"" + tokens.quote(at - 1, at + 1)
                            + "\". Join them, or put a sign between them.");
        }
        if (before == Token.LINE_END || source.startsLine(tokens.offset(at))) {
            if (factor != Token.OPEN) {
                throw tokens.badInput(
                        at,
                        "The equation goes on from the line before, with no sign between. Put a comma there to end it,"
                                + " or * for a product.");
            }
            note("broken product", at, tokens.skip(at), "was read as a factor of the product on the line before.");
        } else if (dividesByNumberAlone(at)) {
            note(
                    "divisor",
                    at - 3,
                    at + 1,
                    "was read as a division by the number alone. Put a whole denominator in brackets.");
            if (tokens.kind(at + 1) != Token.POWER && !Functions.isKnown(tokens.name(at)) && factor != Token.FRACTION) {
                int from = tokens.offset(at - 1);
                int to = tokens.end(tokens.skip(at) - 1);
                notes.offer(new Edit(
                        "Divide by the whole product after /",
                        from,
                        to,
                        "(" + source.text().substring(from, to) + ")"));
            }
        } else if (factor == Token.NUMBER) {
            note("late number", at - 1, at + 1, "was read as a product. A power takes ^.");
        } else if (factor == Token.FRACTION && before == Token.NUMBER && tokens.kind(at + 2) == Token.NUMBER) {
            note("mixed number", at - 1, at + 1, "was read as a product, not as a mixed number.");
        } else if (before == Token.NAME && isEquationNumber(tokens, at)) {
            note("index", at - 1, at + 3, "was read as a product. For an index, write x1 or x_1.");
        }
    }

    /** Whether a factor follows a numeral as in {@code b/2a}. In {@code 1/2x} the fraction is a coefficient. */
    private boolean dividesByNumberAlone(int factor) {
        return tokens.isJoinedToNumber(factor)
                && tokens.kind(factor - 2) == Token.OVER
                && tokens.kind(factor - 3) != Token.NUMBER;
    }

    void note(String kind, int from, int to, String reading) {
        notes.once(kind, () -> "\"" + tokens.quote(from, to) + "\" on line " + tokens.line(from) + " " + reading);
    }

    private boolean hasName(Span span) {
        int k = span.from();
        while (k < span.to() && tokens.kind(k) != Token.NAME) {
            k++;
        }
        return k < span.to();
    }
}
