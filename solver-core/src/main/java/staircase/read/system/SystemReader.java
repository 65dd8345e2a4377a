package staircase.read.system;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import staircase.control.Limits;
import staircase.control.Refusal;
import staircase.expression.Expansion;
import staircase.expression.Expression;
import staircase.expression.NamedNumber;
import staircase.expression.Problem;
import staircase.modular.Field;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.read.syntax.Lexer;
import staircase.read.syntax.Parser;
import staircase.read.syntax.Token;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.Tokens.Span;
import staircase.read.syntax.Trait;
import staircase.read.text.FieldName;
import staircase.read.text.Notes;
import staircase.read.text.Source;

/**
 * Reads plain and LaTeX systems, data files, expressions and field names. Bad input is a {@link Refusal} with its position.
 *
 * <p>The text is cut into {@link Tokens}, and those into an {@link SystemLayout}. Each statement is {@linkplain Parser
 * parsed} to a tree, and the {@link Names} in the trees become the variables.
 */
public final class SystemReader {
    private SystemReader() {}

    /** Reads a polynomial system, over {@code field} if that is given. */
    public static PolynomialSystem read(String text, @Nullable Field field) {
        return Expansion.of(problem(text, field));
    }

    /** Reads a system as it was typed, over {@code field} if that is given. It may have conditions alone. */
    public static Problem problem(String text, @Nullable Field field) {
        Notes notes = new Notes();
        Draft file = dataFile(source(text), notes);
        return read(file == null ? draft(new Source(text), notes) : file, field).problem();
    }

    /** Refuses a text that is too long to be a system. */
    public static Source source(String text) {
        Limits.checkLength(text, Limits.SYSTEM_MEGABYTES, "a system");
        return new Source(text);
    }

    /** The tokens of an exported report, or of a file for msolve or PHCpack; null for any other text. */
    public static @Nullable Draft dataFile(Source source, Notes notes) {
        Source exported = OwnExports.problem(source, notes);
        return exported.equals(source) ? DataFiles.read(source, notes) : draft(exported, notes);
    }

    /** The tokens of plain or LaTeX input, without its labels, its words and its derivatives. */
    public static Draft draft(Source source, Notes notes) {
        Tokens tokens = tokens(Labels.skipped(source, notes));
        Declarations declarations = new Declarations(tokens);
        Phrases.take(tokens, declarations, notes);
        SteadyStates.take(tokens, declarations, notes);
        return new Draft(tokens, declarations, notes);
    }

    public static Reading read(Draft draft, @Nullable Field field) {
        Tokens tokens = draft.tokens();
        Declarations declarations = draft.declarations();
        List<Span> statements = SystemLayout.statements(tokens, declarations, draft.notes());
        Doubts doubts = new Doubts(tokens, draft.notes());
        doubts.check(statements);
        Spellings spellings = new Spellings(tokens, statements, declarations, doubts);
        for (Span statement : statements) {
            doubts.checkProse(statement, spellings);
        }
        boolean mayHavePi = tokens.spellings().stream()
                .anyMatch(name -> (Draft.PI.contains(name) || name.contains("π")) && !declarations.knows(name));
        if (mayHavePi
                && ComparisonParser.parse(tokens, statements, spellings).stream()
                        .anyMatch(Draft::makesPiConstant)) {
            Draft.PI.forEach(name -> declarations.reserve(name, NamedNumber.PI));
            spellings = new Spellings(tokens, statements, declarations, doubts);
        }
        return draft.finish(ComparisonParser.parse(tokens, statements, spellings), spellings, field);
    }

    /** Reads one polynomial in the names of {@code ring}. */
    public static Polynomial expression(String text, Ring ring, Consumer<String> notes) {
        return Expansion.of(tree(text, ring.names(), notes), ring, new Source(text));
    }

    /** Reads one expression in the given names. Its {@link staircase.expression.Origin} is a {@link Source} of the text. */
    public static Expression tree(String text, List<String> names, Consumer<String> notes) {
        Tokens tokens = tokens(source(text));
        int end = tokens.size() - (tokens.kind(tokens.size() - 1) == Token.LINE_END ? 1 : 0);
        if (end == 0) {
            throw Refusal.badInput("The expression is empty. Write a polynomial, such as x + 2*y.");
        }
        Notes assumed = new Notes();
        Declarations declarations = new Declarations(tokens);
        declarations.variables().addAll(names);
        declarations.listVariables(0, 0);
        Spellings spellings =
                new Spellings(tokens, List.of(new Span(0, end)), declarations, new Doubts(tokens, assumed));
        int lineEnd = tokens.find(0, end, kind -> kind == Token.LINE_END);
        if (lineEnd < end) {
            throw tokens.badInput(lineEnd + 1, "A second line is out of place. Write one expression.");
        }
        Expression tree = new Parser(tokens, spellings).expression(0, end);
        if (new Names(tokens.source(), List.of(tree), spellings, declarations, assumed)
                        .variables()
                        .size()
                > names.size()) {
            throw Refusal.badInput("There are no variables here. Write a number.");
        }
        assumed.all().forEach(notes);
        return tree;
    }

    /** Reads the name of a field, such as {@code Q} or {@code GF(7)}. */
    public static Field field(String text) {
        return FieldName.read(text);
    }

    private static Tokens tokens(Source source) {
        return Lexer.tokens(source, isLatex(source) ? List.of(Trait.LATEX) : List.of());
    }

    private static boolean isLatex(Source source) {
        for (int at = 0; at < source.length(); at++) {
            char c = source.raw(at);
            if (c == '$' || (c == '\\' && source.plain(at + 1) != '\n') || (c == '&' && source.raw(at + 1) == '=')) {
                return true;
            }
            at = c == '#' ? source.lineEnd(at) : at;
        }
        return false;
    }
}
