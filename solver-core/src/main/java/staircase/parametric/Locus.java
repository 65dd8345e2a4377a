package staircase.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.ideal.Ideal;
import staircase.ideal.Ideals;
import staircase.poly.ExactDivision;
import staircase.poly.Factors;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/**
 * The zeros of an ideal in the parameters at which none of {@code nonZero} vanishes, and at least one product of {@code
 * notAllZero} does not, unless there are none. All these factors are irreducible.
 */
record Locus(Ideal ideal, List<Polynomial> nonZero, List<List<Polynomial>> notAllZero) {
    Locus(Ideal ideal, List<Polynomial> nonZero) {
        this(ideal, nonZero, List.of());
    }

    /** The points of {@code cell} at which not all of {@code excluded} vanish, or all of it if there are none. */
    static Locus of(Cell cell, List<Polynomial> excluded) {
        return new Locus(
                cell.ideal(),
                cell.nonZero(),
                excluded.stream()
                        .sorted(Factors.SIMPLEST_FIRST)
                        .map(cell::factors)
                        .toList());
    }

    /** Whether there is no complex point. */
    boolean isEmpty() {
        Ideal rest = Zeros.avoiding(ideal, nonZero);
        return notAllZero.isEmpty()
                ? rest.isEverything()
                : notAllZero.stream()
                        .allMatch(product -> Zeros.avoiding(rest, product).isEverything());
    }

    Locus whereZero(List<Polynomial> equations) {
        return new Locus(ideal.plus(equations), nonZero, notAllZero);
    }

    Locus whereNonZero(Polynomial f) {
        return new Locus(ideal, Cell.with(nonZero, f), notAllZero);
    }

    /** Whether {@code f} vanishes nowhere here. */
    boolean avoids(Polynomial f) {
        if (ideal.contains(f)) {
            return false;
        }
        Polynomial rest = ideal.normalForm(nonZero.stream().reduce(f, ExactDivision::withoutPowers));
        return rest.isConstant()
                || (ideal.isFinite()
                                ? List.of(rest)
                                : Factors.distinct(rest, ideal.maker().progress()))
                        .stream()
                                .allMatch(g -> nonZero.contains(g)
                                        || whereZero(List.of(g)).isEmpty());
    }

    /** The same set, whose further ideals spend {@code budget}. */
    Locus within(Budget budget) {
        return new Locus(Zeros.within(ideal, budget), nonZero, notAllZero);
    }

    /** The same set without the inequations that follow from the others. */
    Locus tidied() {
        Ideal cheap = Zeros.within(ideal, Allowance.TIDYING.budget(ideal.maker().progress()));
        List<List<Polynomial>> products = needed(
                notAllZero,
                (product, others) -> !others.isEmpty()
                        && new Locus(cheap, nonZero, List.of(product))
                                .whereZero(others.stream().map(this::product).toList())
                                .isEmpty());
        List<Polynomial> shared = products.stream()
                .flatMap(List::stream)
                .filter(f -> products.stream().allMatch(product -> product.contains(f)))
                .toList();
        List<List<Polynomial>> own = products.stream()
                .map(product ->
                        product.stream().filter(f -> !shared.contains(f)).toList())
                .toList();
        List<List<Polynomial>> alternatives = own.contains(List.<Polynomial>of()) ? List.of() : own;
        return new Locus(
                ideal,
                needed(
                        Stream.concat(nonZero.stream(), shared.stream())
                                .sorted(Factors.SIMPLEST_FIRST)
                                .toList(),
                        (f, others) -> new Locus(cheap, others, alternatives)
                                .whereZero(List.of(f))
                                .isEmpty()),
                alternatives);
    }

    /** The conditions, without the equations that follow from the others. */
    Conditions conditions() {
        Ideals cheap = Ideals.proved(
                ideal.maker().progress(), Allowance.TIDYING.budget(ideal.maker().progress()));
        Ring ring = ideal.ring();
        List<Polynomial> zero = needed(
                ideal.basis().stream().sorted(Factors.SIMPLEST_FIRST).toList(),
                (f, others) -> others.size() >= ring.size() - ideal.dimension()
                        && new Locus(cheap.of(ring, others), nonZero, notAllZero)
                                .whereNonZero(f)
                                .isEmpty());
        return new Conditions(zero, nonZero, notAllZero);
    }

    Polynomial product(List<Polynomial> factors) {
        return factors.stream().reduce(ideal.ring().one(), Polynomial::multiply);
    }

    /** What remains after dropping, last first, each item that the others make redundant, while the budget lasts. */
    private static <T> List<T> needed(List<T> all, BiPredicate<T, List<T>> redundant) {
        List<T> kept = new ArrayList<>(all.stream().distinct().toList());
        try {
            for (int k = kept.size() - 1; k >= 0; k--) {
                List<T> others = new ArrayList<>(kept);
                kept = redundant.test(others.remove(k), others) ? others : kept;
            }
        } catch (Budget.Exhausted tooMuch) {
            // A redundant condition is still a true one.
        }
        return List.copyOf(kept);
    }
}
