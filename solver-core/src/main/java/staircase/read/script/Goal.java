package staircase.read.script;

import java.util.ArrayList;
import java.util.List;
import staircase.control.Refusal;
import staircase.expression.Expression;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Constant;
import staircase.expression.Expression.Name;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Tuple;
import staircase.expression.TreeText;
import staircase.expression.Trees;
import staircase.poly.Condition.Relation;
import staircase.read.syntax.Token;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.Tokens.Span;
import staircase.read.syntax.UsualNames;
import staircase.read.text.Characters;
import staircase.read.text.Source;

/** What a script's command asks: which equations to solve, for which unknowns, in which domain and order. */
final class Goal {
    private static final List<String> SOLVERS = UsualNames.words(
            "solve Solve nonlinsolve linsolve solveset solve_poly_system solve_mod msolve algsys to_poly_solve Reduce"
                    + " SolveValues NSolve NSolveValues FindInstance symbolic_solve variety solveSystem zeroDimSolve Isolate");

    /** These take starting values, which say nothing of the system. */
    private static final List<String> ITERATIONS = UsualNames.words("nsolve fsolve vpasolve FindRoot mnewton");

    /** These give other generators of the same ideal. */
    private static final List<String> BASES =
            UsualNames.words("groebner GroebnerBasis groebnerBasis groebner_basis Basis std slimgb stdfglm modStd gb");

    private static final List<String> FIELD_OPTIONS = UsualNames.words("modulus characteristic domain ring");
    private static final List<String> HARMLESS = UsualNames.words(
            "dict set manual simplify rational check force method explicit allsolutions solution_dict workingprecision"
                    + " cubics quartics backsubstitution returnconditions maxdegree digits prec verify algorithm strategy"
                    + " multiplicities to_poly_solve show_progress start_system threading compile seed output complex"
                    + " complexes cc qqbar nodisplay");

    private final Session session;
    private final Tokens tokens;
    private final List<Name> unknowns = new ArrayList<>();
    private List<Comparison> system = List.of();
    private int posedAt = -1;
    private boolean isSolved;
    private boolean isPositive;

    Goal(Session session) {
        this.session = session;
        tokens = session.tokens;
    }

    static boolean isCommand(String name) {
        return SOLVERS.contains(name) || ITERATIONS.contains(name) || BASES.contains(name);
    }

    /** Whether a command has named the system. */
    boolean isPosed() {
        return posedAt >= 0;
    }

    int position() {
        return posedAt;
    }

    /** Whether a command has asked for its solutions, and not only for a basis. */
    boolean isSolved() {
        return isSolved;
    }

    /** The system, with the conditions of its domain. */
    List<Comparison> comparisons() {
        List<Comparison> all = new ArrayList<>(system);
        for (Name unknown : isPositive ? unknowns : List.<Name>of()) {
            all.add(new Comparison(unknown, Relation.GREATER, new Numeral("0")));
        }
        return all;
    }

    List<Name> unknowns() {
        return unknowns;
    }

    boolean isSystem(List<Comparison> other) {
        return other.equals(system)
                || other.stream()
                        .map(TreeText::of)
                        .toList()
                        .equals(system.stream().map(TreeText::of).toList());
    }

    Refusal secondSystem(int position) {
        return tokens.badInput(position, "This is a second system. Keep one, or put all the equations in one list.");
    }

    /** Acts on a command with its first argument and the others, and gives the list of its equations. */
    Expression read(String command, Expression first, List<Span> rest, int position) {
        String name = tokens.name(position);
        if (command.equals("element")) {
            if (rest.size() != 1
                    || !Session.isNames(first)
                    || !word(rest.get(0)).equals("reals")) {
                throw unknownOption(position);
            }
            Session.leaves(first).forEach(leaf -> session.symbols.assume(((Name) leaf).name(), "real", position));
            return new Tuple(List.of(), 0, 0);
        }
        for (Expression leaf : Session.leaves(first)) {
            if (leaf instanceof Name lone
                    && lone.name().length() > 1
                    && session.spellings.uses(lone.name()) == 1
                    && !session.declarations.knows(lone.name())) {
                throw tokens.source()
                        .badInput(
                                lone,
                                Source.shortened(lone.name())
                                        + " is not defined. Paste the line that gives it its value too.");
            }
        }
        List<Expression> equations = new ArrayList<>(List.of(first));
        List<Name> named = new ArrayList<>();
        for (int k = 0; k < rest.size(); k++) {
            Span span = rest.get(k);
            boolean denied = k + 1 < rest.size() && word(rest.get(k + 1)).equals("false");
            if (!readSetting(span, denied, named)) {
                readValue(name, span, equations, named);
            }
        }
        if (unknowns.isEmpty()) {
            unknowns.addAll(named);
        }
        List<Comparison> asked = session.comparisons(new Tuple(equations, 0, 0), position);
        if (isCommand(name)) {
            if (isPosed() && !isSystem(asked)) {
                throw secondSystem(position);
            }
            system = asked;
            posedAt = position;
            isSolved |= !BASES.contains(name);
        }
        return new Tuple(Session.leaves(new Tuple(equations, 0, 0)), tokens.offset(position), first.to());
    }

    private void readValue(String command, Span span, List<Expression> equations, List<Name> named) {
        Expression value = session.evaluator.value(span);
        if (Session.isNames(value) && !session.language.hasRings()) {
            addNames(value, named);
        } else if (command.equals("msolve") || command.equals("solve_mod")) {
            session.rings.declareField(span);
        } else if (ITERATIONS.contains(command)
                && !(session.language == Language.MATLAB && value instanceof Comparison)) {
            for (Expression leaf : Session.leaves(value)) {
                addNames(leaf instanceof Comparison start ? start.left() : leaf, named);
            }
            session.notes.add("Starting values are not needed, and were passed over: all solutions are sought.");
        } else if (value instanceof Numeral) {
            passOver(span);
        } else if (Session.leaves(value).stream().anyMatch(leaf -> leaf instanceof Constant || !Trees.hasName(leaf))) {
            throw tokens.badInput(
                    span.from(),
                    tokens.quote(span.from(), span.to())
                            + " holds a constant, or a name that has a value. Solve for other names.");
        } else if (session.language == Language.MATLAB
                || session.language == Language.UNNAMED
                || session.language.hasRings()
                || Session.leaves(value).stream().allMatch(leaf -> leaf instanceof Comparison)) {
            equations.add(value);
        } else {
            throw secondSystem(span.from());
        }
    }

    private static void addNames(Expression value, List<Name> named) {
        for (Expression leaf : Session.leaves(value)) {
            if (leaf instanceof Name name) {
                named.add(name);
            }
        }
    }

    /** The last word of an argument, such as that of {@code S.Reals} or {@code 'lex'}, unless it has a value. */
    private String word(Span span) {
        int last = span.to() - 1;
        boolean alone = last == span.from() || tokens.kind(last - 1) == Token.DOT;
        boolean free =
                session.definitions.get(tokens.name(last)) == null && !session.declarations.knows(tokens.name(last));
        return !alone || !free
                ? ""
                : Characters.lowerCase(tokens.kind(last) == Token.STRING ? tokens.string(last) : tokens.name(last));
    }

    /** The key of an option such as {@code order='lex'} or {@code Modulus -> 7}; empty for any other argument. */
    private String key(Span span) {
        int sign = span.from() + 1;
        String key = Characters.lowerCase(tokens.name(span.from()));
        boolean certain =
                tokens.kind(sign) == Token.ARROW || session.language.isPython() || session.language == Language.JULIA;
        boolean known = HARMLESS.contains(key) || FIELD_OPTIONS.contains(key) || key.endsWith("order");
        return sign < span.to()
                        && (tokens.kind(sign) == Token.ARROW || tokens.isSingleEquals(sign))
                        && (certain || known)
                ? key
                : "";
    }

    boolean namesField(Span span) {
        return FIELD_OPTIONS.contains(key(span));
    }

    /** Acts on an argument that is an option, a domain or an order, and says whether it is one. */
    private boolean readSetting(Span span, boolean denied, List<Name> named) {
        String key = key(span);
        Span setting = key.isEmpty() ? span : new Span(span.from() + 2, span.to());
        String word = word(setting);
        boolean ordersNames = tokens.isBracket(setting.from() + 1, setting.to()) && order(tokens.name(setting.from()));
        if (ordersNames || key.equals("variables")) {
            addNames(session.evaluator.sequence(setting.from() + (ordersNames ? 1 : 0), setting.to()), named);
        } else if (key.equals("real")
                || UsualNames.words("real reals rr aa rdf").contains(word)) {
            if (!denied && !word.equals("false")) {
                session.declarations.options().put("real", "true");
            }
        } else if (word.equals("positivereals")) {
            isPositive = true;
        } else if (key.equals("parameters") || (key.isEmpty() && (word.equals("true") || word.equals("false")))) {
            return true;
        } else if (HARMLESS.contains(key) || HARMLESS.contains(word) || (key.equals("domain") && word.equals("qq"))) {
            passOver(span);
        } else if (FIELD_OPTIONS.contains(key)) {
            session.rings.declareField(setting);
        } else if (word.length() < 3 || !order(word)) {
            if (!key.isEmpty()
                    || UsualNames.words("integers rationals primes algebraics naturals zz qq")
                            .contains(word)
                    || word.endsWith("reals")
                    || word.endsWith("integers")
                    || (word.length() > 3 && tokens.kind(span.from()) == Token.STRING)) {
                throw unknownOption(span.from());
            }
            return false;
        }
        return true;
    }

    /** Takes a word as the monomial order, and says whether it names one. */
    boolean order(String word) {
        String order =
                switch (word.equals("Dp") ? "grlex" : Characters.lowerCase(word)) {
                    case "lp", "lex", "plex", "lexicographic" -> "lex";
                    case "dp", "grevlex", "degrevlex", "tdeg", "degreereverselexicographic" -> "grevlex";
                    case "grlex", "glex", "deglex", "degreelexicographic" -> "grlex";
                    default -> "";
                };
        if (!order.isEmpty()) {
            session.declarations.options().put("order", order);
        }
        return !order.isEmpty();
    }

    private void passOver(Span option) {
        session.notes.once(
                "option",
                () -> "Options that do not change the solutions, such as " + tokens.quote(option.from(), option.to())
                        + ", were passed over.");
    }

    private Refusal unknownOption(int position) {
        return tokens.badInput(
                position,
                tokens.quote(position, position + 1)
                        + " could change what is asked, and is not read. Remove it, or write it as a condition.");
    }
}
