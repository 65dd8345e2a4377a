package staircase.read.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import staircase.expression.Calculus;
import staircase.expression.Expression;
import staircase.expression.Expression.Comparison;
import staircase.expression.Expression.Constant;
import staircase.expression.Expression.Name;
import staircase.expression.Expression.Numeral;
import staircase.expression.Expression.Sum;
import staircase.expression.Expression.Tuple;
import staircase.expression.NamedNumber;
import staircase.expression.Trees;
import staircase.number.Rational;
import staircase.read.syntax.Parser;
import staircase.read.syntax.Token;
import staircase.read.syntax.Tokens;
import staircase.read.syntax.Tokens.Span;
import staircase.read.syntax.UsualNames;
import staircase.read.text.Characters;

/** The commands that build a system, under the names that any of the languages has for them, in any letter case. */
final class Commands {
    /** These give their first argument in another form, which has the same solutions. */
    private static final List<String> SAME = UsualNames.words(
            "expand simplify fullsimplify ratsimp factor collect sympify parse_expr s sym str2sym nsimplify rationalize poly"
                    + " as_expr number thread flatten op gens entries tolist doit equation");

    private static final List<String> LISTS = UsualNames.words("ideal list tuple set matrix vector array and join");
    private static final List<String> RELATIONS = UsualNames.words("gt ge lt le ne eq equal");
    private static final List<String> DERIVATIVES = UsualNames.words("diff d derivative differentiate");
    private static final List<String> GRADIENTS = UsualNames.words("gradient grad jacob jacobian");
    private static final List<String> SUBSTITUTIONS = UsualNames.words("subs subst sub substitute replaceall eval ev");

    private final Session session;
    private final Tokens tokens;

    Commands(Session session) {
        this.session = session;
        tokens = session.tokens;
    }

    static boolean knows(String command) {
        return List.of(
                        SAME,
                        LISTS,
                        RELATIONS,
                        DERIVATIVES,
                        GRADIENTS,
                        SUBSTITUTIONS,
                        UsualNames.words("lhs rhs system element add"))
                .stream()
                .anyMatch(names -> names.contains(command));
    }

    /** The value of the command at a position, whose arguments the parser passes; null if it is none. */
    @Nullable
    Expression call(Parser parser, int position, boolean bracketed) {
        String name = tokens.name(position);
        if (name.equals("S") && tokens.kind(position + 1) == Token.DOT) {
            parser.moveTo(position + 3);
            return singleton(position + 2);
        }
        String command = Characters.lowerCase(name);
        Token next = tokens.kind(position + 1);
        boolean applied = session.language == Language.MACAULAY2
                && name.length() > 1
                && (next == Token.NAME || next == Token.OPEN);
        if (!(bracketed || applied) || session.declarations.knows(name) || name.equals("s") || name.equals("d")) {
            return null;
        }
        if (!knows(command) && !Goal.isCommand(name) && !DeclaredNames.isCommand(command)) {
            return null;
        }
        if (bracketed) {
            return result(command, null, arguments(parser, position + 1), position);
        }
        parser.descend();
        Expression argument = parser.power();
        parser.ascend();
        return result(command, argument, List.of(), position);
    }

    /** The value of the method whose name is at a position. */
    Expression method(Parser parser, Expression receiver, int position) {
        String command = Characters.lowerCase(tokens.name(position));
        if (!knows(command) && !Goal.isCommand(tokens.name(position))) {
            throw session.evaluator.notUnderstood(position, tokens.skip(position + 1));
        }
        parser.moveTo(position + 1);
        List<Span> arguments = tokens.kind(position + 1) == Token.OPEN ? arguments(parser, position + 1) : List.of();
        // In Sage's R.ideal(f, g), the ring is no generator.
        return result(command, command.equals("ideal") ? null : receiver, arguments, position);
    }

    /** Mathematica's {@code value /. rules} or {@code value // Command}. */
    Expression afterSlash(Expression value, int slash, int to) {
        if (tokens.source().raw(tokens.offset(slash) + 1) == '.') {
            return substituted(value, List.of(session.evaluator.value(slash + 1, to)), slash);
        }
        if (to != slash + 2 || !SAME.contains(Characters.lowerCase(tokens.name(slash + 1)))) {
            throw session.evaluator.notUnderstood(slash + 1, to);
        }
        return value;
    }

    private List<Span> arguments(Parser parser, int open) {
        parser.moveTo(tokens.skip(open));
        return session.evaluator.items(open + 1, tokens.partner(open));
    }

    private Expression singleton(int position) {
        return switch (tokens.name(position)) {
            case "Zero" -> new Numeral("0");
            case "One" -> new Numeral("1");
            case "Half" -> Expression.of(Rational.of(1, 2));
            case "NegativeOne" -> Expression.of(Rational.of(-1));
            case "Pi" -> new Constant(NamedNumber.PI);
            case "ImaginaryUnit" -> new Constant(NamedNumber.I);
            default -> throw session.evaluator.notUnderstood(position, position + 1);
        };
    }

    private Expression result(String command, @Nullable Expression receiver, List<Span> spans, int position) {
        if (DeclaredNames.isCommand(command)
                && !spans.isEmpty()
                && tokens.kind(spans.get(0).to() - 1) == Token.STRING) {
            return session.symbols.declare(spans, position);
        }
        if (receiver == null && spans.isEmpty()) {
            throw session.evaluator.notUnderstood(position, tokens.skip(position + 1));
        }
        Expression first = receiver == null ? session.evaluator.value(spans.get(0)) : receiver;
        List<Span> rest = spans.subList(receiver == null ? 1 : 0, spans.size());
        if (command.equals("system") || command.equals("element") || Goal.isCommand(tokens.name(position))) {
            return session.goal.read(command, first, rest, position);
        }
        if (SAME.contains(command)
                && rest.stream().noneMatch(session.goal::namesField)
                && !(command.equals("op") && !rest.isEmpty())) {
            return first;
        }
        List<Expression> values = new ArrayList<>(List.of(first));
        for (Span span : rest) {
            if (!tokens.name(span.from()).equals("evaluate")) {
                values.add(session.evaluator.value(span));
            }
        }
        Expression value = built(command, values, position);
        if (value == null) {
            throw session.evaluator.notUnderstood(position, tokens.skip(position + 1));
        }
        return session.measured(value, position);
    }

    private @Nullable Expression built(String command, List<Expression> values, int position) {
        Expression first = values.get(0);
        List<Expression> rest = values.subList(1, values.size());
        Expression last = values.get(values.size() - 1);
        Language language = session.language;
        if (LISTS.contains(command)) {
            boolean shaped = command.equals("matrix") && !rest.isEmpty() && !(first instanceof Tuple);
            List<Expression> items = Session.leaves(new Tuple(values, 0, 0));
            // Macaulay2 takes the ring of an ideal from a leading 0_R.
            boolean ringed =
                    language == Language.MACAULAY2 && items.size() > 1 && Session.wholeNumber(items.get(0)) == 0;
            return shaped
                    ? null
                    : new Tuple(items.subList(ringed ? 1 : 0, items.size()), tokens.offset(position), last.to());
        }
        if (command.equals("add")) {
            values.forEach(term -> session.arithmetic(term, position));
            return language != Language.PYTHON || rest.isEmpty()
                    ? null
                    : new Sum(values, tokens.offset(position), last.to());
        }
        int relation = RELATIONS.indexOf(command);
        if (relation >= 0 && values.size() <= 2) {
            return rest.isEmpty()
                    ? first
                    : new Comparison(
                            first,
                            relation < DeclaredNames.RELATIONS.size() ? DeclaredNames.RELATIONS.get(relation) : null,
                            last);
        } else if (command.endsWith("hs")) {
            return first instanceof Comparison ? first.parts().get(command.equals("lhs") ? 0 : 1) : null;
        } else if (DERIVATIVES.contains(command)) {
            return language == Language.MACAULAY2
                    ? derivative(last, List.of(first), position)
                    : derivative(first, rest, position);
        } else if (GRADIENTS.contains(command) && !Evaluator.isStructure(first)) {
            List<Expression> ring = new ArrayList<>();
            session.declarations.variables().forEach(name -> ring.add(new Name(name)));
            return rest.isEmpty() && ring.isEmpty()
                    ? null
                    : gradient(first, rest.isEmpty() ? ring : Session.leaves(last), position);
        } else if (!SUBSTITUTIONS.contains(command) || rest.isEmpty()) {
            return null;
        } else if (language == Language.MAXIMA && command.equals("subst") && values.size() == 3) {
            return substituted(last, List.of(values.get(1), first), position);
        }
        boolean rulesFirst = command.startsWith("subs")
                && (language == Language.MAPLE
                        || language == Language.MAXIMA
                        || (language == Language.UNNAMED && !Evaluator.isStructure(last) && values.size() == 2));
        return rulesFirst
                ? substituted(last, values.subList(0, rest.size()), position)
                : substituted(first, rest, position);
    }

    /** Differentiates by each variable in turn, as often as a number after it says. A list of them gives a gradient. */
    private @Nullable Expression derivative(Expression subject, List<Expression> by, int position) {
        List<Expression> steps = Session.leaves(new Tuple(by, 0, 0));
        if (by.size() == 1
                && by.get(0) instanceof Tuple list
                && Session.isNames(list)
                && session.language != Language.MAPLE) {
            return Evaluator.isStructure(subject) ? null : gradient(subject, steps, position);
        }
        Expression result = subject;
        for (int k = 0; k < steps.size(); k++) {
            int times = k + 1 < steps.size() ? Session.wholeNumber(steps.get(k + 1)) : -1;
            for (int n = 0; n < Math.abs(times); n++) {
                result = session.measured(partial(result, steps.get(k), position), position);
            }
            k += times < 0 ? 0 : 1;
        }
        return steps.isEmpty() ? null : result;
    }

    private Expression gradient(Expression subject, List<Expression> variables, int position) {
        List<Expression> partials = new ArrayList<>();
        variables.forEach(variable -> partials.add(partial(subject, variable, position)));
        return new Tuple(partials, subject.from(), subject.to());
    }

    private Expression partial(Expression subject, Expression variable, int position) {
        if (Evaluator.isStructure(subject)) {
            return Trees.mapParts(subject, part -> partial(part, variable, position));
        }
        return Calculus.derivative(
                subject, name(variable, position), tokens.source(), () -> session.definitions.spend(1, position));
    }

    private String name(Expression value, int position) {
        if (value instanceof Name name) {
            return name.name();
        }
        throw tokens.badInput(
                position,
                "This needs a variable in place of " + tokens.source().quote(value) + ". Write out its result.");
    }

    /** Rules are equations, or names and values in turn, or a list of names and a list of values. */
    private Expression substituted(Expression subject, List<Expression> given, int position) {
        Expression rules = new Tuple(given, 0, 0);
        List<Expression> leaves = Session.leaves(rules);
        if (given.size() == 2
                && given.get(0) instanceof Tuple
                && !(leaves.get(leaves.size() - 1) instanceof Comparison)) {
            rules = new Comparison(given.get(0), null, given.get(1));
        } else if (!leaves.stream().allMatch(leaf -> leaf instanceof Comparison)) {
            List<Expression> pairs = new ArrayList<>();
            for (int k = 0; k < leaves.size(); k += 2) {
                pairs.add(new Comparison(leaves.get(k), null, k + 1 < leaves.size() ? leaves.get(k + 1) : rules));
            }
            rules = new Tuple(pairs, 0, 0);
        }
        Map<String, Expression> values = new HashMap<>();
        List<Comparison> all = session.comparisons(rules, position);
        for (Comparison rule : all) {
            String name = name(rule.left(), position);
            if (values.put(name, rule.right()) != null
                    || !rule.isEquation()
                    || all.stream()
                            .anyMatch(other ->
                                    !other.left().equals(rule.left()) && Definitions.mentions(other.right(), name))) {
                throw tokens.badInput(
                        position, "The result depends on the order of these rules. Apply them one at a time.");
            }
        }
        return session.measured(Calculus.substituted(subject, values), position);
    }
}
