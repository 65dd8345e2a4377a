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
import staircase.number.Enclosure;
import staircase.number.Rational;
import staircase.number.SeededRandom;
import staircase.poly.Arithmetic;
import staircase.poly.Factors;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Fraction;
import staircase.poly.elimination.Resultant;
import staircase.reduction.Symbol;

/** Simplifies a generic solution by what ties its parameters together, such as cos(a)^2 + sin(a)^2 = 1. */
final class ParameterIdentities {
    private static final int MOST_BITS = 2048;

    private final Ring ring;
    private final List<Symbol> symbols;
    private final Map<Integer, Polynomial> relations;
    private final Arithmetic exact;
    private final Map<Ring, Ideal> ideals = new HashMap<>();

    /**
     * @param symbols one for each variable of {@code ring}
     * @param relations under the indices of their parameters, rising. Each holds only later ones besides
     */
    ParameterIdentities(Ring ring, List<Symbol> symbols, Map<Integer, Polynomial> relations, Arithmetic exact) {
        this.ring = ring;
        this.symbols = symbols;
        this.relations = relations;
        this.exact = exact;
    }

    /** Nothing if an exception, or a root of the parameters, may be zero on an open set. Exceptions that never are zero are dropped. */
    Optional<GenericSolution> applied(GenericSolution found) {
        List<Polynomial> hiding = found instanceof GenericSolution.Finite finite ? finite.hiding() : List.of();
        if (Stream.of(
                        found.unless().stream(),
                        hiding.stream(),
                        relations.keySet().stream().map(ring::variable))
                .flatMap(each -> each)
                .anyMatch(f -> isZero(f) || dividesZero(f))) {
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
                    unless.stream().filter(f -> !serious.contains(f)).toList(),
                    exceptions(hiding)));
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
                                                relations.values().stream()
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

    /** Whether the constants' enclosures make it zero whatever the other parameters are. */
    private boolean isZero(Polynomial f) {
        Polynomial normal = normal(f);
        if (IntStream.range(0, ring.size())
                .noneMatch(i -> normal.uses(i) && symbols.get(i).level().isConstant())) {
            return normal.isZero();
        }
        List<Ball> point = IntStream.range(0, ring.size())
                .mapToObj(i -> Optional.ofNullable(symbols.get(i).value())
                        .orElseGet(() -> Enclosure.of(anyValue(i)))
                        .at(MOST_BITS))
                .toList();
        return normal.evaluate(point, MOST_BITS).mayBeZero();
    }

    /**
     * Whether it may vanish identically for some signs of the parameters' roots, so that its norm is zero. A norm that is
     * not zero at one point shows that it does not.
     */
    private boolean dividesZero(Polynomial f) {
        if (relations.keySet().stream()
                .noneMatch(i -> f.uses(i) && symbols.get(i).level() == Symbol.Level.PARAMETER)) {
            return false;
        }
        Polynomial norm = atOnePoint(f);
        for (Map.Entry<Integer, Polynomial> relation : relations.entrySet()) {
            norm = norm.uses(relation.getKey())
                    ? Resultant.of(atOnePoint(relation.getValue()), norm, relation.getKey(), exact.budget())
                    : norm;
        }
        return norm.isZero();
    }

    private Polynomial atOnePoint(Polynomial f) {
        Polynomial rest = f;
        for (int i = 0; i < ring.size(); i++) {
            rest = relations.containsKey(i) || !rest.uses(i) ? rest : rest.at(i, List.of(anyValue(i)));
        }
        return rest;
    }

    private static Rational anyValue(int variable) {
        return Rational.of(new SeededRandom(variable).nextInt(1 << 24) + 2L);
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
