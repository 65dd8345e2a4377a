package staircase.read.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import staircase.control.Refusal;
import staircase.expression.Expansion;
import staircase.expression.Expression;
import staircase.expression.Expression.Tuple;
import staircase.expression.Trees;
import staircase.modular.Field;
import staircase.poly.MonomialOrder;
import staircase.poly.Ring;
import staircase.read.script.Definitions.Definition;
import staircase.read.syntax.Token;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.Tokens.Span;
import staircase.read.syntax.UsualNames;
import staircase.read.system.Declarations;
import staircase.read.text.FieldName;

/** Reads fields and polynomial rings as Singular, Macaulay2 and Sage write them. A ring over a ring has parameters. */
final class Rings {
    private static final List<String> NUMBERS = UsualNames.words("QQ RR CC RDF CDF QQbar AA RationalField RR_53 CC_53");
    private static final List<String> FINITE = UsualNames.words("GF FF FiniteField Integers Zmod IntegerModRing");
    private static final List<String> FRACTIONS = UsualNames.words("frac Frac FractionField");
    private static final List<String> POLYNOMIALS = UsualNames.words("PolynomialRing polynomial_ring");

    private record Domain(Field field, List<String> parameters, List<String> variables) {
        Domain extended(List<String> names) {
            List<String> all = new ArrayList<>(parameters);
            all.addAll(variables);
            return new Domain(field, all, names);
        }
    }

    private final Session session;
    private final Tokens tokens;
    private final Map<String, Domain> named = new HashMap<>();
    private @Nullable Domain current;
    private int currentAt;

    Rings(Session session) {
        this.session = session;
        tokens = session.tokens;
    }

    /** Whether a field or a ring starts at a position. */
    boolean startsAt(int from) {
        int at = from;
        while (tokens.kind(at) == Token.OPEN && tokens.shape(at) == '(') {
            at++;
        }
        String name = tokens.name(at);
        Token next = tokens.kind(at + 1);
        boolean known =
                session.language.hasRings() || session.language.isPython() || session.language == Language.JULIA;
        return known
                && (session.definitions.get(name) == null || named.containsKey(name))
                && next != Token.DOT
                && !session.declarations.knows(name)
                && (named.containsKey(name)
                        || name.equals("ZZ")
                        || List.of(NUMBERS, FINITE, FRACTIONS, POLYNOMIALS).stream()
                                .anyMatch(words -> words.contains(name)));
    }

    /**
     * Gives a name the field or ring between two positions, and makes it the current one.
     *
     * @param generators the bracket of Sage's {@code R.<x, y>}, or -1
     */
    void define(int name, int generators, int from, int to) {
        Domain domain = tokens.name(name - 1).equals("ring")
                        && !(startsAt(from)
                                && tokens.kind(to - 1) == Token.CLOSE
                                && session.evaluator.items(from, to).size() == 1)
                ? singular(from, to)
                : domain(from, to);
        if (generators >= 0) {
            domain = new Domain(domain.field(), domain.parameters(), names(generators + 1, tokens.partner(generators)));
        }
        if (!domain.variables().isEmpty()) {
            enter(domain, from);
        }
        if (name >= 0) {
            named.put(tokens.name(name), domain);
            session.definitions.define(
                    tokens.name(name),
                    name,
                    List.of(),
                    new Tuple(session.symbols.nodes(domain.variables(), name), 0, 0),
                    false);
        }
    }

    private void enter(Domain domain, int position) {
        if (session.goal.isPosed()) {
            throw tokens.badInput(position, "This is a second ring. Keep one ring and one ideal.");
        }
        for (Definition definition : session.definitions.all().values()) {
            if (current != null
                    && definition.isUnderstood()
                    && !named.containsKey(tokens.name(definition.position))
                    && Trees.hasName(definition.value())
                    && !Session.isNames(definition.value())) {
                throw tokens.badInput(position, "This is a second ring. Keep one ring and one ideal.");
            }
        }
        current = domain;
        currentAt = position;
        Declarations declarations = session.declarations;
        declarations.variables().clear();
        declarations.parameters().clear();
        for (String name : domain.extended(List.of()).parameters()) {
            session.definitions.all().remove(name);
            declarations.addSymbol(name);
            declarations.declare(
                    domain.parameters().contains(name) ? declarations.parameters() : declarations.variables(),
                    name,
                    position);
        }
    }

    /** Declares the current ring's field, and says whether there is a ring. */
    boolean settle() {
        if (current != null) {
            session.declarations.declareField(current.field(), currentAt);
        }
        return current != null;
    }

    /** Declares the field that a command's argument names, as a field or as its characteristic. */
    void declareField(Span span) {
        Field field =
                startsAt(span.from()) ? domain(span.from(), span.to()).field() : characteristic(span.from(), span.to());
        session.declarations.declareField(field, span.from());
    }

    private Field characteristic(int from, int to) {
        Expression value = session.arithmetic(session.evaluator.value(from, to), from);
        try {
            return FieldName.read(
                    Trees.hasName(value)
                            ? tokens.quote(from, to)
                            : Expansion.of(value, new Ring(Field.Q, List.of(), MonomialOrder.GREVLEX), tokens.source())
                                    .constantTerm()
                                    .toString());
        } catch (Refusal refusal) {
            throw tokens.at(from, refusal);
        }
    }

    /** Reads {@code 0, (x, y), dp} or {@code (0, a), (x, y), dp}. */
    private Domain singular(int from, int to) {
        List<Span> parts = session.evaluator.items(from, to);
        if (parts.size() < 2) {
            throw unreadable(from);
        }
        Span coefficients = parts.get(0);
        boolean bracketed = tokens.isBracket(coefficients.from(), coefficients.to());
        int first = bracketed ? from + 1 : from;
        int comma = tokens.find(first, coefficients.to() - (bracketed ? 1 : 0), kind -> kind == Token.COMMA);
        for (int k = parts.get(1).to(); k < to; k++) {
            String order = tokens.name(k).length() < 2 ? "" : tokens.name(k).substring(0, 2);
            if (UsualNames.words("ls ds Ds ws Ws").contains(order)) {
                throw tokens.badInput(k, "A local order describes the origin alone. Use dp for all solutions.");
            }
            session.goal.order(tokens.name(k));
        }
        Field field = tokens.name(first).equals("QQ") ? Field.Q : characteristic(first, comma);
        return new Domain(
                field,
                names(comma, coefficients.to()),
                names(parts.get(1).from(), parts.get(1).to()));
    }

    private Domain domain(int from, int to) {
        String first = tokens.name(from);
        int last = to - 1;
        if (tokens.isBracket(from, to)) {
            return domain(from + 1, last);
        }
        boolean called = tokens.isBracket(from + 1, to) && tokens.shape(from + 1) == '(';
        if (tokens.kind(last) == Token.CLOSE && tokens.shape(last) == ']') {
            int open = tokens.partner(last);
            if (tokens.kind(open - 1) == Token.CLOSE
                    && tokens.shape(open - 1) == ']'
                    && tokens.kind(tokens.partner(open - 1) - 1) == Token.CLOSE
                    && tokens.shape(tokens.partner(open - 1) - 1) == ']') {
                throw unreadable(from);
            }
            return domain(from, open).extended(generators(session.evaluator.items(open + 1, last)));
        } else if (POLYNOMIALS.contains(first) && called && to > from + 3) {
            List<Span> arguments = session.evaluator.items(from + 2, last);
            return domain(
                            from + 2,
                            arguments.isEmpty() ? last : arguments.get(0).to())
                    .extended(generators(arguments.subList(1, arguments.size())));
        } else if (FRACTIONS.contains(first) && (called || to == from + 2)) {
            return domain(from + 1, to);
        } else if ((FINITE.contains(first) && to > from + 1)
                || (first.equals("ZZ") && tokens.kind(from + 1) == Token.OVER)) {
            return new Domain(characteristic(first.equals("ZZ") ? from + 2 : from + 1, to), List.of(), List.of());
        } else if (NUMBERS.contains(first) && (to == from + 1 || (called && to == from + 3))) {
            return new Domain(Field.Q, List.of(), List.of());
        }
        Domain known = to == from + 1 ? named.get(first) : null;
        if (known == null) {
            throw unreadable(from);
        }
        return known;
    }

    /** The variables among a ring's arguments, which may also give their number and their order. */
    private List<String> generators(List<Span> arguments) {
        List<String> names = new ArrayList<>();
        int count = -1;
        for (Span argument : arguments) {
            int last = argument.to() - 1;
            String key = tokens.kind(argument.from() + 1) == Token.ARROW || tokens.isSingleEquals(argument.from() + 1)
                    ? tokens.name(argument.from())
                    : "";
            if (key.equals("order") || key.equals("MonomialOrder")) {
                String word = tokens.kind(last) == Token.STRING ? tokens.string(last) : tokens.name(last);
                if (!session.goal.order(word) && word.startsWith("neg")) {
                    throw unreadable(argument.from());
                }
            } else if (!key.isEmpty() && !key.equals("names")) {
                throw tokens.badInput(argument.from(), "This option may change the ring. Remove it.");
            } else if (tokens.kind(last) == Token.NUMBER && last == argument.from()) {
                count = Session.wholeNumber(session.evaluator.value(argument));
            } else if (session.language == Language.MACAULAY2 || session.language == Language.SINGULAR) {
                names.addAll(names(argument.from(), argument.to()));
            } else {
                Expression listed = session.evaluator.value(argument.from() + (key.isEmpty() ? 0 : 2), argument.to());
                if (!Session.isNames(listed)) {
                    throw unreadable(argument.from());
                }
                Session.leaves(listed).forEach(leaf -> names.add(((Expression.Name) leaf).name()));
            }
        }
        return count > 1 && names.size() == 1
                ? session.symbols.numbered(
                        names.get(0), 0, count, arguments.get(0).from())
                : names;
    }

    private List<String> names(int from, int to) {
        Declarations listed = new Declarations(tokens);
        listed.declare(listed.variables(), from, to);
        return listed.variables();
    }

    private Refusal unreadable(int position) {
        return tokens.badInput(
                position,
                "This ring cannot be read. Write it as in QQ[x, y] or 0, (x, y), dp, with all relations in the ideal.");
    }
}
