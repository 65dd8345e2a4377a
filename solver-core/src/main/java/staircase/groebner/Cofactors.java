package staircase.groebner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import staircase.control.Budget;
import staircase.control.Progress;
import staircase.number.Rational;
import staircase.poly.Polynomial;
import staircase.poly.Ring;

/**
 * Writes a member of an ideal in its generators. Buchberger's algorithm runs only until the member leaves no remainder.
 * Each polynomial on the way keeps how it came from earlier ones, and those recipes are unwound once, from the last.
 */
public final class Cofactors {
    /** The generators, the member, and then each polynomial made, which is the sum of its recipe times the earlier ones. */
    private final List<Polynomial> made;

    private final List<List<Polynomial>> recipes = new ArrayList<>();
    private final List<Polynomial> basis = new ArrayList<>();
    private final List<Integer> places = new ArrayList<>();
    private final PairSet pairs;
    private final Ring ring;
    private final Budget budget;
    private final Progress progress;

    private Cofactors(Polynomial member, List<Polynomial> generators, Budget budget, Progress progress) {
        made = new ArrayList<>(generators);
        made.add(member);
        ring = member.ring();
        this.budget = budget;
        this.progress = progress;
        pairs = new PairSet(progress);
    }

    /** One polynomial for each generator, such that the sum of the products is {@code member}; this is checked. */
    public static List<Polynomial> of(
            Polynomial member, List<Polynomial> generators, Budget budget, Progress progress) {
        LongDivision direct = LongDivision.of(member, generators, budget, progress);
        List<Polynomial> cofactors = direct.remainder().isZero()
                ? direct.quotients()
                : new Cofactors(member, generators, budget, progress).find(generators.size());
        if (!member.ring().sumOfProducts(cofactors, generators, progress).equals(member)) {
            throw new IllegalStateException("the cofactors do not give the member");
        }
        return cofactors;
    }

    private List<Polynomial> find(int generators) {
        IntStream.range(0, generators)
                .boxed()
                .sorted(Comparator.comparingInt(k -> made.get(k).degree()))
                .forEach(k -> extend(k, ring.one(), k, ring.zero()));
        int rest = reduce(generators, ring.one(), generators, ring.zero(), false);
        while (rest >= 0) {
            progress.begin("Finding cofactors");
            PairSet.Pair pair = Collections.min(pairs.pending(), Comparator.comparing(PairSet.Pair::lcm, ring.order()));
            pairs.pending().remove(pair);
            if (extend(
                    places.get(pair.first()),
                    LongDivision.raising(basis.get(pair.first()), pair.lcm()),
                    places.get(pair.second()),
                    LongDivision.raising(basis.get(pair.second()), pair.lcm()))) {
                rest = reduce(rest, ring.one(), rest, ring.zero(), false);
            }
        }
        return unwind(generators);
    }

    /** Adds the remainder of a f_i - b f_j to the basis, unless it is zero. */
    private boolean extend(int i, Polynomial a, int j, Polynomial b) {
        int place = reduce(i, a, j, b, true);
        if (place >= 0) {
            pairs.add(basis.size(), made.get(place).leadingMonomial());
            basis.add(made.get(place));
            places.add(place);
        }
        return place >= 0;
    }

    /** Records the remainder of a f_i - b f_j, monic if it is for the basis. Gives its place, or -1 for zero. */
    private int reduce(int i, Polynomial a, int j, Polynomial b, boolean forBasis) {
        LongDivision division =
                LongDivision.of(made.get(i).multiply(a).subtract(made.get(j).multiply(b)), basis, budget, progress);
        Polynomial remainder = division.remainder();
        if (forBasis && remainder.isZero()) {
            return -1;
        }
        List<Polynomial> recipe = new ArrayList<>(Collections.nCopies(made.size(), ring.zero()));
        for (int k = 0; k < basis.size(); k++) {
            recipe.set(places.get(k), division.quotients().get(k).negate());
        }
        recipe.set(i, recipe.get(i).add(a));
        recipe.set(j, recipe.get(j).subtract(b));
        Rational scale = forBasis ? ring.field().inverse(remainder.leadingCoefficient()) : Rational.ONE;
        recipes.add(recipe.stream().map(q -> q.scale(scale)).toList());
        made.add(remainder.scale(scale));
        return remainder.isZero() ? -1 : made.size() - 1;
    }

    /** The last polynomial made is 0, and is the member less a combination of the generators. */
    private List<Polynomial> unwind(int generators) {
        List<Polynomial> weights = new ArrayList<>(Collections.nCopies(made.size() - 1, ring.zero()));
        weights.add(ring.one().negate());
        for (int k = made.size() - 1; k > generators; k--) {
            progress.begin("Finding cofactors");
            Polynomial weight = weights.get(k);
            long words = weight.bits() / 32 + 1L;
            List<Polynomial> recipe = recipes.get(k - generators - 1);
            for (int j = 0; j < k; j++) {
                Polynomial q = recipe.get(j);
                budget.spend((long) weight.size() * q.size() * (60 + 20 * words * (words + q.bits() / 32)));
                weights.set(j, weights.get(j).add(weight.multiply(q)));
            }
        }
        return List.copyOf(weights.subList(0, generators));
    }
}
