package staircase.read.syntax;

import java.util.List;
import staircase.poly.Condition.Relation;
import staircase.read.text.Characters;
import staircase.read.text.Source;

/** Reads LaTeX's commands and its alignment marks. */
final class LatexLexer {
    private static final List<String> ROW_ENDS =
            List.of("\\\\", "\\]", "\\)", "\\}", "\\end", "\\right", "\\label", "\\tag", "\\quad", "\\nonumber");

    private final TokenWriter out;
    private final NameLexer names;
    private final Source source;

    LatexLexer(TokenWriter out, NameLexer names) {
        this.out = out;
        this.names = names;
        source = out.tokens().source();
    }

    boolean endsRow(int at) {
        return ROW_ENDS.stream().anyMatch(end -> source.text().startsWith(end, at));
    }

    /** Reads a caret, which raises what follows or makes a degree sign. */
    int caret(int at) {
        if (!Characters.isDigit(source.raw(at + 1))) {
            for (String degree : List.of("^\\circ", "^{\\circ}", "^∘", "^°")) {
                if (source.text().startsWith(degree, at)) {
                    return out.add(Token.DEGREE, at, degree.length());
                }
            }
        }
        return out.add(Token.POWER, at, 1);
    }

    /** An alignment mark, which separates two equations on one row. */
    int ampersand(int at) {
        return gap(at, at + 1);
    }

    private int gap(int at, int end) {
        int next = source.plain(source.skipSpaces(end));
        boolean starts = Characters.isWordPart(next)
                || next == '('
                || source.text().startsWith("\\frac", source.skipSpaces(end));
        return out.isComplete() && starts ? out.rowEnd(at, end - at) : end;
    }

    /** Reads the command whose backslash is at an offset, and returns the offset after it. */
    int command(int at) {
        int end = at + 1;
        while (Characters.isAsciiLetter(source.raw(end))) {
            end++;
        }
        if (end == at + 1) {
            return symbol(at);
        }
        int length = end - at;
        String name = source.text().substring(at + 1, end);
        return switch (name) {
            case "frac", "dfrac", "tfrac", "cfrac" -> bareArgument(bareArgument(out.add(Token.FRACTION, at, length)));
            case "sqrt" -> bareArgument(names.add(name, at, end, false));
            case "over" -> out.add(Token.BAR, at, length);
            case "equiv" -> out.add(Token.EQUALS, at, length);
            case "langle" -> out.open('<', at, length);
            case "rangle" -> out.close('<', at, length);
            case "in", "subset", "subseteq" -> names.add("in", at, end, false);
            case "mod", "pmod", "bmod" -> names.add("mod", at, end, false);
            case "dot" -> dotted(at, end);
            case "degree" -> out.add(Token.DEGREE, at, length);
            case "lvert" -> out.openBar(at, length);
            case "rvert" -> out.close('|', at, length);
            case "vert" -> out.bar(at, length);
            case "cdot", "times", "ast" -> out.add(Token.TIMES, at, length);
            case "div" -> out.add(Token.OVER, at, length);
            case "le", "leq", "leqslant" -> out.add(Relation.AT_MOST, at, length);
            case "ge", "geq", "geqslant" -> out.add(Relation.AT_LEAST, at, length);
            case "ne", "neq" -> out.add(Relation.NOT_EQUAL, at, length);
            case "lt" -> out.add(Relation.LESS, at, length);
            case "gt" -> out.add(Relation.GREATER, at, length);
            case "land", "wedge" -> out.add(Token.SEMICOLON, at, length);
            case "lbrace" -> out.open('{', at, length);
            case "rbrace" -> out.close('{', at, length);
            case "left" ->
                source.raw(end) == '.'
                        ? out.open(TokenWriter.ANY_SHAPE, at, length + 1)
                        : source.raw(end) == '|' ? out.openBar(at, length + 1) : end;
            case "right" -> ".|".indexOf(source.raw(end)) >= 0 ? out.close(source.raw(end), at, length + 1) : end;
            case "big", "bigl", "bigr", "Big", "Bigl", "Bigr", "bigg", "biggl", "biggr", "Bigg", "Biggl", "Biggr" ->
                end;
            case "displaystyle", "textstyle", "nonumber", "notag", "systeme" -> end;
            case "quad", "qquad" -> gap(at, end);
            case "cr", "newline" -> out.rowEnd(at, length);
            case "label", "tag", "hspace", "phantom" -> argumentEnd(end);
            case "documentclass", "usepackage" -> source.lineEnd(at);
            case "begin", "end" -> environment(at, end, name.equals("begin"));
            case "text", "textrm", "mbox", "mathrm", "mathit", "mathbf", "mathbb", "operatorname" -> word(at, end);
            default -> {
                if (!Functions.isKnown(name) && !UsualNames.isGreek(name)) {
                    throw unknown(at, end);
                }
                yield names.add(name, at, end, true);
            }
        };
    }

    /** Reads {@code \dot{x}} as {@code x'}. */
    private int dotted(int at, int from) {
        int first = source.skipSpaces(from);
        boolean braced = source.raw(first) == '{';
        int end = braced ? argumentEnd(first) : first + 1;
        String name = source.text()
                .substring(braced ? first + 1 : from, Math.min(source.length(), braced ? end - 1 : end))
                .replace("\\", "")
                .trim();
        if (name.isEmpty()
                || !Characters.isLetter(name.charAt(0))
                || !name.chars().allMatch(Characters::isWordPart)) {
            throw unknown(at, end);
        }
        return out.add(Token.PRIME, names.add(name, at, end, true), 0);
    }

    private RuntimeException unknown(int at, int end) {
        return source.badInput(
                at,
                source.quote(at, end) + " is not part of an equation. Remove it, or write it out with numbers, names,"
                        + " signs and \\frac.");
    }

    private int symbol(int at) {
        return switch (source.raw(at + 1)) {
            case '\\' -> {
                int end = out.rowEnd(at, 2);
                yield source.raw(end) == '[' ? spacingEnd(end) : end;
            }
            case '{' -> out.open('{', at, 2);
            case '}' -> out.close('{', at, 2);
            case '[', ']', '(', ')' -> out.lineEnd(at, 2);
            case ',', ';', ':', '!', ' ' -> at + 2;
            // A backslash ends a line that goes on, in Python and in Maple.
            case '\r', '\n' -> source.text().startsWith("\r\n", at + 1) ? at + 3 : at + 2;
            default -> throw unknown(at, source.after(at + 1));
        };
    }

    /** The end of a length such as {@code [2pt]}; the offset itself if a bracket of mathematics starts there. */
    private int spacingEnd(int opening) {
        int end = opening + 1;
        while (Characters.isDigit(source.raw(end)) || source.raw(end) == '.' || source.raw(end) == '-') {
            end++;
        }
        for (String unit : List.of("pt]", "mm]", "cm]", "em]", "ex]")) {
            if (source.text().startsWith(unit, end)) {
                return end + unit.length();
            }
        }
        return opening;
    }

    /** Reads an argument of one character, as in {@code \frac12}. */
    private int bareArgument(int from) {
        int at = source.skipSpaces(from);
        if (Characters.isAsciiLetter(source.raw(at))) {
            out.tokens().addName(String.valueOf(source.raw(at)), at);
            return at + 1;
        }
        return Characters.isDigit(source.raw(at)) ? out.add(Token.NUMBER, at, 1) : from;
    }

    private int argumentEnd(int from) {
        int at = source.skipSpaces(source.raw(from) == '*' ? from + 1 : from);
        int depth = 0;
        do {
            depth += source.raw(at) == '{' ? 1 : source.raw(at) == '}' ? -1 : 0;
            if (depth < 0 || (depth == 0 && source.raw(at) != '}') || source.plain(at) == '\n') {
                throw source.badInput(from, "An argument in braces must follow here. Add it, with both its brackets.");
            }
            at++;
        } while (depth > 0);
        return at;
    }

    private int environment(int at, int from, boolean begins) {
        int end = argumentEnd(from);
        String name = source.text().substring(from, end);
        if (name.contains("matrix") && !name.contains("{matrix}")) {
            throw source.badInput(at, "A matrix is not a polynomial. Write out its equations, one on each line.");
        }
        if (begins
                && (name.contains("array}") || name.contains("at}") || name.contains("at*}"))
                && !name.contains("eqnarray")) {
            end = argumentEnd(end);
        }
        return out.rowEnd(at, end - at);
    }

    /** Words in another typeface: a name, "and", or a phrase such as "for". */
    private int word(int at, int from) {
        int end = argumentEnd(from);
        String argument = source.text().substring(from, end);
        String word = Characters.plain(argument.substring(argument.indexOf('{') + 1, argument.length() - 1))
                .trim();
        if (word.isEmpty()) {
            return end;
        }
        if (NameLexer.isAnd(word) || word.equals(",")) {
            return out.add(Token.SEMICOLON, at, end - at);
        }
        if (UsualNames.startsPhrase(UsualNames.words(word).get(0)) && word.indexOf('$') < 0) {
            // The words are read as if they stood outside the braces.
            int wordAt = from;
            for (String part : UsualNames.words(word.replace(":", "").replace(",", ""))) {
                wordAt = Math.max(wordAt, source.text().indexOf(part, wordAt));
                if (Characters.isDigits(part)) {
                    out.add(Token.NUMBER, wordAt, part.length());
                } else if (!part.isEmpty()) {
                    names.add(part, wordAt, end, false);
                }
            }
            return end;
        }
        boolean prose = !source.text().startsWith("\\math", at) && word.length() > 1 && !Functions.isKnown(word);
        if (prose || !Characters.isLetter(word.charAt(0)) || !word.chars().allMatch(Characters::isWordPart)) {
            throw unknown(at, end);
        }
        return names.add(word, at, end, true);
    }
}
