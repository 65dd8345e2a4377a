package staircase.eliminant;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import staircase.poly.Monomial;
import staircase.poly.Univariate;

/** A growing basis with its pairs, which are taken smallest first (Principle 7.1), and the two criteria on them. */
final class Pairs {
    /** The positions of two elements, with the lcm of their leading monomials. */
    record Pair(int first, int second, Monomial lcm) {}

    /** Principle 7.1 (i) and (ii): the order in which to list elements and to try them as reducers. */
    static final Comparator<Element> SMALLEST_FIRST = Comparator.comparing(Element::monomial, Element::compare)
            .thenComparingInt(f -> f.coefficient().degree());

    private final List<Element> elements = new ArrayList<>();
    private final List<BitSet> treated = new ArrayList<>();
    private final PriorityQueue<Pair> waiting = new PriorityQueue<>(Comparator.comparing(Pair::lcm, Element::compare)
            .thenComparingInt(this::leadingDegrees)
            .thenComparingInt(Pair::second)
            .thenComparingInt(Pair::first));

    private int leadingDegrees(Pair pair) {
        return first(pair).coefficient().degree() + second(pair).coefficient().degree();
    }

    void add(Element f) {
        elements.add(f);
        treated.add(new BitSet());
        for (int k = 0; k < elements.size() - 1; k++) {
            waiting.add(
                    new Pair(k, elements.size() - 1, elements.get(k).monomial().lcm(f.monomial())));
        }
    }

    List<Element> sorted() {
        return elements.stream().sorted(SMALLEST_FIRST).toList();
    }

    int waiting() {
        return waiting.size();
    }

    /** Takes the next pair, which the caller must deal with before it takes another. */
    Pair take() {
        Pair pair = waiting.remove();
        treated.get(pair.first).set(pair.second);
        treated.get(pair.second).set(pair.first);
        return pair;
    }

    Element first(Pair pair) {
        return elements.get(pair.first);
    }

    Element second(Pair pair) {
        return elements.get(pair.second);
    }

    /** The multiplier of the coprime criterion (Corollary 3.7), if that applies. */
    Optional<Univariate> coprime(Pair pair) {
        return first(pair).monomial().isCoprimeTo(second(pair).monomial())
                ? Optional.of(first(pair).coefficient().gcd(second(pair).coefficient()))
                : Optional.empty();
    }

    /**
     * The multipliers of the triangular identities (Lemma 3.8) that apply, lowest degree first. The paper allows each
     * triplet once, which lets pairs justify each other in a circle; here both other pairs must have been dealt with.
     */
    List<Univariate> triangular(Pair pair) {
        BitSet thirds = (BitSet) treated.get(pair.first).clone();
        thirds.and(treated.get(pair.second));
        List<Univariate> multipliers = new ArrayList<>();
        for (int k = thirds.nextSetBit(0); k >= 0; k = thirds.nextSetBit(k + 1)) {
            if (elements.get(k).monomial().divides(pair.lcm)) {
                Univariate lead = elements.get(k).coefficient();
                if (lead.degree() == 0) {
                    return List.of(lead);
                }
                Univariate overFirst =
                        Multipliers.of(first(pair).coefficient(), lead).own();
                multipliers.add(overFirst.gcd(
                        Multipliers.of(second(pair).coefficient(), lead).own()));
            }
        }
        multipliers.sort(Comparator.comparingInt(Univariate::degree));
        return multipliers;
    }
}
