package staircase.read.script;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Limits;
import staircase.control.Refusal;
import staircase.expression.Expression;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Name;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Tuple;
import staircase.poly.Condition.Relation;
import staircase.read.syntax.Lexer;
import staircase.read.syntax.Token;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.Tokens.Span;
import staircase.read.syntax.UsualNames;
import staircase.read.text.Characters;
import staircase.read.text.Notes;

/** The symbols that a script declares, and what it assumes of them. */
final class DeclaredNames {
    /** In the order of {@link #SIGNS}. */
    static final List<Relation> RELATIONS = List.of(Relation.values());

    private static final List<String> SIGNS = UsualNames.words("positive nonnegative negative nonpositive nonzero");

    private static final List<String> PROPERTIES =
            UsualNames.words("real complex clear finite commutative integer rational");

    private record Assumption(String name, String property, int position) {}

    private final Session session;
    private final Tokens tokens;
    private final List<Assumption> assumptions = new ArrayList<>();

    DeclaredNames(Session session) {
        this.session = session;
        tokens = session.tokens;
    }

    static boolean isCommand(String command) {
        return command.equals("symbols") || command.equals("symbol") || command.equals("var") || command.equals("sym");
    }

    static boolean isProperty(String word) {
        return SIGNS.contains(word) || PROPERTIES.contains(word);
    }

    /** What the string at a position holds: a number, a name, or a list of names. */
    Expression named(int position) {
        if (isNumber(position)) {
            return number(tokens.string(position), position);
        }
        List<Expression> names = nodes(listed(position), position);
        return names.size() == 1 ? names.get(0) : new Tuple(names, tokens.offset(position), tokens.end(position));
    }

    List<Expression> nodes(List<String> names, int position) {
        List<Expression> nodes = new ArrayList<>();
        names.forEach(name -> nodes.add(new Name(name, tokens.offset(position), tokens.end(position))));
        return nodes;
    }

    /** The names in a string such as {@code 'x, y'}, {@code 'x1:4'} or {@code 'a:d'}. */
    List<String> listed(int position) {
        List<String> names = new ArrayList<>();
        StringBuilder bare = new StringBuilder();
        tokens.string(position)
                .chars()
                .forEach(c -> bare.append("\\{}()".indexOf(c) >= 0 ? "" : c == ',' ? " " : String.valueOf((char) c)));
        for (String item : Pattern.split(bare.toString(), ' ')) {
            int colon = item.indexOf(':');
            String last = item.substring(colon + 1);
            if (colon < 0) {
                names.add(item);
            } else if (colon == 1 && last.length() == 1 && Characters.isAsciiLetter(last.charAt(0))) {
                for (char c = item.charAt(0); c <= last.charAt(0); c++) {
                    names.add(String.valueOf(c));
                }
            } else {
                int stem = colon;
                while (stem > 0 && Characters.isDigit(item.charAt(stem - 1))) {
                    stem--;
                }
                int first = stem == colon ? 0 : Session.wholeNumber(new Numeral(item.substring(stem, colon)));
                names.addAll(numbered(
                        item.substring(0, stem), first, Session.wholeNumber(new Numeral(last)) - first, position));
            }
        }
        if (names.size() > Limits.NAMES) {
            throw tokens.at(position, Limits.names());
        }
        if (names.isEmpty() || !names.stream().allMatch(DeclaredNames::isName)) {
            throw tokens.badInput(
                    position,
                    tokens.quote(position, position + 1)
                            + " is not a list of names. Use letters and digits, as in x1.");
        }
        return names;
    }

    private static boolean isName(String text) {
        return text.chars().allMatch(Characters::isWordPart)
                && Characters.isLetter(text.charAt(0))
                && Lexer.isName(text);
    }

    List<String> numbered(String stem, int first, int count, int position) {
        if (count > Limits.NAMES || count < 1 || first < 0) {
            throw count > Limits.NAMES
                    ? tokens.at(position, Limits.names())
                    : tokens.badInput(position, "This range cannot be listed. List each name.");
        }
        List<String> names = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            names.add(stem + (first + k));
        }
        return names;
    }

    /** Acts on a call such as {@code symbols('x y', real=True)} or {@code sym('x', [1 3])}. */
    Expression declare(List<Span> arguments, int position) {
        List<String> names = new ArrayList<>();
        List<String> properties = new ArrayList<>();
        boolean list = false;
        for (Span argument : arguments) {
            int last = argument.to() - 1;
            String key = tokens.isSingleEquals(argument.from() + 1) ? tokens.name(argument.from()) : "";
            String text = tokens.kind(last) == Token.STRING ? tokens.string(last) : "";
            if (names.isEmpty() && isNumber(last)) {
                return named(last);
            } else if (!names.isEmpty() && isProperty(text)) {
                properties.add(text);
            } else if (key.isEmpty() && !text.isEmpty()) {
                names.addAll(listed(last));
            } else if (key.isEmpty() && names.size() == 1 && tokens.isBracket(argument.from(), argument.from() + 5)) {
                int rows = Session.wholeNumber(session.evaluator.value(last - 3, last - 2));
                int columns = Session.wholeNumber(session.evaluator.value(last - 1, last));
                names.addAll(numbered(names.remove(0), 1, Math.min(rows, columns) == 1 ? rows * columns : 0, last));
            } else if (key.equals("seq") || key.equals("latex_name")) {
                list |= key.equals("seq");
            } else if (isProperty(key) && tokens.name(last).equals("True")) {
                properties.add(key);
            } else {
                throw notApplied(argument.from());
            }
        }
        for (String name : names) {
            introduce(name);
            properties.forEach(property -> assume(name, property, position));
        }
        List<Expression> nodes = nodes(names, position);
        return nodes.size() == 1 && !list
                ? nodes.get(0)
                : new Tuple(nodes, tokens.offset(position), tokens.end(position));
    }

    private boolean isNumber(int position) {
        return tokens.kind(position) == Token.STRING && Characters.digitsEnd(tokens.string(position), 0) > 0;
    }

    private Expression number(String text, int position) {
        int point = text.indexOf('.');
        if (!Characters.isDigits(point < 0 ? text : text.substring(0, point) + text.substring(point + 1))) {
            throw tokens.badInput(position, "This string is not a number. Write it without quotation marks.");
        }
        return new Numeral(text, tokens.offset(position), tokens.end(position));
    }

    /** Acts on the words after {@code syms}, {@code @var} or an import from {@code sympy.abc}. */
    void declareWords(int from, int to) {
        List<String> names = new ArrayList<>();
        for (int at = from; at < to; at++) {
            String word = tokens.name(at);
            int position = at;
            if (isProperty(word) && !names.isEmpty()) {
                names.forEach(name -> assume(name, word, position));
            } else if (!word.isEmpty() && tokens.isBracket(at + 1, at + 6) && tokens.kind(at + 3) == Token.COLON) {
                int first = Session.wholeNumber(session.evaluator.value(at + 2, at + 3));
                int count = Session.wholeNumber(session.evaluator.value(at + 4, at + 5)) + 1 - first;
                List<String> indexed = numbered(word + "_", first, count, at);
                indexed.forEach(this::introduce);
                session.definitions.define(word, at, List.of(), new Tuple(nodes(indexed, at), 0, 0), false);
                at += 5;
            } else if (!word.isEmpty()) {
                names.add(word);
                introduce(word);
            } else if (tokens.kind(at) != Token.COMMA && tokens.kind(at) != Token.OTHER) {
                throw tokens.badInput(
                        at, "\"" + tokens.quote(at, at + 1) + "\" is not a name. List each symbol, as in x y z.");
            }
        }
    }

    private void introduce(String name) {
        session.definitions.all().remove(name);
        session.declarations.addSymbol(name);
    }

    void assume(String name, String property, int position) {
        if (!isProperty(property)) {
            throw notApplied(position);
        }
        assumptions.add(new Assumption(name, property, position));
    }

    private Refusal notApplied(int position) {
        return tokens.badInput(
                position,
                "This assumption could change the answer, and is not applied. Remove it, or write it as a condition such as x > 0.");
    }

    /** The conditions on the names that a system has. If all its unknowns are real, so are the solutions sought. */
    List<Comparison> conditions(List<String> unknowns, List<String> used) {
        List<Comparison> conditions = new ArrayList<>();
        List<String> real = new ArrayList<>();
        for (Assumption assumption : assumptions) {
            String property = assumption.property();
            if (!used.contains(assumption.name())) {
                continue;
            } else if (SIGNS.contains(property)) {
                Expression name =
                        nodes(List.of(assumption.name()), assumption.position()).get(0);
                conditions.add(new Comparison(name, RELATIONS.get(SIGNS.indexOf(property)), new Numeral("0")));
            } else if ((property.equals("integer") || property.equals("rational"))
                    && unknowns.contains(assumption.name())) {
                throw notApplied(assumption.position());
            }
            if (property.equals("real") || SIGNS.contains(property)) {
                real.add(assumption.name());
            }
        }
        real.retainAll(unknowns);
        if (real.containsAll(unknowns)) {
            session.declarations.options().put("real", "true");
        } else if (!real.isEmpty()
                && conditions.isEmpty()
                && !session.declarations.options().containsKey("real")) {
            session.notes.add("Only " + Notes.some(real)
                    + " were assumed real, which was not applied: complex solutions are listed too.");
        }
        return conditions;
    }

    /** Reads {@code assume(x > 0)} or {@code assume(x, 'real')}. */
    void readAssumptions(int from, int to) {
        int last = to - 1;
        String property = tokens.kind(last) == Token.STRING ? tokens.string(last) : tokens.name(last);
        boolean worded = tokens.kind(last - 1) == Token.COMMA;
        for (Expression leaf : Session.leaves(session.evaluator.sequence(from, worded ? last - 1 : to))) {
            if (leaf instanceof Comparison && !worded) {
                session.loose.add(leaf);
            } else {
                assume(
                        leaf instanceof Name name ? name.name() : "",
                        worded && leaf instanceof Name ? property : "",
                        from);
            }
        }
        session.definitions.settle(true);
    }
}
