package staircase.reduction.back;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import staircase.family.GenericSolution;
import staircase.modular.Field;
import staircase.poly.Arithmetic;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.reduction.Reduction;
import staircase.reduction.Symbol;
import staircase.reduction.Symbol.Level;

/**
 * The generic solution of a reduced system, in a ring whose parameters are named by their meanings. Whatever depends on
 * no unknown, such as sqrt(2), pi or cos(a), is first taken for an independent parameter. That answer is right unless
 * the relations among them make one of its exceptions vanish; then those with a relation are solved for instead.
 *
 * @param unknowns the symbols that the families have coordinates for
 */
public record ReducedFamilies(List<Symbol> unknowns, GenericSolution solution) {
    /**
     * For a reduction in which a turn of each angle's helpers is a whole period. Nothing if the constants seem to be related
     * in an unknown way.
     *
     * @param solver gives the generic solution of a polynomial system
     */
    public static Optional<ReducedFamilies> of(
            Reduction reduction, Function<PolynomialSystem, GenericSolution> solver, Arithmetic exact) {
        return attempt(reduction, symbol -> symbol.level() != Level.UNKNOWN, solver, exact)
                .or(() -> attempt(
                        reduction,
                        symbol -> symbol.level() != Level.UNKNOWN && symbol.relation() == null,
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
        int bounds = reduction.angles().stream()
                .mapToInt(angle -> angle.bounds().size())
                .sum();
        int count = system.variables().size();
        int applied =
                reduction.guards().size() + reduction.problem().conditions().size() - bounds;
        GenericSolution found = solver.apply(system.withConditions(
                        system.conditions().stream().limit(applied).toList())
                .map(worded, system.parameterCount(), f -> f.in(worded)));
        List<Polynomial> relations = new ArrayList<>();
        for (Symbol symbol : symbols) {
            if (isParameter.test(symbol) && symbol.relation() != null) {
                relations.add(symbol.relation().into(system.ring()).in(worded));
            }
        }
        return new ParameterIdentities(worded, symbols, relations, exact)
                .applied(found)
                .map(solution -> new ReducedFamilies(symbols.subList(0, count), solution));
    }
}
