package staircase.real;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.ideal.ModularIdeal;
import staircase.modular.Lifter;
import staircase.number.Rational;
import staircase.poly.Arithmetic;
import staircase.poly.Condition;
import staircase.poly.Condition.Relation;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.poly.Univariate;
import staircase.poly.algebraic.RealRoot;
import staircase.roots.Solutions;
import staircase.rur.Representation;
import staircase.rur.Rur;
import staircase.rur.RurProof;
import staircase.variety.Decomposition;

/** Counts the real solutions of a system with parameters, by solving it at one value of them. */
public record RealCounter(PolynomialSystem system, Progress progress) {

    /** The number of distinct real solutions that meet the conditions, or {@link Region#INFINITE}. */
    int countAt(List<Rational> point, Budget budget) {
        Ring target = system.variableRing();
        PolynomialSystem here = system.map(
                target,
                0,
                f -> Arithmetic.within(budget)
                        .at(f, system.variableCount(), point)
                        .in(target));
        return solve(target, here.equations(), budget).applyAsInt(here.conditions());
    }

    /** The same at each of some roots of one irreducible polynomial in the only parameter, which joins the unknowns. */
    List<Integer> countsAt(List<RealRoot> conjugates, Budget budget) {
        List<Integer> counts = new ArrayList<>();
        ToIntFunction<List<Condition>> counter = null;
        for (RealRoot root : conjugates) {
            if (system.conditions().stream().anyMatch(c -> failsAt(c, root))) {
                counts.add(0);
            } else if (root.isExact()) {
                counts.add(countAt(List.of(root.low()), budget));
            } else {
                if (counter == null) {
                    List<Polynomial> all = new ArrayList<>(system.equations());
                    all.add(root.polynomial().in(system.ring(), system.variableCount()));
                    counter = solve(system.ring(), all, budget);
                }
                List<Condition> here = new ArrayList<>(
                        List.of(bound(root.low(), Relation.GREATER), bound(root.high(), Relation.LESS)));
                here.addAll(system.conditions());
                counts.add(counter.applyAsInt(here));
            }
        }
        return counts;
    }

    /** Whether a condition on the parameter alone fails. */
    private boolean failsAt(Condition condition, RealRoot root) {
        Polynomial f = condition.polynomial();
        return IntStream.range(0, system.variableCount()).noneMatch(f::uses)
                && !condition
                        .relation()
                        .holdsFor(root.sign(
                                Univariate.of(f, system.variableCount()).numerator()));
    }

    private Condition bound(Rational end, Relation relation) {
        return new Condition(
                system.ring()
                        .variable(system.variableCount())
                        .subtract(system.ring().constant(end)),
                relation);
    }

    /** Solves equations once, with proof, and then counts under any conditions. Finite ones need no decomposition. */
    private ToIntFunction<List<Condition>> solve(Ring target, List<Polynomial> generators, Budget budget) {
        Ideals ideals = Ideals.proved(progress, budget);
        Lifter lifter = ideals.lifter(generators);
        Optional<Representation> finite = ModularIdeal.study(target, generators, lifter, ideal -> {
            Optional<Representation> rur =
                    ideal.leading().isFinite() ? Optional.of(Rur.of(ideal, null)) : Optional.empty();
            rur.ifPresent(found -> RurProof.of(ideal, found, budget));
            return rur;
        });
        if (finite.isPresent()) {
            Solutions solutions = new Solutions(finite.get(), 1, lifter);
            return wanted -> solutions.count(wanted, true);
        }
        List<Ideal> primes = Decomposition.of(ideals, target, generators, List.of());
        return wanted -> {
            RealSet set = RealSet.of(primes, wanted);
            return set.dimension() > 0 ? Region.INFINITE : set.count();
        };
    }
}
