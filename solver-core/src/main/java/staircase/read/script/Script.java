package staircase.read.script;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import staircase.control.Refusal;
import staircase.expression.Expression;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Tuple;
import staircase.expression.Trees;
import staircase.read.script.Definitions.Definition;
import staircase.read.syntax.Token;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.Tokens.Span;
import staircase.read.syntax.UsualNames;

/**
 * Goes through the statements of a script, once each. Up to the command that names the system, a statement that could
 * change it is carried out or refused. After that, only another such command matters.
 */
final class Script {
    private static final List<String> SETTINGS = UsualNames.words(
            "import from using with LIB load loadPackage needsPackage Needs option init_printing format clc close pkg quit exit"
                    + " print pprint println Print printf fprintf disp display show latex pretty");
    private static final List<String> CLEARING =
            UsualNames.words("restart clear clearvars Clear ClearAll Remove kill unassign del reset");
    private static final List<String> CONTROL = UsualNames.words(
            "for while if do def proc function class try For While If Do Table Module Block With Assuming assuming mod");
    private static final List<String> CHANGES = UsualNames.words(
            "minpoly qring setring use modulus realonly algebraic Assumptions depends declare alias assign execute exec read pop"
                    + " remove clear insert PrependTo Set isolve diophantine dsolve DSolve Eliminate Minimize Maximize RealDomain");

    private final Session session;
    private final Tokens tokens;
    private final StatementShapes statements;
    private final Assignments assignments;
    private final IntConsumer passedOver;
    private final List<String> results = new ArrayList<>();
    private boolean hasGoal;

    /** The end of the last assignment. */
    private int assignedUpTo = -1;

    /** {@code passedOver} hears the offset of each statement that plays no part. */
    Script(Session session, IntConsumer passedOver) {
        this.session = session;
        this.passedOver = passedOver;
        tokens = session.tokens;
        statements = new StatementShapes(tokens, session.language);
        assignments = new Assignments(session);
    }

    void run() {
        for (int at = 0; at < tokens.size(); at++) {
            if (statements.isGoal(at)) {
                hasGoal = true;
                protectUnknowns(at + 1);
            }
        }
        for (int at = 0; at < tokens.size(); ) {
            if (tokens.kind(at).isSeparator() || tokens.kind(at) == Token.COLON) {
                at++;
            } else if (session.declarations.isHeading(at) && session.spellings.uses(tokens.name(at)) == 1) {
                at = session.declarations.readHeading(at);
            } else {
                int end = statements.end(at);
                if (!statement(at, end)) {
                    passedOver.accept(tokens.offset(at));
                }
                session.definitions.settle(false);
                at = Math.max(end, at + 1);
            }
        }
    }

    /** An unknown such as {@code xy} is one name from the start, though the command that lists it comes last. */
    private void protectUnknowns(int open) {
        List<Span> arguments = tokens.kind(open) == Token.OPEN
                ? tokens.split(open + 1, tokens.partner(open), kind -> kind == Token.COMMA)
                : List.of();
        for (int k = 1; k < arguments.size() && !session.language.hasRings(); k++) {
            Span list = arguments.get(k);
            if (tokens.isBracket(list.from(), list.to())
                    && tokens.find(list.from() + 1, list.to(), kind -> kind != Token.NAME && kind != Token.COMMA)
                            == list.to() - 1) {
                for (int at = list.from() + 1; at < list.to() - 1; at += 2) {
                    if (tokens.name(at).length() > 1 && session.declarations.constant(tokens.name(at)) == null) {
                        session.declarations.addSymbol(tokens.name(at));
                    }
                }
            }
        }
    }

    /** Carries out a statement, and says whether it played a part. */
    private boolean statement(int from, int to) {
        boolean late = session.goal.isPosed();
        int sign = statements.sign(from, to);
        boolean posed = pose(from, to);
        if (!late) {
            return posed ? nameResult(from, sign, to) : beforeGoal(from, sign, to);
        }
        if (posed || mentionsResult(from, to)) {
            nameResult(from, sign, to);
            return posed;
        }
        try {
            if (sign < to && assignments.assign(from, sign, to)) {
                return false;
            }
            // A condition that is added below a script is meant for Staircase.
            return tokens.find(from, to, kind -> kind == Token.COMPARISON) < to
                    && tokens.kind(from) != Token.OPEN
                    && loose(from, to);
        } catch (Refusal ignored) {
            return false;
        }
    }

    /** Carries out the commands of a statement that name the system, and says whether it has one. */
    private boolean pose(int from, int to) {
        boolean posed = false;
        for (int at = from; at < to; at++) {
            if (!statements.isGoal(at)
                    || SETTINGS.subList(0, 4).contains(tokens.name(from))
                    || (session.goal.isPosed() && !session.goal.isSolved() && mentionsResult(at, to))) {
                continue;
            }
            refuseWords(from, to);
            int start = at;
            while (tokens.kind(start - 1) == Token.DOT && session.language != Language.MAPLE && start > from + 1) {
                start = tokens.kind(start - 2) == Token.CLOSE
                        ? Math.max(from, tokens.partner(start - 2) - 1)
                        : start - 2;
            }
            int end = tokens.kind(at + 1) == Token.OPEN ? tokens.skip(at + 1) : at + 2;
            while (tokens.kind(at + 1) != Token.OPEN
                    && end < to
                    && tokens.kind(end).startsFactor()) {
                end = tokens.skip(end);
            }
            session.evaluator.value(start, end);
            session.definitions.settle(true);
            posed = true;
            at = end - 1;
        }
        return posed;
    }

    private boolean mentionsResult(int from, int to) {
        for (int at = from; at < to; at++) {
            String name = tokens.name(at);
            if (results.contains(name)
                    || (name.indexOf('_') > 0 && results.contains(name.substring(0, name.lastIndexOf('_'))))) {
                return true;
            }
        }
        return false;
    }

    /** Remembers the names that hold what a command gave, which is not worked out here. */
    private boolean nameResult(int from, int sign, int to) {
        for (int at = assignments.isTyped(from) ? from + 1 : from; at < sign && sign < to; at++) {
            if (tokens.kind(at) == Token.NAME && !results.contains(tokens.name(at))) {
                results.add(tokens.name(at));
                session.definitions.defineAsUnknown(
                        tokens.name(at),
                        at,
                        tokens.badInput(
                                at,
                                "This result is used in another system, and is not worked out. Solve all the equations at once."),
                        false);
            }
        }
        return true;
    }

    private boolean beforeGoal(int from, int sign, int to) {
        String first = tokens.name(from);
        boolean command = tokens.kind(from + 1) != Token.EQUALS
                && tokens.kind(from + 1) != Token.ASSIGN
                && session.definitions.get(first) == null;
        if (command && first.equals("from") && tokens.quote(from, from + 4).contains("abc")) {
            session.symbols.declareWords(tokens.name(from + 2).equals("import") ? from + 3 : from + 5, to);
            return true;
        } else if (command && (SETTINGS.contains(first) || isPythonPreamble(from, to))) {
            if (first.equals("with") && tokens.name(from + 2).equals("RealDomain")) {
                session.declarations.options().put("real", "true");
            }
            return false;
        } else if (command && CLEARING.contains(first)) {
            assignments.clear(from + 1, to);
            return false;
        } else if (first.equals("syms") || tokens.shape(from) == '@') {
            session.symbols.declareWords(first.isEmpty() ? from + 2 : from + 1, to);
            return true;
        } else if (first.startsWith("assume") && tokens.isBracket(from + 1, to)) {
            session.symbols.readAssumptions(from + 2, to - 1);
            return true;
        }
        refuseWords(from, sign);
        if (assignments.append(from, to)) {
            return true;
        }
        if ((sign < to || assignments.isTyped(from))
                && !isEquation(from, sign, to)
                && assignments.assign(from, sign, to)) {
            assignedUpTo = to;
            Definition made = session.definitions.get(tokens.name(assignments.isTyped(from) ? from + 1 : from));
            return made == null || made.isUnderstood();
        }
        if (session.rings.startsAt(from) && tokens.kind(to - 1) == Token.CLOSE) {
            session.rings.define(-1, -1, from, to);
            return true;
        }
        if (sign < to && (tokens.kind(sign - 1).isOperator() || (hasGoal && session.language != Language.UNNAMED))) {
            throw tokens.badInput(
                    from,
                    "This assignment could change the system, and is not understood. Give a name its whole value at once.");
        }
        return loose(from, to);
    }

    /** Whether a statement sets up Python itself, or opens the main part of a program. */
    private boolean isPythonPreamble(int from, int to) {
        boolean guard = tokens.name(from).equals("if") && tokens.kind(to - 1) == Token.COLON;
        return session.language.isPython()
                && (tokens.name(from).equals("sys")
                        || (guard
                                && (tokens.quote(from, to).contains("__main__")
                                        || tokens.name(from + 3).equals("sys"))));
    }

    /** Without a command, {@code y = x^2} is an equation if y is a symbol or looks like one. */
    private boolean isEquation(int from, int sign, int to) {
        String name = tokens.name(from);
        boolean symbol = session.declarations.knows(name)
                ? session.declarations.constant(name) == null
                : name.length() == 1 && "xyz".contains(name) && !session.language.hasRings();
        int mark = sign;
        while (mark < to
                && tokens.kind(mark) != Token.STRING
                && tokens.kind(mark) != Token.DOT
                && tokens.shape(mark) != '[') {
            mark++;
        }
        return !hasGoal && symbol && sign == from + 1 && tokens.kind(sign) == Token.EQUALS && mark == to;
    }

    private void refuseWords(int from, int to) {
        for (int at = from; at < to; at++) {
            String word = tokens.name(at);
            if (session.declarations.knows(word) || session.definitions.get(word) != null) {
                continue;
            }
            if (CONTROL.contains(word) && !assignments.isTyped(at)) {
                throw tokens.badInput(
                        at,
                        "Loops, procedures and conditions such as this " + word
                                + " are not run. Paste the equations that they produce.");
            }
            if (CHANGES.contains(word) && tokens.kind(at - 1) != Token.COMMA) {
                throw tokens.badInput(
                        at,
                        word
                                + " could change the system, and is not read. Remove it. A line such as field: GF(7) sets the"
                                + " field, and a relation can be one more equation.");
            }
        }
    }

    /** Takes a statement that gives no name a value as part of the system, unless it only shows something. */
    private boolean loose(int from, int to) {
        if (tokens.kind(from).isSign() && tokens.kind(from - 1) == Token.LINE_END && from - 1 == assignedUpTo) {
            throw tokens.badInput(
                    from,
                    "This line would be a statement of its own. To continue the line before, end that with the sign.");
        }
        boolean known = hasGoal || session.definitions.all().values().stream().anyMatch(Choice::isSystem);
        Expression value;
        try {
            value = session.evaluator.sequence(from, to);
        } catch (Refusal failure) {
            Token second = tokens.kind(from + 1);
            boolean shows = tokens.kind(from) == Token.STRING
                    || (tokens.kind(from) == Token.NAME && !second.isOperator() && tokens.shape(from + 1) != '!');
            if ((known || session.language == Language.SINGULAR)
                    && !failure.isLimit()
                    && ((shows && statements.sign(from, to) == to && !tokens.hasRelation(from, to))
                            || (session.language.hasRings() && statements.sign(from, to) == to))) {
                return false;
            }
            throw failure;
        }
        if (DeclaredNames.isCommand(tokens.name(from)) && Session.isNames(value)) {
            return true;
        }
        if (!Trees.hasName(value) && tokens.kind(from) == Token.NUMBER && session.language != Language.SINGULAR) {
            throw tokens.badInput(
                    from, "This number stands alone, and may be an exponent of printed output. Write powers with ^.");
        }
        boolean shown = tokens.kind(from) == Token.STRING
                || (to == from + 1 && session.definitions.get(tokens.name(from)) != null);
        boolean typed = Session.leaves(value).stream()
                .allMatch(leaf -> leaf instanceof Comparison comparison
                        && !(comparison.isEquation() && (hasGoal || session.language.hasRings())));
        if (shown
                || (known
                        && !typed
                        && !(value instanceof Tuple && tokens.name(from).equals("ideal") && !hasGoal))) {
            return false;
        }
        session.loose.add(value);
        session.definitions.settle(true);
        return true;
    }
}
