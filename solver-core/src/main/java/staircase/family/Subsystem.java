package staircase.family;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import staircase.modular.Factor;
import staircase.poly.Arithmetic;
import staircase.poly.ExactDivision;
import staircase.poly.Factors;
import staircase.poly.Polynomial;
import staircase.poly.Ring;
import staircase.poly.elimination.Fraction;

/**
 * A part of a system that is left after factoring and solving linear equations.
 *
 * @param equations in the remaining unknowns: irreducible, unless the system may not be split, and none of them linear
 * @param values each of the system's unknowns in the remaining ones, over a polynomial in the parameters
 * @param multiplicity the product of the powers of the factors that lead here
 */
record Subsystem(List<Polynomial> equations, List<Integer> unknowns, List<Fraction> values, int multiplicity) {
    /**
     * Splits a system into subsystems that have its solutions between them.
     *
     * <p>Multiplicities add up over the factors of an equation when there are no more equations than unknowns. Other
     * systems are therefore not split.
     *
     * @param nonZero a factor that divides one of these leads to no wanted solution
     * @param assumed hears polynomials in the parameters; the result holds wherever none of them vanishes
     */
    static List<Subsystem> of(
            Ring ring,
            List<Integer> unknowns,
            List<Polynomial> equations,
            List<Polynomial> nonZero,
            Consumer<Polynomial> assumed,
            Arithmetic exact) {
        List<Subsystem> subsystems = new ArrayList<>();
        Deque<Subsystem> open = new ArrayDeque<>();
        open.add(new Subsystem(
                equations,
                unknowns,
                unknowns.stream().map(i -> Fraction.of(ring.variable(i))).toList(),
                1));
        while (!open.isEmpty()) {
            Subsystem subsystem = open.removeFirst().withoutContents(assumed, exact);
            List<Nested> nested = subsystem.equations.stream()
                    .map(f -> Nested.of(f, subsystem.unknowns))
                    .toList();
            if (nested.stream().anyMatch(f -> f.degree() == 0)) {
                continue;
            }
            List<Subsystem> simpler = nested.stream().anyMatch(f -> f.degree() == 1)
                    ? List.of(subsystem.withoutLinearBlock(ring, assumed, exact))
                    : subsystem.split(nonZero, exact);
            if (simpler.equals(List.of(subsystem))) {
                subsystems.add(subsystem);
            } else {
                open.addAll(simpler);
            }
        }
        return subsystems;
    }

    private Subsystem withoutContents(Consumer<Polynomial> assumed, Arithmetic exact) {
        // One equation in the parameters alone rules the subsystem out, whatever the others are.
        List<Polynomial> kept = equations.stream()
                .filter(f -> Nested.of(f, unknowns).degree() == 0)
                .min(Factors.SIMPLEST_FIRST)
                .map(List::of)
                .orElse(equations);
        Set<Polynomial> primitive = new LinkedHashSet<>();
        for (Polynomial f : kept) {
            if (!f.isZero()) {
                Polynomial content = Nested.of(f, unknowns).content(exact);
                assumed.accept(content);
                primitive.add(exact.over(f, content).primitive());
            }
        }
        return new Subsystem(List.copyOf(primitive), unknowns, values, multiplicity);
    }

    private Subsystem withoutLinearBlock(Ring ring, Consumer<Polynomial> assumed, Arithmetic exact) {
        List<Polynomial> linear = equations.stream()
                .filter(f -> Nested.of(f, unknowns).degree() == 1)
                .toList();
        LinearBlock block = LinearBlock.of(ring, linear, unknowns, entry -> true, exact);
        if (block.rest().stream().anyMatch(f -> !f.isZero())) {
            // These minors are combinations of the equations even where the determinant vanishes.
            return new Subsystem(block.rest(), unknowns, values, multiplicity);
        }
        assumed.accept(block.determinant());
        return new Subsystem(
                equations.stream()
                        .filter(f -> !linear.contains(f))
                        .map(f -> block.substitute(f, exact).numerator())
                        .toList(),
                unknowns.stream().filter(i -> !block.solved().containsKey(i)).toList(),
                values.stream()
                        .map(value -> block.substitute(value.numerator(), exact)
                                .multiply(Fraction.of(value.denominator()).inverse(), exact)
                                .cancelled(exact))
                        .toList(),
                multiplicity);
    }

    /** The subsystems for the factors of the first equation that has any, or else this one. */
    private List<Subsystem> split(List<Polynomial> nonZero, Arithmetic exact) {
        for (Polynomial f : equations.size() > unknowns.size() ? List.<Polynomial>of() : equations) {
            List<Factor<Polynomial>> factors = exact.factors(f);
            if (factors.size() > 1 || factors.get(0).multiplicity() > 1) {
                return factors.stream()
                        .filter(factor ->
                                nonZero.stream().allMatch(g -> ExactDivision.attempt(g, factor.polynomial()) == null))
                        .map(factor -> new Subsystem(
                                equations.stream()
                                        .map(g -> g.equals(f) ? factor.polynomial() : g)
                                        .toList(),
                                unknowns,
                                values,
                                multiplicity * factor.multiplicity()))
                        .toList();
            }
        }
        return List.of(this);
    }
}
