package staircase.task;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import staircase.control.Budget;
import staircase.control.Option;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.expression.Expansion;
import staircase.expression.Expression;
import staircase.expression.PlainText;
import staircase.expression.Problem;
import staircase.expression.Trees;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.RealRoot;
import staircase.poly.Ring;
import staircase.poly.Univariate;
import staircase.read.system.SystemReader;
import staircase.read.text.Source;
import staircase.real.RealLine;
import staircase.reduction.Reducer;
import staircase.task.run.Run;

/** The values of {@code --at} as trees, so that they may be irrational: any constant, or {@code RootOf(a^3 - 2, 1.26)}. */
final class ExactPoint {
    private static final String ROOT_OF = "RootOf(";

    private ExactPoint() {}

    /**
     * One value.
     *
     * @param rational the value, if it is written as a rational number
     * @param near a rational number close to its real part
     */
    record Value(Expression tree, Optional<Rational> rational, Rational near) {}

    /** The values in the order of the parameters, if the option is given. */
    static Optional<List<Value>> of(Run run, Problem problem) {
        return run.options()
                .text(Option.AT)
                .map(text -> Run.read(
                        Option.AT,
                        text,
                        given ->
                                read(given, problem.parameters(), problem.ring().names(), run::note)));
    }

    /** @param names all those of the problem, none of which may occur in a value */
    static List<Value> read(String text, List<String> parameters, List<String> names, Consumer<String> notes) {
        return ParameterValues.read(text, parameters, given -> {
            Expression tree = given.trim().startsWith(ROOT_OF)
                    ? root(given.trim(), parameters, notes)
                    : SystemReader.tree(given, names, notes);
            if (Trees.hasName(tree)) {
                return Optional.empty();
            }
            Problem alone = isZero(tree, List.of(), given);
            Optional<Rational> rational = Expansion.ifPolynomial(alone)
                    .map(system -> system.equations().stream()
                            .findFirst()
                            .map(Polynomial::constantTerm)
                            .orElse(Rational.ZERO));
            return Optional.of(new Value(
                    tree,
                    rational,
                    rational.orElseGet(() -> Reducer.numbers(alone, Progress.NONE)
                            .get(0)
                            .map(number -> number.accurate(50).centre().rational())
                            .orElse(Rational.ZERO))));
        });
    }

    /** The problem whose one equation sets a tree, which was read from {@code text}, to zero. */
    static Problem isZero(Expression tree, List<String> parameters, String text) {
        Expression.Comparison equation = new Expression.Comparison(tree, null, Expression.of(Rational.ZERO));
        return new Problem(List.of(), parameters, Field.Q, List.of(equation), List.of(), new Source(text));
    }

    /** The real root of a polynomial in one parameter that is nearest to a number. */
    private static Expression root(String text, List<String> parameters, Consumer<String> notes) {
        int comma = text.lastIndexOf(',');
        Ring ring = new Ring(Field.Q, parameters, MonomialOrder.GREVLEX);
        String example = " Write, for example, RootOf(" + parameters.get(0) + "^3 - 2, 1.26).";
        if (comma < 0 || !text.endsWith(")")) {
            throw Refusal.badInput("RootOf takes a polynomial and a number near one of its real roots." + example);
        }
        Polynomial f = SystemReader.expression(text.substring(ROOT_OF.length(), comma), ring, notes);
        String guess = text.substring(comma + 1, text.length() - 1).trim();
        Polynomial near = SystemReader.expression(guess, ring, notes);
        int variable = f.isConstant() ? -1 : f.leadingMonomial().lastVariable();
        if (variable < 0
                || !near.isConstant()
                || f.monomials().stream().anyMatch(m -> m.exponent(variable) < m.degree())) {
            throw Refusal.badInput("RootOf takes a polynomial in one parameter, and then a number." + example);
        }
        List<RealRoot> nearest = RealLine.of(List.of(Univariate.of(f, variable).numerator()), Budget.UNLIMITED)
                .nearest(near.constantTerm());
        if (nearest.size() != 1) {
            throw Refusal.badInput(
                    nearest.isEmpty()
                            ? PlainText.of(f) + " has no real root."
                            : "Two roots of " + PlainText.of(f) + " are as near to " + guess
                                    + ". Give a number nearer to one.");
        }
        RealRoot root = nearest.get(0);
        return root.polynomial().degree() == 1
                ? Expression.of(root.low())
                : new Expression.Algebraic(
                        ROOT_OF + PlainText.of(root.polynomial().in(ring, variable)) + ", " + guess + ")",
                        root,
                        0,
                        text.length());
    }
}
