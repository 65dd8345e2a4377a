package staircase.reduction.back;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.family.Extension;
import staircase.family.Family;
import staircase.family.GenericSolution;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.number.Ball;
import staircase.poly.Arithmetic;
import staircase.poly.Factors;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Fraction;
import staircase.reduction.Symbol;

/** Simplifies a generic solution by what ties its parameters together, such as cos(a)^2 + sin(a)^2 = 1. */
final class ParameterIdentities {
    private static final int MOST_BITS = 2048;

    private final Ring ring;
    private final List<Symbol> symbols;
    private final List<Polynomial> relations;
    private final Arithmetic exact;
    private final Map<Ring, Ideal> ideals = new HashMap<>();

    /** @param symbols one for each variable of {@code ring} */
    ParameterIdentities(Ring ring, List<Symbol> symbols, List<Polynomial> relations, Arithmetic exact) {
        this.ring = ring;
        this.symbols = symbols;
        this.relations = relations;
        this.exact = exact;
    }

    /** Nothing if an exception always holds. Those that never do are dropped. */
    Optional<GenericSolution> applied(GenericSolution found) {
        if (found.unless().stream().anyMatch(this::isZero)) {
            return Optional.empty();
        }
        List<Polynomial> unless = exceptions(found.unless());
        if (found instanceof GenericSolution.Finite finite) {
            List<Polynomial> serious = exceptions(found.unless().stream()
                    .filter(f -> !finite.collisions().contains(f))
                    .toList());
            return Optional.of(new GenericSolution.Finite(
                    simplified(finite.families()),
                    unless,
                    unless.stream().filter(f -> !serious.contains(f)).toList()));
        }
        return Optional.of(
                found instanceof GenericSolution.Infinite infinite
                        ? new GenericSolution.Infinite(
                                infinite.freeVariables(), simplified(infinite.families()), unless)
                        : new GenericSolution.None(unless));
    }

    private Polynomial normal(Polynomial f) {
        return relations.isEmpty()
                ? f
                : ideals.computeIfAbsent(
                                f.ring(),
                                own -> Ideals.proved(exact.progress(), exact.budget())
                                        .of(
                                                own,
                                                relations.stream()
                                                        .map(g -> g.into(own))
                                                        .toList()))
                        .normalForm(f);
    }

    private Polynomial shortest(Polynomial f) {
        Polynomial normal = normal(f);
        return normal.size() < f.size() || (normal.size() == f.size() && normal.degree() < f.degree()) ? normal : f;
    }

    private boolean isNumber(Polynomial f) {
        return IntStream.range(0, ring.size())
                .allMatch(i -> !f.uses(i) || symbols.get(i).level().isConstant());
    }

    private boolean isZero(Polynomial f) {
        Polynomial normal = normal(f);
        if (!isNumber(normal)) {
            return false;
        }
        List<Ball> point = symbols.stream()
                .map(symbol ->
                        symbol.value() == null ? Ball.ZERO : symbol.value().at(MOST_BITS))
                .toList();
        return normal.evaluate(point, MOST_BITS).mayBeZero();
    }

    private List<Polynomial> exceptions(List<Polynomial> all) {
        return all.stream()
                .flatMap(f -> shortest(f).equals(f) ? Stream.of(f) : Factors.distinct(shortest(f)).stream())
                .filter(f -> !isNumber(f))
                .distinct()
                .toList();
    }

    private List<Family> simplified(List<Family> families) {
        return relations.isEmpty()
                ? families
                : families.stream().map(this::simplified).toList();
    }

    private Family simplified(Family family) {
        Extension old = family.field();
        Extension field = new Extension(
                old.ring(), old.relations().stream().map(this::shortest).toList(), old.isTower());
        return new Family(
                field,
                family.coordinates().stream()
                        .map(f ->
                                field.simplest(new Fraction(shortest(f.numerator()), shortest(f.denominator())), exact))
                        .toList(),
                family.multiplicity(),
                family.provisos());
    }
}
