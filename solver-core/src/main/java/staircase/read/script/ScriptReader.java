package staircase.read.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import staircase.expression.Calculus;
import staircase.expression.Expression;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Constant;
import staircase.expression.Expression.Name;
import staircase.expression.Expression.Quotient;
import staircase.expression.NamedNumber;
import staircase.expression.Trees;
import staircase.modular.Field;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.UsualNames;
import staircase.read.system.Declarations;
import staircase.read.system.Draft;
import staircase.read.system.Reading;
import staircase.read.system.SystemReader;
import staircase.read.text.Notes;
import staircase.read.text.Source;

/**
 * Reads any system: a script by the rules of its {@link Language}, and other input as {@link SystemReader} does.
 * Nothing outside is called, and no loop is run.
 */
public final class ScriptReader {
    private final Draft draft;
    private final Session session;

    private ScriptReader(Draft draft, Language language) {
        this.draft = draft;
        session = new Session(draft, language);
    }

    /** Reads a system as it was typed, over {@code field} if that is given. Bad input is a refusal with its position. */
    public static Reading read(String text, @Nullable Field field) {
        Source source = SystemReader.source(text);
        Notes notes = new Notes();
        List<Integer> passedOver = new ArrayList<>();
        Draft draft = SystemReader.dataFile(source, notes);
        Language language = draft == null ? Language.of(source) : Language.UNNAMED;
        if (language != Language.UNNAMED) {
            Tokens tokens = ScriptLexer.tokens(Transcript.input(source, language, passedOver::add), language);
            draft = new Draft(tokens, new Declarations(tokens), notes);
            notes.add("The input was read as " + language.title + ".");
        } else {
            draft = draft == null ? SystemReader.draft(source, notes) : draft;
            if (!new StatementShapes(draft.tokens(), language).showScript()) {
                return SystemReader.read(draft, field);
            }
        }
        return new ScriptReader(draft, language).read(passedOver, field);
    }

    private Reading read(List<Integer> passedOver, @Nullable Field field) {
        Declarations declarations = session.declarations;
        for (String name : session.language.constants) {
            NamedNumber usual = UsualNames.constant(name);
            declarations.reserve(
                    name, usual != null ? usual : name.equals("Degree") ? NamedNumber.DEGREE : NamedNumber.I);
        }
        new Script(session, passedOver::add).run();
        List<Comparison> system = withPi(Choice.system(session));
        if (!session.rings.settle()) {
            session.goal.unknowns().forEach(unknown -> declarations.solveFor(unknown.name(), 0));
        }
        Set<String> used = new LinkedHashSet<>(declarations.variables());
        for (Comparison comparison : system) {
            Trees.any(comparison, node -> {
                if (node instanceof Name name) {
                    used.add(name.name());
                }
                refuseTruncation(node);
                return false;
            });
        }
        List<String> names = new ArrayList<>(used);
        system.addAll(session.symbols.conditions(
                declarations.variables().isEmpty() ? names : declarations.variables(), names));
        notePassedOver(passedOver);
        return draft.finish(system, session.spellings, field);
    }

    private List<Comparison> withPi(List<Comparison> system) {
        Map<String, Expression> pi = new HashMap<>();
        for (String name : Draft.PI) {
            if (session.tokens.indexOf(name) >= 0
                    && !session.declarations.knows(name)
                    && session.goal.unknowns().stream()
                            .noneMatch(unknown -> unknown.name().equals(name))) {
                pi.put(name, new Constant(NamedNumber.PI));
            }
        }
        if (!pi.isEmpty() && system.stream().anyMatch(Draft::makesPiConstant)) {
            system.replaceAll(comparison -> (Comparison) Calculus.substituted(comparison, pi));
        }
        return system;
    }

    private void refuseTruncation(Expression node) {
        if (session.language == Language.SINGULAR
                && node instanceof Quotient quotient
                && Trees.any(
                        quotient.denominator(),
                        below -> below instanceof Name name
                                && session.declarations.variables().contains(name.name()))) {
            Source source = session.tokens.source();
            throw source.badInput(
                    quotient.denominator(),
                    "Singular divides by all of " + source.quote(quotient.denominator())
                            + ", and drops the remainder. Write"
                            + " a coefficient as in 1/2*y, or write out the quotient.");
        }
    }

    private void notePassedOver(List<Integer> offsets) {
        offsets.sort(null);
        Source source = session.tokens.source();
        List<String> lines = new ArrayList<>();
        int lineEnd = -1;
        for (int offset : offsets) {
            if (offset > lineEnd) {
                lines.add(lines.size() < 8 ? String.valueOf(source.line(offset)) : "");
                lineEnd = source.lineEnd(offset);
            }
        }
        if (!lines.isEmpty()) {
            session.notes.add("What does not define the system was passed over, on line"
                    + (lines.size() > 1 ? "s " : " ") + Notes.some(lines) + ".");
        }
    }
}
