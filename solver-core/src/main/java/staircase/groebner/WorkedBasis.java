package staircase.groebner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.control.Allowance;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.poly.Monomial;
import staircase.poly.Polynomial;

/**
 * A run of Buchberger's algorithm as it is taught, with every pair kept for showing (Cox, Little and O'Shea, Sections
 * 2.7 and 2.10). Remainders join as they are, and are not made monic.
 *
 * @param polynomials the generators, followed by the remainders that were not zero
 * @param turns every pair of them, in the order taken
 * @param open the pairs that were left after the chosen ones
 * @param reduced the reduced basis
 */
public record WorkedBasis(List<Polynomial> polynomials, List<Turn> turns, List<Pair> open, List<Polynomial> reduced) {
    // About what a reader will follow.
    private static final int MOST_DIVISIONS = 60;
    private static final int MOST_POLYNOMIALS = 30;
    private static final int MOST_TERMS = 60;
    private static final int MOST_BITS = 300;

    /** Two polynomials by their places, the earlier first. */
    public record Pair(int first, int second) {
        public static Pair of(int i, int j) {
            return new Pair(Math.min(i, j), Math.max(i, j));
        }
    }

    /** What became of a pair. */
    public sealed interface Turn {
        Pair pair();
    }

    /** The S-polynomial, {@code left} times the first less {@code right} times the second, was divided by all so far. */
    public record Divided(Pair pair, Polynomial left, Polynomial right, LongDivision division) implements Turn {}

    /**
     * A pair that needs no division.
     *
     * @param third a polynomial whose leading monomial divides the lcm, and whose pairs with both are done; or -1 if the
     *     leading monomials are coprime
     */
    public record Skipped(Pair pair, Monomial lcm, int third) implements Turn {}

    /** A pair was chosen that is done already, or whose polynomials are not there yet. */
    public static final class NotOpen extends RuntimeException {
        private static final long serialVersionUID = 1;

        /** Its place among the chosen pairs. */
        public final int choice;

        NotOpen(int choice) {
            this.choice = choice;
        }
    }

    /**
     * The run on generators that are not zero, for their ring's order; nothing if it is too long to read. The chosen
     * pairs are divided first. The rest go in the order in which they arise, as by hand, or by the smallest lcm if that
     * run is too long.
     */
    public static Optional<WorkedBasis> of(List<Polynomial> generators, List<Pair> chosen) {
        return Budget.UNLIMITED
                .attempt(Allowance.WORKED_BASIS.work(), budget -> run(generators, chosen, false, budget))
                .or(() -> Budget.UNLIMITED.attempt(
                        Allowance.WORKED_BASIS.work(), budget -> run(generators, chosen, true, budget)));
    }

    private static WorkedBasis run(List<Polynomial> generators, List<Pair> chosen, boolean byLcm, Budget budget) {
        List<Polynomial> all = new ArrayList<>();
        List<Pair> pending = new ArrayList<>();
        generators.forEach(f -> join(f, all, pending));
        List<Turn> turns = new ArrayList<>();
        for (Pair pair : chosen) {
            if (!pending.remove(pair)) {
                throw new NotOpen(turns.size());
            }
            turns.add(divide(pair, all, pending, budget));
        }
        List<Pair> open = List.copyOf(pending);
        for (int divisions = 0; !pending.isEmpty(); ) {
            Pair pair = byLcm
                    ? Collections.min(
                            pending,
                            Comparator.comparing(
                                    p -> lcm(p, all), all.get(0).ring().order()))
                    : pending.get(0);
            pending.remove(pair);
            Turn turn = skip(pair, all, pending).orElseGet(() -> divide(pair, all, pending, budget));
            turns.add(turn);
            if (turn instanceof Divided && ++divisions > MOST_DIVISIONS) {
                throw new Budget.Exhausted();
            }
        }
        return new WorkedBasis(all, turns, open, Buchberger.reduce(all, budget));
    }

    private static void join(Polynomial f, List<Polynomial> all, List<Pair> pending) {
        if (all.size() == MOST_POLYNOMIALS || f.size() > MOST_TERMS || f.bits() > MOST_BITS) {
            throw new Budget.Exhausted();
        }
        IntStream.range(0, all.size()).forEach(k -> pending.add(new Pair(k, all.size())));
        all.add(f);
    }

    private static Monomial lcm(Pair pair, List<Polynomial> all) {
        return all.get(pair.first())
                .leadingMonomial()
                .lcm(all.get(pair.second()).leadingMonomial());
    }

    private static Optional<Turn> skip(Pair pair, List<Polynomial> all, List<Pair> pending) {
        Monomial lcm = lcm(pair, all);
        if (all.get(pair.first())
                .leadingMonomial()
                .isCoprimeTo(all.get(pair.second()).leadingMonomial())) {
            return Optional.of(new Skipped(pair, lcm, -1));
        }
        for (int k = 0; k < all.size(); k++) {
            if (k != pair.first()
                    && k != pair.second()
                    && all.get(k).leadingMonomial().divides(lcm)
                    && !pending.contains(Pair.of(k, pair.first()))
                    && !pending.contains(Pair.of(k, pair.second()))) {
                return Optional.of(new Skipped(pair, lcm, k));
            }
        }
        return Optional.empty();
    }

    private static Turn divide(Pair pair, List<Polynomial> all, List<Pair> pending, Budget budget) {
        Polynomial f = all.get(pair.first());
        Polynomial g = all.get(pair.second());
        Polynomial left = LongDivision.raising(f, lcm(pair, all));
        Polynomial right = LongDivision.raising(g, lcm(pair, all));
        LongDivision division =
                LongDivision.of(left.multiply(f).subtract(right.multiply(g)), all, budget, Progress.NONE);
        if (!division.remainder().isZero()) {
            join(division.remainder(), all, pending);
        }
        return new Divided(pair, left, right, division);
    }
}
