package staircase.read.system;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Limits;
import staircase.read.syntax.Token;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.Tokens.Span;
import staircase.read.syntax.Trait;
import staircase.read.text.Characters;
import staircase.read.text.Notes;

/** Divides the tokens of a system into declarations and statements, each an equation or a chain of conditions. */
final class SystemLayout {
    private static final List<String> EQUATIONS = List.of("equations", "equation", "conditions", "system");

    private final Tokens tokens;
    private final Declarations declarations;
    private final Notes notes;
    private final List<Span> statements = new ArrayList<>();

    private SystemLayout(Tokens tokens, Declarations declarations, Notes notes) {
        this.tokens = tokens;
        this.declarations = declarations;
        this.notes = notes;
    }

    /** The statements. Headings go to the declarations. */
    static List<Span> statements(Tokens tokens, Declarations declarations, Notes notes) {
        SystemLayout layout = new SystemLayout(tokens, declarations, notes);
        layout.list(0, tokens.size(), true);
        return layout.statements;
    }

    private void list(int from, int to, boolean outermost) {
        boolean joins = !outermost || tokens.has(Trait.LATEX);
        boolean marked = joins && tokens.find(from, to, kind -> kind.isRelation() || kind == Token.COMMA) < to;
        for (int at = from; at < to; ) {
            if (tokens.kind(at).isSeparator() || (outermost && tokens.kind(at) == Token.COLON && at > 0)) {
                at++;
            } else if (outermost && declarations.isHeading(at)) {
                at = declarations.readHeading(at);
            } else if (tokens.kind(at) == Token.NAME && tokens.kind(at + 1) == Token.COLON) {
                at = label(at);
            } else {
                int end = tokens.find(at, to, Token::isSeparator);
                boolean related = tokens.hasRelation(at, end);
                while (joins && end < to && tokens.kind(end) == Token.LINE_END) {
                    int next = tokens.find(end + 1, to, Token::isSeparator);
                    if (!goesOn(end, next, related, marked)) {
                        break;
                    }
                    related |= tokens.hasRelation(end, next);
                    end = next;
                }
                element(at, outermost && tokens.kind(end - 1) == Token.COLON ? end - 1 : end);
                at = end;
            }
        }
    }

    /**
     * Whether the line after a line end, in a list or in LaTeX, is the rest of the statement before it.
     *
     * @param related whether the statement has a relation so far
     * @param marked whether commas or relations show where the statements around it end
     */
    private boolean goesOn(int lineEnd, int nextEnd, boolean related, boolean marked) {
        Token first = tokens.kind(lineEnd + 1);
        if (!first.isOperator() || first == Token.FRACTION) {
            return false;
        }
        String gap = tokens.source().text().substring(tokens.offset(lineEnd), tokens.offset(lineEnd + 1));
        if (gap.contains("$") || gap.contains("\\]") || gap.contains("\\)") || gap.contains("\\end")) {
            return false;
        }
        if (!first.isSign()) {
            return true;
        }
        boolean nextRelated = tokens.hasRelation(lineEnd, nextEnd);
        boolean row = gap.contains("\\\\");
        boolean spaced = tokens.source().plain(tokens.offset(lineEnd + 1) + 1) == ' ';
        return !(related && nextRelated)
                && (first == Token.PLUS || related != nextRelated || (!row && (marked || spaced)));
    }

    private int label(int at) {
        String keyword = Characters.lowerCase(tokens.name(at));
        if (!EQUATIONS.contains(keyword) && !Characters.isDigit(keyword.charAt(keyword.length() - 1))) {
            throw tokens.badInput(
                    at,
                    "\"" + tokens.quote(at, at + 2) + "\" is not a heading. Write variables:, parameters: or field:,"
                            + " or start a comment with #.");
        }
        notes.once("label", () -> "Labels such as " + tokens.quote(at, at + 2) + " were skipped.");
        return at + 2;
    }

    /** Whether a list of names follows another list, as the unknowns do in a command's arguments. */
    private boolean listsUnknowns(int from, int to) {
        return tokens.kind(from - 1) == Token.COMMA
                && tokens.kind(from - 2) == Token.CLOSE
                && tokens.isBracket(from, to)
                && tokens.shape(from) != '('
                && tokens.shape(from) == tokens.shape(tokens.partner(from - 2))
                && tokens.find(from + 1, to, kind -> kind != Token.NAME && kind != Token.COMMA) == to - 1;
    }

    private void element(int from, int to) {
        if (listsUnknowns(from, to)) {
            tokens.split(from + 1, to - 1, Token::isSeparator)
                    .forEach(name -> declarations.solveFor(tokens.name(name.from()), name.from()));
            notes.add("The last list was read as the unknowns.");
        } else if (tokens.isBracket(from, to)
                && !Doubts.isEquationNumber(tokens, from)
                && tokens.find(from + 1, to, kind -> kind == Token.BAR) == to) {
            list(from + 1, to - 1, false);
        } else if (statements.size() == Limits.TERMS) {
            throw tokens.at(from, Limits.writtenTerms());
        } else {
            statements.add(new Span(from, to));
        }
    }
}
