package staircase.read.system;

import java.util.List;
import staircase.read.syntax.Token;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.UsualNames;
import staircase.read.text.Characters;
import staircase.read.text.Notes;

/**
 * Takes the words of an exercise out of its tokens, and acts on them: "solve ... for x and y", "over the reals", "(mod
 * 7)". A word that is declared, or that stands beside an operator, is a name.
 */
final class Phrases {
    private static final List<String> FILLERS = UsualNames.words(
            "all the following system systems of equations equation simultaneous simultaneously nonlinear linear"
                    + " polynomial algebraic solutions solution to that this these values value below numbers number complex"
                    + " roots exactly unknowns variables are is satisfy satisfying which pairs set field respect");
    private static final List<String> WHOLE = UsualNames.words("integer integers natural whole rational rationals");

    private static final List<String> PROPERTIES = UsualNames.words("real reals positive negative nonnegative nonzero");

    private static final List<String> SEEKING = UsualNames.words("find determine calculate");

    private final Tokens tokens;
    private final Declarations declarations;
    private final Notes notes;
    private final boolean[] taken;

    private Phrases(Tokens tokens, Declarations declarations, Notes notes) {
        this.tokens = tokens;
        this.declarations = declarations;
        this.notes = notes;
        taken = new boolean[tokens.size()];
    }

    static void take(Tokens tokens, Declarations declarations, Notes notes) {
        if (tokens.spellings().stream()
                .anyMatch(word -> UsualNames.startsPhrase(word) || PROPERTIES.contains(word) || WHOLE.contains(word))) {
            new Phrases(tokens, declarations, notes).takeAll();
        }
    }

    private void takeAll() {
        Declarations headings = new Declarations(tokens);
        for (int at = 0; at < tokens.size(); at++) {
            if ((at == 0 || tokens.kind(at - 1).isSeparator()) && headings.isHeading(at)) {
                at = headings.readHeading(at);
            } else if (startsPhrase(at) && !headings.knows(tokens.name(at))) {
                int from = at;
                int end = phrase(at);
                if (!word(at).startsWith("mod")) {
                    notes.once(
                            "words",
                            () -> "Words such as \"" + word(from) + "\" were read as instructions, not as names.");
                }
                take(at, end);
                at = end - 1;
            }
        }
        tokens.removeIf(position -> taken[position]);
    }

    private String word(int at) {
        return Characters.lowerCase(tokens.name(at));
    }

    private boolean startsPhrase(int at) {
        boolean call = word(at).equals("solve")
                && tokens.kind(at + 1) == Token.OPEN
                && tokens.shape(at + 1) == '('
                && tokens.find(at + 2, tokens.partner(at + 1), kind -> kind == Token.COMMA) < tokens.partner(at + 1);
        return (UsualNames.startsPhrase(word(at)) || (describes(at) && tokens.kind(at - 1) == Token.NAME))
                && !tokens.kind(at - 1).isOperator()
                && !call
                && !isOperand(at);
    }

    /** Whether a position starts "real", "are real" or "is positive". */
    private boolean describes(int at) {
        String property = word(word(at).equals("are") || word(at).equals("is") ? at + 1 : at);
        return (PROPERTIES.contains(property) || WHOLE.contains(property)) && !word(at).equals("rational");
    }

    /** Whether an operator follows the token at a position, other than the sign that starts an equation. */
    private boolean isOperand(int at) {
        Token next = tokens.kind(at + 1);
        return next.isOperator() && next != Token.FRACTION && !(next == Token.MINUS && tokens.isTight(at + 1));
    }

    /** Leaves one separator in place of the tokens between two positions. */
    private void take(int from, int to) {
        for (int k = from + 1; k < to; k++) {
            taken[k] = true;
        }
        tokens.replace(from, Token.SEMICOLON);
    }

    /** Acts on the phrase at a position, and returns the position after it. */
    private int phrase(int from) {
        int at = from;
        boolean asks = false;
        boolean seeksValue = false;
        while (tokens.kind(at) == Token.NAME && !isOperand(at)) {
            String word = word(at);
            asks |= word.equals("for") || word.equals("respect") || SEEKING.contains(word);
            seeksValue =
                    SEEKING.contains(word) || (seeksValue && !word.startsWith("solution") && !word.equals("roots"));
            if (word.startsWith("maximi") || word.startsWith("minimi")) {
                throw tokens.badInput(
                        at, "Extremes are not sought as such. Write the equations for the critical points.");
            }
            if (word.startsWith("mod") && UsualNames.startsPhrase(word)) {
                return modulus(at);
            } else if (word.equals("in") && word(at + 1).equals("terms")) {
                at = names(at + 3, false);
            } else if ((word.equals("in") || word.equals("over") || word.equals("field")) && setEnd(at + 1) > at + 1) {
                takeNamesBefore(at == from ? at : 0);
                at = set(at + 1);
            } else if (word.equals("real") || word.equals("reals")) {
                takeNamesBefore(describes(from) ? from : 0);
                declarations.options().put("real", "true");
                at++;
            } else if (WHOLE.contains(word) || PROPERTIES.contains(word)) {
                throw tokens.badInput(
                        at,
                        "\"" + word
                                + "\" is not applied. Remove it to see all solutions, or add a condition such as x > 0.");
            } else if (UsualNames.startsPhrase(word) || FILLERS.contains(word)) {
                at++;
            } else if (asks && names(at, true) > at) {
                at = names(at, true);
                asks = false;
            } else {
                break;
            }
        }
        int next = tokens.kind(at) == Token.LINE_END && tokens.shape(at) != '\n' ? at + 1 : at;
        int end = tokens.find(next, tokens.size(), Token::isSeparator);
        if (asks
                && seeksValue
                && end > next + 1
                && tokens.kind(next) != Token.COLON
                && names(tokens.kind(next) == Token.OPEN ? next + 1 : next, true) <= next + 1
                && !tokens.hasRelation(next, end)) {
            throw tokens.badInput(next, "To find the value of an expression, give it a name, as in v = x + y.");
        }
        // In LaTeX, "for $x$" has a line end before the name.
        boolean late = asks && tokens.kind(at) == Token.LINE_END && tokens.shape(at) != '\n';
        if (late || (asks && tokens.kind(at) == Token.OPEN && names(at + 1, true) == tokens.partner(at))) {
            at = late ? Math.max(at, names(at + 1, true) == at + 1 ? at : names(at + 1, true)) : tokens.skip(at);
        }
        return tokens.kind(at) == Token.COLON ? at + 1 : at;
    }

    /** Reads a list of names such as "x, y and z", and returns the position after it. */
    private int names(int from, boolean unknowns) {
        int end = from;
        for (int at = from; isListed(at); ) {
            if (unknowns) {
                declarations.solveFor(tokens.name(at), at);
            } else {
                declarations.declare(declarations.parameters(), tokens.name(at), at);
            }
            end = ++at;
            while (tokens.kind(at) == Token.COMMA
                    || tokens.isAnd(at)
                    || (tokens.kind(at) == Token.LINE_END && tokens.shape(at) != '\n')) {
                at++;
            }
        }
        return end;
    }

    private boolean isListed(int at) {
        Token next = tokens.kind(at + 1);
        return tokens.kind(at) == Token.NAME
                && !UsualNames.startsPhrase(word(at))
                && !FILLERS.contains(word(at))
                && (next.isSeparator()
                        || next == Token.END
                        || next == Token.COLON
                        || next == Token.CLOSE
                        || UsualNames.startsPhrase(word(at + 1))
                        || FILLERS.contains(word(at + 1)));
    }

    /** Takes the names of "x, y in R", if nothing else stands in their statements. */
    private void takeNamesBefore(int word) {
        for (int at = word - 1;
                at >= 0
                        && tokens.kind(at) == Token.NAME
                        && (at == 0 || tokens.kind(at - 1).isSeparator() || taken[at - 1]);
                at -= 2) {
            taken[at] = true;
            if (tokens.kind(at - 1) != Token.COMMA && !tokens.isAnd(at - 1)) {
                return;
            }
        }
    }

    /** The position after a set such as R, Q[x, y], GF(7) or Z/7Z; the position itself if none starts there. */
    private int setEnd(int from) {
        String name = tokens.name(from);
        boolean set = UsualNames.words("R RR C CC Q QQ Z ZZ N GF F k K").contains(name)
                || (name.length() > 1
                        && "FZ".indexOf(name.charAt(0)) >= 0
                        && Characters.isDigit(name.charAt(name.length() - 1)));
        return set
                ? tokens.find(
                        from,
                        tokens.size(),
                        kind -> kind.isSeparator() || kind == Token.COLON || kind == Token.CLOSE || kind.isRelation())
                : from;
    }

    private int set(int from) {
        int end = setEnd(from);
        boolean ring = tokens.kind(end - 1) == Token.CLOSE && tokens.shape(end - 1) == ']';
        int fieldEnd = ring ? tokens.partner(end - 1) : end;
        String name = tokens.name(from);
        if (ring) {
            names(fieldEnd + 1, true);
        }
        if (name.startsWith("R")) {
            if (!ring) {
                declarations.options().put("real", "true");
            }
        } else if (fieldEnd == from + 1
                && !ring
                && UsualNames.words("Q QQ Z ZZ N").contains(name)) {
            if (!name.startsWith("Q") || word(from - 1).equals("in")) {
                throw tokens.badInput(
                        from, "Solutions in " + name + " alone are not sought. Remove this to see all solutions.");
            }
        } else if (!name.startsWith("C") && !name.equalsIgnoreCase("k")) {
            declarations.declareField(from, fieldEnd);
        }
        if (tokens.kind(end).isRelation()) {
            throw tokens.badInput(from, "An equation starts too soon after this. Put a comma before it.");
        }
        return end;
    }

    private int modulus(int at) {
        int end = tokens.skip(at + 1);
        boolean bracketed = tokens.isBracket(at - 1, end + 1);
        Token next = tokens.kind(bracketed ? end + 1 : end);
        if (end > tokens.size()
                || next.isOperator()
                || (next.startsFactor() && !UsualNames.startsPhrase(word(bracketed ? end + 1 : end)))) {
            throw tokens.badInput(at, "A modulus applies to the whole system. Write it last, as in x^2 = 2 (mod 7).");
        }
        declarations.declareField(at + 1, end);
        notes.add("The whole system was read modulo "
                + tokens.quote(at + 1, end).replace("{", "").replace("}", "") + ".");
        if (bracketed) {
            taken[at - 1] = true;
            taken[end] = true;
        }
        return end;
    }
}
