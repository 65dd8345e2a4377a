package staircase.read.syntax;

import java.util.ArrayList;
import java.util.List;
import staircase.expression.NamedNumber;
import staircase.read.text.Characters;
import staircase.read.text.Source;

/**
 * Reads names with their subscripts. {@code x_{1}}, {@code x[1]} and Singular's {@code x(1)} are all {@code x_1};
 * {@code x₁} is {@code x1}, unless the input also has {@code x_1}.
 */
public final class NameLexer {
    /** Stands before a typeset subscript until the whole input is known. */
    private static final char SUBSCRIPT = '₀';

    private final List<String> modules =
            new ArrayList<>(UsualNames.words("sp sym sympy smp np numpy math cmath mp mpmath"));
    private final TokenWriter out;
    private final Tokens tokens;
    private final Source source;
    private final StringBuilder name = new StringBuilder();
    private int lateSubscript = -1;
    private int lateSubscriptEnd;

    NameLexer(TokenWriter out) {
        this.out = out;
        tokens = out.tokens();
        source = tokens.source();
    }

    /** Reads the word at an offset, and returns the offset after it. */
    int read(int at) {
        name.setLength(0);
        int end = word(source.plain(at) == '_' ? at + 1 : at);
        name.insert(0, source.plain(at) == '_' ? "_" : "");
        if (name.length() == 3 && isAnd(name.toString()) && source.plain(end) != '_') {
            return out.add(Token.SEMICOLON, at, end - at);
        }
        if (name.length() == 2 && name.toString().equals("or") && source.plain(end) != '_') {
            if (tokens.has(Trait.SCRIPT)) {
                return out.add(Token.OTHER, at, 2);
            }
            throw source.badInput(at, "A system has no \"or\". For f = 0 or g = 0, write f*g = 0.");
        }
        if (source.raw(end) == '.' && Characters.isLetter(source.raw(end + 1)) && modules.contains(name.toString())) {
            return constant(at, end + 1);
        }
        if (source.raw(end) == ' ' && name.length() >= 4 && isImport(at) && !tokens.has(Trait.SCRIPT)) {
            return source.lineEnd(at);
        }
        return subscripted(at, end);
    }

    /** Lets a name stand before a dot as a Python module does, to be passed over. */
    public void addModule(String module) {
        modules.add(module);
    }

    static boolean isAnd(String word) {
        return word.equals("and") || word.equals("AND");
    }

    /** Adds a name that was spelled some other way and ends at {@code end}, with any subscript that follows. */
    public int add(String spelling, int at, int end, boolean subscripts) {
        if (!subscripts) {
            tokens.addName(spelling, at);
            return end;
        }
        name.setLength(0);
        name.append(spelling);
        return subscripted(at, end);
    }

    /** Whether Maxima's {@code %pi}, {@code %i} or {@code %e} starts at an offset, and not a comment. */
    boolean isConstantAfterPercent(int at) {
        name.setLength(0);
        int next = source.plain(source.skipSpaces(word(at + 1)));
        return List.of("pi", "i", "e").contains(name.toString())
                && !(source.startsLine(at) && (Characters.isWordPart(next) || next == '.'));
    }

    /** Reads the word after a prefix if it is a constant, and otherwise passes over the prefix alone. */
    int constant(int prefix, int at) {
        name.setLength(0);
        int end = word(at);
        NamedNumber number = UsualNames.constant(name.toString());
        if (number == null || source.raw(end) == '_') {
            return at;
        }
        tokens.addConstant(number, prefix);
        return end;
    }

    private boolean isImport(int at) {
        String word = name.toString();
        if (!(word.equals("import") || word.equals("from")) || !source.startsLine(at)) {
            return false;
        }
        String line = source.text().substring(at, source.lineEnd(at));
        int keyword = line.indexOf("import ");
        String imported = keyword < 0
                ? ""
                : line.substring(keyword + "import ".length()).split("#", -1)[0].trim();
        return (keyword > 0 && imported.equals("*"))
                || (!imported.isEmpty()
                        && imported.chars().allMatch(c -> Characters.isWordPart(c) || " ,.".indexOf(c) >= 0));
    }

    private int word(int at) {
        int end = at;
        for (int c = source.plain(end);
                Characters.isLetter(c) || Characters.isDigit(c) || c == Characters.INVISIBLE; ) {
            if (c > 0x7F
                    && "ÂÃâÎÏ".indexOf(c) >= 0
                    && source.raw(end + 1) > 0x7F
                    && !Characters.isLetter(source.raw(end + 1))) {
                throw source.badInput(
                        end,
                        "\"" + source.quote(end, end + 2) + "\" looks like UTF-8 that was opened in another encoding."
                                + " Open the original file as UTF-8, or type this sign again.");
            }
            if (c != Characters.INVISIBLE) {
                name.append((char) c);
            }
            end = source.after(end);
            c = source.plain(end);
        }
        return end;
    }

    private int subscripted(int at, int from) {
        int end = from;
        if (Characters.subscript(source.raw(end)) >= 0) {
            for (name.append(SUBSCRIPT); Characters.subscript(source.raw(end)) >= 0; end++) {
                name.append(Characters.subscript(source.raw(end)));
            }
        } else if (source.plain(end) == '_') {
            end = underscores(end);
        } else if (source.raw(end) == '[' || (source.raw(end) == '(' && tokens.has(Trait.MONOMIALS))) {
            end = index(at, end);
        } else if (source.raw(end) == '^' && tokens.has(Trait.LATEX) && source.raw(exponentEnd(end)) == '_') {
            // In x^{2}_{1} the subscript comes second. It is taken now, and passed over when it is reached.
            lateSubscript = exponentEnd(end);
            lateSubscriptEnd = underscores(lateSubscript);
        }
        tokens.addName(name.toString(), at);
        return end;
    }

    private int exponentEnd(int caret) {
        int end = caret + 1;
        while (source.raw(caret + 1) == '{' && end < caret + 20 && source.raw(end) != '}') {
            end++;
        }
        return end + 1;
    }

    /** The end of a subscript at an offset that its name has taken already; the offset itself if there is none. */
    int afterLateSubscript(int at) {
        return at == lateSubscript ? lateSubscriptEnd : at;
    }

    private int underscores(int from) {
        int end = from;
        while (source.plain(end) == '_') {
            name.append('_');
            int next = source.plain(++end);
            if (next == '{' || (next == '(' && tokens.has(Trait.SCRIPT))) {
                return braces(end, next == '{' ? '}' : ')');
            }
            int digits = digitsEnd(end);
            // A letter with a subscript of its own starts the next name: x_1x_2.
            boolean product = digits > end
                    && Characters.isLetter(source.plain(digits))
                    && source.plain(digits + 1) == '_'
                    && !tokens.has(Trait.SCRIPT);
            if (product || (tokens.has(Trait.LATEX) && Characters.isWordPart(next))) {
                int last = Math.max(digits, source.after(end));
                name.append(Characters.plain(source.text().substring(end, last)));
                return last;
            }
            if (next == '\\' || next == '(') {
                throw badSubscript(end);
            }
            end = word(end);
        }
        return end;
    }

    private int braces(int opening, char closing) {
        int end = opening + 1;
        for (; source.plain(end) != closing; end = source.after(end)) {
            int c = source.plain(end);
            if (Characters.isWordPart(c) || c == ',') {
                name.append(c == ',' ? '_' : (char) c);
            } else if (c != ' ') {
                throw badSubscript(opening);
            }
        }
        return end + 1;
    }

    private RuntimeException badSubscript(int at) {
        return source.badInput(at, "This subscript cannot be part of a name. Use letters and digits, as in x_{12}.");
    }

    /** Reads {@code [1]}, {@code [1,2]} or {@code (1)}. Singular's {@code x(1..3)} becomes {@code x_1..x_3}. */
    private int index(int at, int opening) {
        char closing = source.raw(opening) == '[' ? ']' : ')';
        int first = opening + 1;
        int end = digitsEnd(first);
        while (end > first && closing == ']' && source.raw(end) == ',' && digitsEnd(end + 1) > end + 1) {
            end = digitsEnd(end + 1);
        }
        if (end > first && source.text().startsWith("..", end) && source.raw(digitsEnd(end + 2)) == closing) {
            tokens.addName(name + "_" + Characters.plain(source.text().substring(first, end)), at);
            first = out.add(Token.RANGE, end, 2);
            end = digitsEnd(first);
        } else if (end == first || source.raw(end) != closing || Functions.isCallable(name.toString())) {
            return opening;
        }
        name.append('_')
                .append(Characters.plain(source.text().substring(first, end)).replace(',', '_'));
        return end + 1;
    }

    private int digitsEnd(int from) {
        int end = from;
        while (Characters.isDigit(source.plain(end))) {
            end = source.after(end);
        }
        return end;
    }

    /** Gives typeset subscripts their plain spelling. */
    void settleSubscripts() {
        if (tokens.spellings().stream().allMatch(spelling -> spelling.indexOf(SUBSCRIPT) < 0)) {
            return;
        }
        tokens.respell(spelling -> {
            if (spelling.indexOf(SUBSCRIPT) < 0) {
                return spelling;
            }
            String underscored = spelling.replace(SUBSCRIPT, '_');
            return tokens.indexOf(underscored) >= 0 ? underscored : spelling.replace(String.valueOf(SUBSCRIPT), "");
        });
    }
}
