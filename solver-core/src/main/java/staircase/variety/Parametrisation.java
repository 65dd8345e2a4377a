package staircase.variety;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.family.Family;
import staircase.family.SoleFamily;
import staircase.ideal.Ideal;
import staircase.modular.Lifter;
import staircase.modular.Unlucky;
import staircase.poly.Arithmetic;
import staircase.poly.Polynomial;

/** A component of positive dimension, solved in terms of its free variables. */
public record Parametrisation(List<Integer> free, Family family) {
    private static final int MOST_TRIALS = 4;
    private static final int MOST_SETS = 64;
    private static final int MOST_VISITS = 4000;

    /**
     * Takes the last variables in the order that lead to square roots at worst, and otherwise the last independent ones.
     * Where that gives long formulas, it takes variables with few points over each value instead.
     *
     * @param prime over Q, and not zero; its maker's budget is spent
     * @param equations members of it, such as those typed, which often give a variable more directly than its basis
     */
    public static Parametrisation of(Ideal prime, List<Polynomial> equations) {
        Parametrisation chosen = choose(prime, equations);
        prime.maker().prove(budget -> {
            Arithmetic exact = new Arithmetic(budget, prime.maker().progress());
            Unlucky.unless(
                    prime.basis().stream()
                            .allMatch(g -> chosen.family.value(g, exact).isZero()),
                    "a family is not on its component");
        });
        return chosen;
    }

    private static Parametrisation choose(Ideal prime, List<Polynomial> equations) {
        List<Polynomial> members = Stream.concat(
                        equations.stream().map(f -> f.in(prime.ring())), prime.basis().stream())
                .toList();
        Budget budget = prime.maker().budget();
        Lifter lifter = prime.maker().lifter(prime.basis());
        List<Integer> last = FreeVariables.of(prime);
        Optional<Parametrisation> plain =
                budget.attempt(Allowance.TRIAL_PARAMETRISATION.work(), part -> over(prime, members, last, part));
        if (plain.isPresent() && plain.get().family.field().isTower()) {
            return plain.get();
        }
        int trials = 0;
        for (List<Integer> free : candidates(prime)) {
            if (trials < MOST_TRIALS
                    && !free.equals(last)
                    && Long.bitCount(ProjectionFibres.degree(prime, free, lifter)) == 1) {
                trials++;
                Optional<Parametrisation> other = budget.attempt(
                        Allowance.TRIAL_PARAMETRISATION.work(), part -> over(prime, members, free, part));
                if (other.isPresent() && other.get().family.field().isTower()) {
                    return other.get();
                }
            }
        }
        List<Integer> smallest = ProjectionFibres.smallest(prime);
        return plain.isPresent() && ProjectionFibres.degree(prime, smallest, lifter) > 2
                ? plain.get()
                : over(prime, members, smallest, budget);
    }

    private static Parametrisation over(Ideal prime, List<Polynomial> members, List<Integer> free, Budget budget) {
        Arithmetic exact = new Arithmetic(budget, prime.maker().progress());
        List<Polynomial> few = ProjectionFibres.fewest(
                prime.ring(), members, free, prime.maker().lifter(members).within(budget));
        Family family = SoleFamily.of(prime.ring(), few, free, exact);
        // Printing will factor the formulas.
        budget.spend(20_000L
                * family.coordinates().stream()
                        .mapToInt(x -> x.numerator().size() + x.denominator().size())
                        .sum());
        return new Parametrisation(free, family);
    }

    /** Sets of the right size, the last first, but for those in which a polynomial of the basis is written. */
    private static List<List<Integer>> candidates(Ideal prime) {
        List<List<Integer>> supports = prime.basis().stream()
                .map(g -> IntStream.range(0, g.ring().size())
                        .filter(g::uses)
                        .boxed()
                        .toList())
                .distinct()
                .toList();
        List<List<Integer>> sets = new ArrayList<>();
        Deque<List<Integer>> open = new ArrayDeque<>();
        open.push(List.of());
        for (int visits = 0; !open.isEmpty() && sets.size() < MOST_SETS && visits < MOST_VISITS; visits++) {
            List<Integer> set = open.pop();
            if (supports.stream().anyMatch(set::containsAll)) {
                continue;
            }
            int missing = prime.dimension() - set.size();
            if (missing == 0) {
                sets.add(set);
            }
            for (int i = missing - 1;
                    missing > 0 && i < (set.isEmpty() ? prime.ring().size() : set.get(0));
                    i++) {
                open.push(Stream.concat(Stream.of(i), set.stream()).toList());
            }
        }
        return sets;
    }
}
