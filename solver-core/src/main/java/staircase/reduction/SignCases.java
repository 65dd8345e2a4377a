package staircase.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.modular.Field;
import staircase.poly.Condition;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/**
 * Splits the real values of the parameters by the signs of their radicands. The principal square root of a negative u is
 * {@code I*sqrt(-u)}, so in each case every helper is real, and signs and real parts mean what they seem to.
 */
public final class SignCases {
    private static final int MOST_CASES = 16;

    private SignCases() {}

    /**
     * A reduction for each case, whose guards say which case it is. They are disjoint, and cover all real values that meet
     * the conditions. Nothing if there are too many, or if in some case a radicand of the parameters is not real.
     *
     * @param real whether only real solutions are wanted
     */
    public static Optional<List<Reduction>> of(Reduction reduction, boolean real, Progress progress) {
        if (!hasRootOfParameters(reduction) && !(real && reduction.hasComplexCoefficients())) {
            return Optional.of(List.of(reduction));
        }
        Ring parameters = new Ring(Field.Q, reduction.problem().parameters(), MonomialOrder.GREVLEX);
        List<Condition> typed = reduction.conditions().stream()
                .filter(c -> reduction
                        .symbolsIn(c.polynomial())
                        .allMatch(symbol -> parameters.names().contains(symbol.name())))
                .map(c -> new Condition(c.polynomial().into(parameters), c.relation()))
                .toList();
        RadicandSigns signs = new RadicandSigns(parameters, typed, progress);
        List<Reduction> cases = new ArrayList<>();
        try {
            do {
                cases.add(Reducer.again(reduction, reduction.problem(), real, signs, progress));
            } while (cases.size() <= MOST_CASES && signs.advance());
        } catch (Refusal notReal) {
            return Optional.empty();
        }
        return cases.size() <= MOST_CASES ? Optional.of(cases) : Optional.empty();
    }

    /**
     * Whether formulas need the cases. Those of a complex problem hold for principal roots as they stand, unless an
     * absolute value, whose equation takes its argument to be real, has such a root in it.
     */
    public static boolean areNeededForFormulas(Reduction reduction) {
        return reduction.isOverReals()
                || reduction.has(symbol -> reduction.isGuardedAs(symbol, Guard.Kind.ABSOLUTE_VALUE)
                        && holdsPrincipalRoot(reduction, symbol));
    }

    private static boolean holdsPrincipalRoot(Reduction reduction, Symbol symbol) {
        Polynomial relation = symbol.relation();
        return relation != null
                && reduction
                        .symbolsIn(relation)
                        .filter(inner -> !inner.equals(symbol)
                                && inner.level() == Symbol.Level.PARAMETER
                                && inner.role() == Symbol.Role.ROOT)
                        .anyMatch(inner -> !reduction.isEvenRoot(inner) || holdsPrincipalRoot(reduction, inner));
    }

    private static boolean hasRootOfParameters(Reduction reduction) {
        return reduction.has(symbol -> symbol.level() == Symbol.Level.PARAMETER && symbol.role() == Symbol.Role.ROOT);
    }
}
