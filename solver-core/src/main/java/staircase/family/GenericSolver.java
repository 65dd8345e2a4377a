package staircase.family;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.groebner.LeadingIdeal;
import staircase.modular.Factor;
import staircase.number.Rational;
import staircase.poly.Arithmetic;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.poly.elimination.Fraction;

/**
 * Takes a system through its subsystems, bases and maximal ideals to families, and gathers where that fails.
 *
 * <p>Where nothing that a {@link Subsystem} or its {@link GenericBasis} assumed vanishes, the solutions are limits of the
 * generic ones, with their multiplicities. So the later steps need no record of what they divide by: the families hold
 * wherever their own denominators do not vanish.
 */
final class GenericSolver {
    private final Ring given;
    private final int unknownCount;
    private final List<Polynomial> equations;
    private final List<Polynomial> nonZero;
    private final Arithmetic exact;

    /** A helper for the conditions, which its order eliminates, and then the given ring. */
    private final Ring ring;

    private final ExceptionalValues exceptional;

    GenericSolver(PolynomialSystem system, Arithmetic exact) {
        given = system.ring();
        unknownCount = system.variableCount();
        equations = system.equations().stream().filter(f -> !f.isZero()).toList();
        nonZero = system.nonZero();
        this.exact = exact;
        ring = new Ring(
                given.field(),
                Stream.concat(Stream.of(given.freshName("w")), given.names().stream())
                        .toList(),
                new MonomialOrder.Block(1));
        exceptional = new ExceptionalValues(given, exact);
    }

    GenericSolution solve() {
        if (nonZero.stream().anyMatch(Polynomial::isZero)) {
            return new GenericSolution.None(List.of());
        }
        List<Integer> unknowns = IntStream.rangeClosed(1, unknownCount).boxed().toList();
        List<Subsystem> subsystems =
                Subsystem.of(ring, unknowns, into(equations), into(nonZero), exceptional::assume, exact);
        List<GenericBasis> bases = subsystems.stream().map(this::basis).toList();
        List<Integer> free = bases.stream()
                .map(GenericSolver::freeVariables)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        if (!free.isEmpty()) {
            boolean isLinear =
                    subsystems.size() == 1 && subsystems.get(0).equations().isEmpty() && nonZero.isEmpty();
            return new GenericSolution.Infinite(
                    free, isLinear ? List.of(linear(subsystems.get(0), free)) : List.of(), exceptional.all());
        }
        FamilyCollector collector = new FamilyCollector(given, nonZero, exceptional, exact);
        for (int k = 0; k < subsystems.size(); k++) {
            for (Factor<GenericBasis> prime : bases.get(k).leading().isUnit()
                    ? List.<Factor<GenericBasis>>of()
                    : PrimeSplitting.of(bases.get(k))) {
                collector.add(
                        Presentation.of(prime, subsystems.get(k), given.names().subList(0, unknownCount)));
            }
        }
        List<Family> families = collector.families();
        if (families.isEmpty()) {
            return new GenericSolution.None(exceptional.all());
        }
        families.forEach(this::check);
        exceptional.prune(equations, nonZero, unknownCount);
        return new GenericSolution.Finite(families, exceptional.all(), exceptional.collisions(), exceptional.hiding());
    }

    private List<Polynomial> into(List<Polynomial> polynomials) {
        return polynomials.stream().map(f -> f.into(ring)).toList();
    }

    /** The basis of a subsystem. If it is not finite, the conditions are applied to it by saturation. */
    private GenericBasis basis(Subsystem subsystem) {
        GenericBasis basis = GenericBasis.of(ring, subsystem.unknowns(), subsystem.equations(), exact);
        if (nonZero.isEmpty() || freeVariables(basis).isEmpty()) {
            basis.assumed().forEach(exceptional::assume);
            return basis;
        }
        Map<Integer, Fraction> values = new TreeMap<>();
        IntStream.range(0, unknownCount)
                .filter(i -> !subsystem.unknowns().contains(i + 1))
                .forEach(i -> values.put(i + 1, subsystem.values().get(i)));
        Polynomial product = ring.variable(0);
        for (Polynomial f : into(nonZero)) {
            product = exact.times(
                    product,
                    new Extension(ring, List.of(), true).value(f, values, exact).numerator());
        }
        GenericBasis saturated = GenericBasis.of(
                ring,
                Stream.concat(Stream.of(0), subsystem.unknowns().stream()).toList(),
                Stream.concat(subsystem.equations().stream(), Stream.of(product.subtract(ring.one())))
                        .toList(),
                exact);
        saturated.assumed().forEach(exceptional::assume);
        return GenericBasis.of(
                ring,
                subsystem.unknowns(),
                saturated.polynomials().stream().filter(f -> !f.uses(0)).toList(),
                exact);
    }

    private static List<Integer> freeVariables(GenericBasis basis) {
        LeadingIdeal leading = basis.leading();
        return leading.isUnit()
                ? List.of()
                : leading.freeVariables(basis.exact().budget().progress()).stream()
                        .map(k -> basis.unknowns().get(k) - 1)
                        .toList();
    }

    private Family linear(Subsystem subsystem, List<Integer> free) {
        List<String> names = Stream.concat(
                        free.stream().map(given.names()::get),
                        given.names().stream().skip(unknownCount))
                .toList();
        Ring target = new Ring(given.field(), names, new MonomialOrder.Block(free.size()));
        return new Family(
                new Extension(target, List.of(), true),
                subsystem.values().stream()
                        .map(value -> value.map(f -> f.into(target)))
                        .toList(),
                subsystem.multiplicity());
    }

    /** Substitutes a family into the equations, at numbers for the parameters. It guards against bugs alone. */
    private void check(Family family) {
        Extension field = family.field();
        List<Rational> point = exceptional.regularPoint();
        List<Rational> values = point.subList(unknownCount, point.size());
        UnaryOperator<Polynomial> at = f -> f.at(field.relations().size(), values);
        Family image = new Family(
                new Extension(field.ring(), field.relations().stream().map(at).toList(), field.isTower()),
                family.coordinates().stream().map(x -> x.map(at)).toList(),
                1);
        for (Polynomial f : equations) {
            if (!image.value(f.at(unknownCount, values), exact).isZero()) {
                throw new IllegalStateException("a family does not solve the equations");
            }
        }
    }
}
