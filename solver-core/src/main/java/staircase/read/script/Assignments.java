package staircase.read.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import staircase.control.Refusal;
import staircase.expression.Calculus;
import staircase.expression.Expression;
import staircase.expression.Expression.Name;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Tuple;
import staircase.read.script.Definitions.Definition;
import staircase.read.syntax.Token;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.UsualNames;
import staircase.read.text.Characters;

/** Carries out the statements that give names values: expressions, equations, lists, functions and rings. */
final class Assignments {
    /** Singular writes the type before the name. */
    private static final List<String> TYPES =
            UsualNames.words("ring ideal poly int bigint number list def matrix intvec string vector map");

    /** What makes an ideal from others. If that is not understood, the system is not known. */
    private static final List<String> MAKE_LISTS =
            UsualNames.words("ideal System saturate sat quotient intersect eliminate");

    private final Session session;
    private final Tokens tokens;
    private final Definitions definitions;

    Assignments(Session session) {
        this.session = session;
        tokens = session.tokens;
        definitions = session.definitions;
    }

    boolean isTyped(int from) {
        return session.language == Language.SINGULAR
                && TYPES.contains(tokens.name(from))
                && tokens.kind(from + 1) == Token.NAME;
    }

    /**
     * Carries out a statement if its left side is a name, several names or a function, and says whether it is.
     *
     * @param sign {@code to} for a declaration without a value
     */
    boolean assign(int from, int sign, int to) {
        String type = isTyped(from) ? tokens.name(from) : "";
        int name = type.isEmpty() ? from : from + 1;
        boolean generators = tokens.kind(name + 1) == Token.DOT && tokens.isBracket(name + 2, sign);
        if (sign < to
                && tokens.kind(name) == Token.NAME
                && (type.equals("ring") || generators || session.rings.startsAt(sign + 1))) {
            session.rings.define(name, generators ? name + 2 : -1, sign + 1, to);
            definitions.settle(true);
            return true;
        }
        boolean function = tokens.kind(name) == Token.NAME && tokens.isBracket(name + 1, sign);
        if (function
                && session.language == Language.MATLAB
                && sign == name + 4
                && tokens.kind(name + 2) == Token.NUMBER) {
            Expression item = session.evaluator.value(sign + 1, to);
            definitions.settle(true);
            setItem(tokens.name(name), tokens.numeral(name + 2), name, item);
            return true;
        }
        int bracket = function ? name + 1 : tokens.isBracket(name, sign) ? name : -1;
        List<String> names = bracket < 0 ? names(name, sign) : names(bracket + 1, sign - 1);
        if (names.isEmpty() || (function && !isFunction(name))) {
            return false;
        }
        List<String> targets = function ? List.of(tokens.name(name)) : names;
        try {
            if (function) {
                defineFunction(name, names, sign + 1, to);
            } else if (sign == to) {
                targets.forEach(target ->
                        define(target, name, type.equals("ideal") ? new Tuple(List.of(), 0, 0) : new Numeral("0")));
                markIdeal(targets.get(0), type.equals("ideal"));
            } else if (targets.size() > 1 || !defineLambda(name, sign + 1, to)) {
                defineAll(targets, name, type, bracket >= 0 || tokens.kind(sign - 1) == Token.COMMA, sign + 1, to);
            }
        } catch (Refusal failure) {
            if (failure.isLimit()) {
                throw failure;
            }
            boolean list = type.equals("ideal")
                    || MAKE_LISTS.contains(tokens.name(sign + 1))
                    || (tokens.kind(sign + 1) == Token.OPEN && tokens.shape(sign + 1) != '(');
            definitions.settle(list);
            for (String target : targets) {
                definitions.defineAsUnknown(listOf(target, name), name, failure, list);
            }
        }
        return true;
    }

    /** In a language that has no such definitions, {@code x(y) = 1} is an equation. */
    private boolean isFunction(int name) {
        return session.language == Language.MATHEMATICA
                ? tokens.name(name + 2).endsWith("_")
                : tokens.shape(name + 1) == '('
                        && !session.declarations.knows(tokens.name(name))
                        && !session.spellings.isFunction(name)
                        && !(session.language == Language.UNNAMED
                                && (definitions.get(tokens.name(name)) != null || Commands.knows(tokens.name(name))));
    }

    /** The names between commas; none if anything else stands there. */
    private List<String> names(int from, int to) {
        List<String> names = new ArrayList<>();
        for (int at = from; at < to; at += 2) {
            if (tokens.kind(at) != Token.NAME || (at + 1 < to && tokens.kind(at + 1) != Token.COMMA)) {
                return List.of();
            }
            String name = tokens.name(at);
            names.add(
                    session.language == Language.MATHEMATICA && name.endsWith("_")
                            ? name.substring(0, name.length() - 1)
                            : name);
        }
        return names;
    }

    /** Reads {@code (x, y) -> body}, {@code lambda x, y: body} or {@code @(x, y) body}, and says whether it is one. */
    private boolean defineLambda(int name, int from, int to) {
        boolean python = session.language.isPython() && tokens.name(from).equals("lambda");
        boolean matlab = tokens.shape(from) == '@' && tokens.kind(from + 1) == Token.OPEN;
        int first = python || matlab ? from + 1 : from;
        int mark = matlab
                ? tokens.skip(first)
                : tokens.find(first, to, kind -> kind == (python ? Token.COLON : Token.ARROW));
        List<String> parameters = tokens.isBracket(first, mark) ? names(first + 1, mark - 1) : names(first, mark);
        if (mark >= to || parameters.isEmpty() || session.language == Language.MATHEMATICA) {
            return false;
        }
        defineFunction(name, parameters, matlab ? mark : mark + 1, to);
        return true;
    }

    private void defineFunction(int name, List<String> parameters, int from, int to) {
        if (parameters.stream()
                .anyMatch(parameter ->
                        definitions.get(parameter) != null || session.declarations.constant(parameter) != null)) {
            throw tokens.badInput(name, "An argument of this function has a value already. Give it another name.");
        }
        Expression body = session.evaluator.sequence(from, to);
        definitions.pinConsulted();
        definitions.settle(true);
        definitions.define(tokens.name(name), name, parameters, body, false);
    }

    private void defineAll(List<String> targets, int position, String type, boolean unpacks, int from, int to) {
        Expression value = session.evaluator.sequence(from, to);
        if (session.language == Language.MATHEMATICA && tokens.kind(from - 1) == Token.ASSIGN) {
            definitions.pinConsulted();
        }
        if (type.endsWith("int") && tokens.find(from, to, kind -> kind == Token.OVER) < to) {
            throw tokens.badInput(position, "Singular drops the remainder of this division. Write its result.");
        }
        Definition before = definitions.get(targets.get(0));
        boolean ideal =
                type.equals("ideal") || (before != null && before.isIdeal && session.language == Language.SINGULAR);
        if (ideal) {
            value = new Tuple(Session.leaves(value), value.from(), value.to());
        }
        List<Expression> values =
                value instanceof Tuple && (unpacks || targets.size() > 1) ? value.parts() : List.of(value);
        if (values.size() != targets.size()) {
            throw tokens.badInput(position, "There are not as many values as names. Give each name its value.");
        }
        definitions.settle(true);
        for (int k = 0; k < targets.size(); k++) {
            define(targets.get(k), position, values.get(k));
            markIdeal(
                    targets.get(k),
                    ideal
                            || tokens.name(from).equals("ideal")
                            || tokens.name(from + 2).equals("ideal")
                            || tokens.shape(from) == '<');
        }
    }

    private void markIdeal(String name, boolean ideal) {
        Definition made = definitions.get(name);
        if (made != null) {
            made.isIdeal = ideal;
        }
    }

    /** The list of which a name such as {@code I[2]} is an item; the name itself if there is none. */
    private String listOf(String name, int position) {
        int underscore = name.lastIndexOf('_');
        boolean indexed = underscore > 0
                && Characters.isDigits(name.substring(underscore + 1))
                && !tokens.source().text().startsWith(name, tokens.offset(position))
                && tokens.name(position).equals(name);
        Definition list = indexed ? definitions.get(name.substring(0, underscore)) : null;
        return list != null && list.isList ? name.substring(0, underscore) : name;
    }

    private void define(String name, int position, Expression value) {
        String listName = listOf(name, position);
        if (!listName.equals(name)) {
            setItem(listName, name.substring(listName.length() + 1), position, value);
        } else if (value instanceof Name same && same.name().equals(name)) {
            definitions.forget(name, position);
        } else {
            boolean late = session.language.bindsLate()
                    || (session.language != Language.MAXIMA && !session.declarations.knows(name));
            definitions.define(name, position, List.of(), value, late);
            if (late) {
                session.loose.replaceAll(
                        earlier -> session.measured(Calculus.substituted(earlier, Map.of(name, value)), position));
            }
        }
    }

    private void setItem(String listName, String number, int position, Expression item) {
        Definition list = definitions.get(listName);
        List<Expression> items = new ArrayList<>(
                list == null ? List.of() : definitions.use(list, position).parts());
        int index = Session.wholeNumber(new Numeral(number)) - session.language.firstIndex();
        if (index < 0 || index > items.size()) {
            throw tokens.badInput(position, "This index is past the end of its list. Write the whole list at once.");
        }
        items.subList(index, Math.min(index + 1, items.size())).clear();
        items.add(index, item);
        definitions.define(listName, position, List.of(), new Tuple(items, item.from(), item.to()), false);
        markIdeal(listName, list != null && list.isIdeal);
    }

    /** Adds to the end of the list whose name is at a position. */
    private void append(int name, int from, int to) {
        Expression list = session.evaluator.value(name, name + 1);
        if (!(list instanceof Tuple)) {
            throw tokens.badInput(name, "This adds to something that is not a list. Write the whole list at once.");
        }
        List<Expression> items = new ArrayList<>(list.parts());
        items.addAll(Session.leaves(session.evaluator.sequence(from, to)));
        definitions.settle(true);
        definitions.define(tokens.name(name), name, List.of(), new Tuple(items, list.from(), list.to()), false);
    }

    /** Carries out {@code list.append(f)}, {@code push!(list, f)} or {@code AppendTo[list, f]}, if it is one of them. */
    boolean append(int from, int to) {
        String method = tokens.kind(from + 1) == Token.DOT ? tokens.name(from + 2) : "";
        int open = tokens.name(from).equals("push") ? from + 2 : from + 1;
        if ((method.equals("append") || method.equals("extend")) && tokens.isBracket(from + 3, to)) {
            append(from, from + 4, to - 1);
        } else if ((open == from + 2 || tokens.name(from).equals("AppendTo")) && tokens.isBracket(open, to)) {
            append(open + 1, open + 3, to - 1);
        } else {
            return false;
        }
        return true;
    }

    /** Takes their values from the names between two positions, or from all if none is listed. */
    void clear(int from, int to) {
        List<String> names = new ArrayList<>();
        for (int at = from; at < to; at++) {
            String name = tokens.kind(at) == Token.STRING ? tokens.string(at) : tokens.name(at);
            if (!listOf(name, at).equals(name) || (tokens.shape(at) == '[' && at > from)) {
                throw tokens.badInput(
                        at, "This changes part of a list, and is not understood. Write the whole list at once.");
            }
            if (!name.isEmpty() && !name.equals("all") && !name.endsWith("*")) {
                names.add(name);
            }
        }
        if (names.isEmpty()) {
            definitions.all().clear();
        }
        names.forEach(name -> definitions.forget(name, from));
    }
}
