package staircase.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.modular.Unlucky;
import staircase.poly.Condition;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.reduction.back.ListedSolution;
import staircase.reduction.back.SolvedFamily;
import staircase.result.Argument;
import staircase.result.Components;
import staircase.result.Omission;
import staircase.roots.Solutions;
import staircase.solve.proof.Prover;
import staircase.solve.proof.Workspace;
import staircase.variety.Decomposition;
import staircase.variety.FreeVariables;
import staircase.variety.Geometry;
import staircase.variety.Parametrisation;
import staircase.variety.PointUnion;

/** Finds the irreducible components of a system that has infinitely many solutions, and their formulas. */
final class ComponentSolver {
    private final SolverContext context;
    private final Workspace work;
    private final PolynomialSystem system;
    private final Prover prover;
    private List<Ideal> primes = List.of();
    private boolean cutToPoints;

    ComponentSolver(SolverContext context, PolynomialSystem system, Prover prover) {
        this.context = context;
        this.system = system;
        this.prover = prover;
        work = context.work();
    }

    /** The components, the largest of which must have this dimension; or nothing, and an omission that says why. */
    Optional<Components> decompose(int dimension) {
        if (!context.reduction().isIdentity()) {
            work.omit(Omission.COMPONENTS_WITH_HELPERS);
            return Optional.empty();
        }
        if (context.field().isFinite() && system.equations().stream().anyMatch(f -> f.degree() > 1)) {
            work.omit(Omission.COMPONENTS_OVER_FINITE_FIELD);
            return Optional.empty();
        }
        Optional<Components> found = prover.withIdeals(
                work.budget(Allowance.COMPONENTS), Argument.PRIME_COMPONENTS, ideals -> decompose(dimension, ideals));
        if (found.isEmpty()) {
            work.omit(Omission.COMPONENTS_OVER_BUDGET);
            work.omit(Omission.REAL_POINTS_WITHOUT_COMPONENTS);
        }
        return found;
    }

    private Components decompose(int dimension, Ideals ideals) {
        List<Ideal> found = Decomposition.of(ideals, system.ring(), system.equations(), List.of());
        List<Polynomial> neverZero = Condition.neverZero(system.conditions());
        List<Components.Component> components = new ArrayList<>();
        for (Ideal prime : found) {
            List<String> free = names(FreeVariables.of(prime));
            components.add(new Components.Component(
                    prime.basis(),
                    Geometry.of(prime),
                    prime.degree(),
                    free,
                    neverZero.stream().anyMatch(prime::contains),
                    Optional.empty()));
        }
        Unlucky.unless(
                !found.isEmpty() && found.get(0).dimension() == dimension,
                "the components have another dimension than the staircase");
        List<Ideal> maximal = found.stream().filter(Ideal::isFinite).toList();
        List<ListedSolution> isolated = List.of();
        if (!maximal.isEmpty()) {
            Solutions all = PointUnion.enclosed(maximal, context.digits());
            isolated = context.list(system, all, false).listed();
            ideals.prove(SolverContext.exactValues(all));
        }
        cutToPoints = found.stream()
                .allMatch(prime -> prime.isFinite() || system.nonZero().stream().anyMatch(prime::contains));
        primes = found;
        return new Components(components, isolated);
    }

    /** The prime ideals of the components, once they are found. */
    Optional<List<Ideal>> primes() {
        return primes.isEmpty() ? Optional.empty() : Optional.of(primes);
    }

    /** Whether a condition {@code !=} fails on every component of positive dimension. */
    boolean areCutToPoints() {
        return cutToPoints;
    }

    /** The components of lowest degree come first, so that one with long formulas leaves the others theirs. */
    Components withFormulas(Components found) {
        List<Components.Component> components = new ArrayList<>(found.list());
        List<Integer> order = IntStream.range(0, components.size())
                .boxed()
                .filter(k -> components.get(k).dimension() > 0)
                .sorted(Comparator.comparing(k -> components.get(k).degree()))
                .toList();
        prover.withIdeals(work.budget(Allowance.FREE_FORMULAS), Argument.EXACT_METHOD, ideals -> {
            try {
                order.forEach(k -> components.set(k, solved(components.get(k), primes.get(k), ideals)));
            } catch (Budget.Exhausted tooMuch) {
                work.omit(Omission.COMPONENT_FORMULAS_OVER_BUDGET);
            }
            return components;
        });
        Components solved = new Components(List.copyOf(components), found.isolated());
        work.steps().decomposed(system.equations(), solved);
        return solved;
    }

    private Components.Component solved(Components.Component component, Ideal prime, Ideals ideals) {
        if (prime.basis().isEmpty() || context.field().isFinite()) {
            return component.with(component.free(), SolvedFamily.ofLinear(prime));
        }
        Parametrisation solved = Parametrisation.of(ideals.adopt(prime), system.equations());
        return component.with(names(solved.free()), SolvedFamily.of(solved.family()));
    }

    private List<String> names(List<Integer> variables) {
        return variables.stream().map(system.ring().names()::get).toList();
    }
}
