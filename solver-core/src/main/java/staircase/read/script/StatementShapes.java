package staircase.read.script;

import staircase.read.syntax.Token;
import staircase.read.syntax.Tokens;
import staircase.read.system.Declarations;

/** Where the statements of a script end, and what shape they have. */
final class StatementShapes {
    private final Tokens tokens;
    private final Language language;

    /** Whether line ends are passed over. A worksheet that was copied without its terminators has none to wait for. */
    private final boolean wraps;

    StatementShapes(Tokens tokens, Language language) {
        this.tokens = tokens;
        this.language = language;
        boolean terminated = false;
        for (int at = 0; at < tokens.size() && language.hasTerminators(); at = tokens.skip(at)) {
            terminated |= isTerminator(at);
        }
        wraps = terminated;
    }

    private boolean isTerminator(int at) {
        return (tokens.kind(at) == Token.SEMICOLON && !tokens.isAnd(at))
                || (tokens.kind(at) == Token.COLON && language == Language.MAPLE);
    }

    /** The end of the statement that starts at a position. */
    int end(int from) {
        boolean commas = language == Language.MATLAB || language == Language.UNNAMED;
        boolean assigned = false;
        int at = from;
        for (; at < tokens.size() && !isTerminator(at); at = tokens.skip(at)) {
            Token kind = tokens.kind(at);
            boolean beforeName = tokens.kind(at + 1) == Token.NAME;
            if (kind == Token.LINE_END
                    && (!wraps || (beforeName && tokens.kind(at - 1).endsFactor()))) {
                break;
            }
            if (kind == Token.COMMA && commas && (assigned || tokens.hasRelation(from, at))) {
                break;
            }
            assigned |= isAssignment(at);
        }
        return at;
    }

    private boolean isAssignment(int at) {
        return switch (language) {
            case MAPLE -> tokens.kind(at) == Token.ASSIGN;
            case MAXIMA -> tokens.kind(at) == Token.ASSIGN || tokens.kind(at) == Token.COLON;
            default -> tokens.kind(at) == Token.ASSIGN || tokens.isSingleEquals(at);
        };
    }

    /** The position of a statement's sign of assignment; {@code to} if it has none. */
    int sign(int from, int to) {
        int at = from;
        while (at < to && !isAssignment(at)) {
            at = tokens.skip(at);
        }
        return Math.min(at, to);
    }

    /** Whether the token at a position calls a command that names the system. */
    boolean isGoal(int at) {
        Token next = tokens.kind(at + 1);
        return tokens.kind(at) == Token.NAME
                && (next == Token.OPEN || (next == Token.NAME && language == Language.MACAULAY2))
                && Goal.isCommand(tokens.name(at));
    }

    /** Whether input that shows no language has assignments or commands all the same. */
    boolean showScript() {
        for (int at = 0; at < tokens.size(); at++) {
            if (isGoal(at)
                    || tokens.kind(at) == Token.ASSIGN
                    || (tokens.kind(at + 1) == Token.OPEN
                            && tokens.name(at).equals("diff")
                            && !tokens.isSpaced(at + 1)
                            && tokens.find(at + 2, tokens.partner(at + 1), kind -> kind == Token.COMMA)
                                    < tokens.partner(at + 1))) {
                return true;
            }
            if ((at == 0 || tokens.kind(at - 1).isSeparator())
                    && tokens.kind(at) == Token.NAME
                    && tokens.isSingleEquals(at + 1)
                    && namesSystem(at)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the name at a position is given a list, or an equation with {@code ==}. */
    private boolean namesSystem(int name) {
        int from = name + 2;
        int end = tokens.find(from, tokens.size(), kind -> kind.isSeparator() || kind.isRelation());
        if (tokens.kind(end) == Token.EQUALS) {
            return !tokens.isSingleEquals(end) && tokens.shape(end) == '=';
        }
        if (!tokens.isBracket(from, end) || new Declarations(tokens).isHeading(name)) {
            return false;
        }
        int mark = tokens.find(from + 1, end - 1, kind -> kind.isRelation() || kind == Token.COMMA);
        return tokens.shape(from) == '<'
                || (mark < end - 1 && (tokens.shape(from) != '(' || !tokens.isCommaBetweenDigits(mark)));
    }
}
