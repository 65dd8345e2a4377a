package staircase.read.script;

import staircase.expression.NamedNumber;
import staircase.poly.Condition.Relation;
import staircase.read.syntax.Lexer;
import staircase.read.syntax.Token;
import staircase.read.syntax.TokenWriter;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.UsualNames;
import staircase.read.text.Characters;
import staircase.read.text.Source;

/** Reads the tokens that a language writes in its own way, and leaves the rest to the {@link Lexer}. */
final class ScriptLexer {
    private static final int NOT_OWN = -1;

    private final Source source;
    private final Language language;
    private final Lexer lexer;
    private final TokenWriter out;
    private final Tokens tokens;

    /** The closing mark of a string that holds a formula, and is read as one. */
    private int formulaEnd = -1;

    private ScriptLexer(Source source, Language language) {
        this.source = source;
        this.language = language;
        lexer = new Lexer(source, language.traits);
        out = lexer.out();
        tokens = out.tokens();
    }

    static Tokens tokens(Source source, Language language) {
        ScriptLexer reader = new ScriptLexer(source, language);
        for (int at = 0; at < source.length(); ) {
            int end = reader.read(at);
            at = end == NOT_OWN ? reader.lexer.read(at) : end;
        }
        return reader.lexer.finish();
    }

    private boolean at(int offset, String text) {
        return source.text().startsWith(text, offset);
    }

    private int read(int at) {
        int c = source.plain(at);
        if (c == ' ' || at == formulaEnd) {
            return at + 1;
        }
        if (!Characters.isWordPart(c)) {
            for (String comment : language.comments) {
                int space = comment.indexOf(' ');
                if (source.text().regionMatches(at, comment, 0, space < 0 ? comment.length() : space)) {
                    return space < 0 ? source.lineEnd(at) : blockEnd(at, space, comment.substring(space + 1));
                }
            }
        }
        separateColumns(at, c);
        return Characters.isWordPart(c) ? word(at, c) : sign(at, c, source.plain(at + 1));
    }

    private int blockEnd(int at, int length, String closing) {
        int end = source.text().indexOf(closing, at + length);
        if (end < 0) {
            throw source.badInput(at, "This opens a comment that is never closed. End it with " + closing + ".");
        }
        return end + closing.length();
    }

    private boolean isInMatrix() {
        return (language == Language.MATLAB || language == Language.JULIA) && out.innermost() == '[';
    }

    /** In {@code [x y -1]}, spaces stand for commas. */
    private void separateColumns(int at, int c) {
        if (isInMatrix()
                && out.last().endsFactor()
                && source.plain(at - 1) == ' '
                && formulaEnd < at
                && (Characters.isWordPart(c)
                        || c == '('
                        || c == '['
                        || ((c == '-' || c == '+') && source.plain(at + 1) != ' '))) {
            out.add(Token.COMMA, at, 0);
        }
    }

    private int word(int at, int c) {
        if (out.last() == Token.NUMBER && tokens.end(tokens.size() - 1) == at) {
            boolean imaginary =
                    language == Language.MATLAB ? c == 'i' || c == 'j' : language.isPython() && (c == 'j' || c == 'J');
            if (imaginary && !Characters.isWordPart(source.plain(at + 1))) {
                tokens.addConstant(NamedNumber.I, at);
                return at + 1;
            }
            if (c == '_' && language == Language.MACAULAY2) {
                // 1_R is the 1 of the ring R.
                return Math.max(at + 1, Pattern.end("_§", source, at));
            }
        }
        if (c == 'S' && at(at, "Subscript[")) {
            return subscript(at);
        }
        if (c == 'a' && language.isPython() && Pattern.end("as·§", source, at) > 0) {
            lexer.names()
                    .addModule(source.text().substring(source.skipSpaces(at + 2), Pattern.end("as·§", source, at)));
        }
        return NOT_OWN;
    }

    /** Reads Mathematica's {@code Subscript[x, 1]} as {@code x_1}. */
    private int subscript(int at) {
        StringBuilder name = new StringBuilder();
        int end = at + "Subscript[".length();
        for (; source.raw(end) != ']'; end++) {
            int close = Pattern.end("\\[§]", source, end);
            if (close > 0) {
                name.append(UsualNames.greekLetter(source.text().substring(end + 2, close - 1)));
                end = close - 1;
            } else if (source.raw(end) == ',' || Characters.isWordPart(source.raw(end))) {
                name.append(source.raw(end) == ',' ? '_' : source.raw(end));
            } else if (source.raw(end) != ' ') {
                return NOT_OWN;
            }
        }
        return lexer.names().add(name.toString(), at, end + 1, false);
    }

    private int sign(int at, int c, int next) {
        return switch (c) {
            case '\n' -> lineEnd(at);
            case '"', '\'' -> quote(at, c);
            case '.' -> dot(at, next);
            case '\\' -> backslash(at, next);
            case '(' -> out.open(c, at, 1);
            case '-', '=' -> next == '>' ? out.add(Token.ARROW, at, 2) : NOT_OWN;
            case '→' -> out.add(Token.ARROW, at, 1);
            case '*' ->
                language.isPython() && (out.last() == Token.OPEN || out.last() == Token.COMMA) && next != '*'
                        ? at + 1
                        : importsAll() ? out.add(Token.OTHER, at, 1) : NOT_OWN;
            case '/' ->
                next == '/' || (next == '.' && !Characters.isDigit(source.plain(at + 2)))
                        ? out.add(language == Language.JULIA ? Token.OVER : Token.OTHER, at, 2)
                        : out.add(Token.OVER, at, 1);
            case ':' -> next == '-' && language == Language.MAPLE ? out.add(Token.DOT, at, 2) : NOT_OWN;
            case '$' -> out.add(language == Language.MAXIMA ? Token.SEMICOLON : Token.OTHER, at, 1);
            case '#' -> hash(at, next);
            case '~' -> language == Language.JULIA ? out.add(Token.EQUALS, at, 1) : NOT_OWN;
            case '|' -> out.add(Token.OTHER, at, 1);
            case '<' -> out.last() == Token.DOT || next == '=' || next == '>' ? NOT_OWN : out.add(Relation.LESS, at, 1);
            case '∈' -> out.add(Token.OTHER, at, 1);
            default -> NOT_OWN;
        };
    }

    private boolean importsAll() {
        return tokens.name(tokens.size() - 1).equals("import");
    }

    private int hash(int at, int next) {
        if (source.startsLine(at) || (language != Language.MAXIMA && next == ' ' && out.innermost() == ' ')) {
            return source.lineEnd(at);
        }
        return language == Language.MAXIMA ? out.add(Relation.NOT_EQUAL, at, 1) : out.add(Token.OTHER, at, 1);
    }

    private int lineEnd(int at) {
        if (out.innermost() == ' ') {
            return out.last() == Token.COMMA || tokens.isAnd(tokens.size() - 1) ? at + 1 : out.lineEnd(at, 1);
        }
        boolean goesOn = language == Language.JULIA && "+-".indexOf(source.plain(source.skipSpaces(at + 1))) >= 0;
        return isInMatrix() && out.last().endsFactor() && !goesOn ? out.add(Token.COMMA, at, 1) : at + 1;
    }

    private int dot(int at, int next) {
        if (at(at, "...") && language == Language.MATLAB) {
            return source.lineEnd(at) + (at(source.lineEnd(at), "\r\n") ? 2 : 1);
        }
        if ((language == Language.MATLAB || language == Language.JULIA) && "*/^'+-".indexOf(next) >= 0) {
            return at + 1;
        }
        return Characters.isLetter(next) || next == '<' ? out.add(Token.DOT, at, 1) : NOT_OWN;
    }

    private int backslash(int at, int next) {
        int end = Pattern.end("\\[§]", source, at);
        String name = end < 0 ? "" : source.text().substring(at + 2, end - 1);
        return switch (name) {
            case "" -> next == '\n' ? NOT_OWN : out.add(Token.OTHER, at, 1);
            case "Equal" -> out.add(Token.EQUALS, at, end - at);
            case "Rule" -> out.add(Token.ARROW, at, end - at);
            case "And" -> out.add(Token.SEMICOLON, at, end - at);
            case "LessEqual" -> out.add(Relation.AT_MOST, at, end - at);
            case "GreaterEqual" -> out.add(Relation.AT_LEAST, at, end - at);
            case "NotEqual" -> out.add(Relation.NOT_EQUAL, at, end - at);
            case "ImaginaryI", "ExponentialE" -> lexer.names().add(name.substring(name.length() - 1), at, end, false);
            case "Degree" -> out.add(Token.DEGREE, at, end - at);
            default -> {
                // Digits after a letter are part of its name, as in \[Theta]1.
                int digits = Characters.digitsEnd(source.text(), end);
                String letter =
                        UsualNames.greekLetter(name.replace("Capital", "").replace("Curly", ""));
                String cased =
                        name.startsWith("Capital") ? String.valueOf((char) (letter.charAt(0) - 'α' + 'Α')) : letter;
                yield letter.length() == 1 && letter.charAt(0) >= 'α'
                        ? lexer.names().add(cased + source.text().substring(end, digits), at, digits, false)
                        : out.add(Token.OTHER, at, end - at);
            }
        };
    }

    private int quote(int at, int mark) {
        if (mark == '\'' && out.last().endsFactor() && source.plain(at - 1) != ' ' && !language.isPython()) {
            // The transpose of a list is the same list here. Any other prime is a derivative.
            return source.raw(at - 1) == ']' && language != Language.MATHEMATICA ? at + 1 : out.add(Token.OTHER, at, 1);
        }
        int end = at + 1;
        int depth = 0;
        boolean formula = !language.hasRings();
        boolean operator = false;
        boolean dangling = false;
        for (; source.plain(end) != mark; end++) {
            int c = source.plain(end);
            if (c == '\n') {
                return out.add(Token.OTHER, at, 1);
            }
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            dangling = "+-*/^=".indexOf(c) >= 0 || (dangling && c == ' ');
            operator |= dangling;
            formula &= depth >= 0 && (Characters.isWordPart(c) || " +-*/^=().".indexOf(c) >= 0);
        }
        if (formula && operator && depth == 0 && !dangling) {
            formulaEnd = end;
            return at + 1;
        }
        return out.add(Token.STRING, at, end + 1 - at);
    }
}
