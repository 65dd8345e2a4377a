package staircase.reduction;

import java.util.List;
import java.util.Optional;
import staircase.control.Progress;
import staircase.expression.Expansion;
import staircase.expression.Expression;
import staircase.expression.Origin;
import staircase.expression.Problem;
import staircase.expression.Trees;
import staircase.modular.Field;
import staircase.number.Rational;
import staircase.poly.Polynomial;
import staircase.poly.Univariate;

/** A value for each parameter. The values are constants of any kind, and are kept as they were typed. */
public record ParameterPoint(List<String> names, List<Entry> values) {
    /**
     * The value of one parameter.
     *
     * @param rational the value, if it is written as a rational number
     * @param near a rational number close to its real part
     */
    public record Entry(Expression tree, Optional<Rational> rational, Rational near) {
        /** Works out a tree without names, and refuses one that has no value. */
        public static Entry of(Expression tree, Origin origin) {
            Problem alone = isZero(tree, List.of(), origin);
            Optional<Rational> rational = Expansion.ifPolynomial(alone)
                    .map(system -> system.equations().get(0).constantTerm());
            return new Entry(
                    tree,
                    rational,
                    rational.orElseGet(() -> Reducer.numbers(alone, Progress.NONE)
                            .get(0)
                            .map(number -> number.accurate(50).centre().rational())
                            .orElse(Rational.ZERO)));
        }
    }

    private static Problem isZero(Expression tree, List<String> parameters, Origin origin) {
        Expression.Comparison equation = new Expression.Comparison(tree, null, Expression.of(Rational.ZERO));
        return new Problem(List.of(), parameters, Field.Q, List.of(equation), List.of(), origin);
    }

    /** The values, if all are written as rational numbers. */
    public Optional<List<Rational>> rationals() {
        return values.stream().allMatch(value -> value.rational().isPresent())
                ? Optional.of(values.stream()
                        .map(value -> value.rational().orElseThrow())
                        .toList())
                : Optional.empty();
    }

    /** Whether every value is known to be real. */
    public boolean isReal(Progress progress) {
        return values.stream()
                .allMatch(value -> !Reducer.of(isZero(value.tree(), List.of(), Origin.NONE), progress)
                        .hasComplexCoefficients());
    }

    /** A problem with these values in the places of its parameters. */
    public Problem putInto(Problem problem) {
        return SetNames.at(problem, values.stream().map(Entry::tree).toList());
    }

    /** Whether a polynomial in the parameters is zero here. Constants are compared as {@link Reducer} compares them. */
    public boolean isZeroOf(Polynomial f) {
        Polynomial rest = withRationals(f, -1);
        return rest.isConstant()
                ? rest.isZero()
                : Reducer.numbers(putInto(isZero(Trees.of(rest), names, Origin.NONE)), Progress.NONE)
                        .get(0)
                        .isEmpty();
    }

    /**
     * Polynomials in the parameters, on the line through this point along which one parameter varies. Those that depend
     * on an irrational value of another parameter are passed over.
     */
    public List<Univariate> along(int parameter, List<Polynomial> polynomials) {
        return polynomials.stream()
                .map(f -> withRationals(f, parameter))
                .filter(f -> f.monomials().stream().allMatch(m -> m.degree() == m.exponent(parameter)))
                .map(f -> Univariate.of(f, parameter))
                .toList();
    }

    /** {@code f} with the values that are rational put in, but for one parameter's. */
    private Polynomial withRationals(Polynomial f, int except) {
        Polynomial rest = f;
        for (int i = 0; i < values.size(); i++) {
            Optional<Rational> value = values.get(i).rational();
            rest = i == except || value.isEmpty() ? rest : rest.at(i, List.of(value.get()));
        }
        return rest;
    }
}
