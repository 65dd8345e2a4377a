package staircase.family;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.modular.Factor;
import staircase.modular.Unlucky;
import staircase.poly.Arithmetic;
import staircase.poly.MonomialOrder;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Fraction;

/** The one family of a prime ideal, in terms of variables that are free on it. No exceptional values are collected. */
public final class SoleFamily {
    private SoleFamily() {}

    /**
     * The family, with a coordinate for every variable, the free ones too.
     *
     * @param equations over Q; they generate a maximal ideal over the rational functions in the free variables
     * @param free rising, and not all the variables
     * @throws Unlucky if those variables are not independent after all
     */
    public static Family of(Ring given, List<Polynomial> equations, List<Integer> free, Arithmetic exact) {
        List<String> parameters = free.stream().map(given.names()::get).toList();
        List<String> bound = given.names().stream()
                .filter(name -> !parameters.contains(name))
                .toList();
        Ring ring = new Ring(
                given.field(),
                Stream.concat(bound.stream(), parameters.stream()).toList(),
                MonomialOrder.GREVLEX);
        List<Integer> unknowns = IntStream.range(0, bound.size()).boxed().toList();
        for (Subsystem subsystem : Subsystem.of(
                ring, unknowns, equations.stream().map(f -> f.into(ring)).toList(), List.of(), assumed -> {}, exact)) {
            GenericBasis basis = GenericBasis.of(ring, subsystem.unknowns(), subsystem.equations(), exact);
            if (!basis.leading().isUnit()) {
                // Paid first, so that a degree past the limit ends as too much work.
                exact.budget()
                        .spend(basis.leading()
                                .degree()
                                .min(BigInteger.valueOf(100_000))
                                .pow(3)
                                .longValue());
                Family family = Presentation.of(new Factor<>(basis, 1), subsystem, bound)
                        .family();
                Ring own = family.field().ring();
                List<Fraction> coordinates = given.names().stream()
                        .map(name -> bound.contains(name)
                                ? family.coordinates().get(bound.indexOf(name))
                                : Fraction.of(own.variable(own.names().indexOf(name))))
                        .toList();
                return new Family(family.field(), coordinates, 1);
            }
        }
        throw new Unlucky("the free variables are not independent");
    }
}
