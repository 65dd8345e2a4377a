package staircase.reduction.back;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import staircase.family.GenericSolution;
import staircase.modular.Field;
import staircase.poly.Arithmetic;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;

/**
 * The generic solution of a reduced system, in a ring whose parameters are named by their meanings. Whatever depends on
 * no unknown, such as sqrt(2), pi or cos(a), is first taken for an independent parameter. That answer is right unless
 * the relations among them make one of its exceptions vanish for all values, or for all of some sign, as those of
 * {@code abs(a)} make a - abs(a). Then those with a relation are solved for instead.
 *
 * @param system the one that was solved, under the symbols' own names
 * @param ring that of the solution, which is the system's but for the parameters' names
 */
public record ReducedFamilies(Reduction reduction, PolynomialSystem system, Ring ring, GenericSolution solution) {
    /**
     * For a reduction in which a turn of each angle's helpers is a whole period. Nothing if the constants seem to be related
     * in an unknown way.
     *
     * @param solver gives the generic solution of a polynomial system
     */
    public static Optional<ReducedFamilies> of(
            Reduction reduction, Function<PolynomialSystem, GenericSolution> solver, Arithmetic exact) {
        return attempt(reduction, symbol -> symbol.level() != Symbol.Level.UNKNOWN, solver, exact)
                .or(() -> attempt(
                        reduction,
                        symbol -> symbol.level() != Symbol.Level.UNKNOWN && symbol.relation() == null,
                        solver,
                        exact));
    }

    private static Optional<ReducedFamilies> attempt(
            Reduction reduction,
            Predicate<Symbol> isParameter,
            Function<PolynomialSystem, GenericSolution> solver,
            Arithmetic exact) {
        PolynomialSystem system = reduction.system(false, isParameter);
        List<Symbol> symbols =
                system.ring().names().stream().map(reduction::symbol).toList();
        Ring worded = new Ring(
                Field.Q,
                symbols.stream()
                        .map(s -> isParameter.test(s) ? s.factor() : s.name())
                        .toList(),
                MonomialOrder.GREVLEX);
        Map<Integer, Polynomial> relations = new TreeMap<>();
        for (int i = system.variableCount(); i < symbols.size(); i++) {
            Polynomial relation = symbols.get(i).relation();
            if (relation != null) {
                relations.put(i, relation.into(system.ring()).in(worded));
            }
        }
        return new ParameterIdentities(worded, symbols, relations, exact)
                .applied(solver.apply(system.map(worded, system.parameterCount(), f -> f.in(worded))))
                .map(solution -> new ReducedFamilies(reduction, system, worded, solution));
    }

    /** Whether only real solutions are wanted and all coefficients are real, so that a solution's square roots are real too. */
    boolean isReal() {
        return reduction.isOverReals() && !reduction.hasComplexCoefficients();
    }

    /** The symbols that the families have coordinates for. */
    List<Symbol> unknowns() {
        return system.variables().stream().map(reduction::symbol).toList();
    }

    /** A polynomial of the reduction's ring, in that of the solution. */
    Polynomial worded(Polynomial f) {
        return f.into(system.ring()).in(ring);
    }

    /** Whether a polynomial of the solution's ring has no unknown. */
    boolean isInParameters(Polynomial f) {
        return IntStream.range(0, system.variableCount()).noneMatch(f::uses);
    }

    /** Polynomials of the solution's ring with the zeros of one in the parameters: none for a number, and a for sqrt(a). */
    List<Polynomial> plainer(Polynomial exception, Arithmetic exact) {
        Polynomial f = exception.into(ring).primitive();
        List<Symbol> symbols =
                reduction.symbolsIn(f.in(system.ring()).into(reduction.ring())).toList();
        if (symbols.stream().allMatch(symbol -> symbol.level().isConstant())) {
            return List.of();
        }
        return f.size() > 1 || symbols.size() > 1 || symbols.get(0).role() != Symbol.Role.ROOT
                ? List.of(f)
                : exact.factors(worded(reduction.signedRadicand(symbols.get(0)))).stream()
                        .flatMap(factor -> plainer(factor.polynomial(), exact).stream())
                        .toList();
    }
}
