package staircase.groebner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import staircase.control.Progress;
import staircase.poly.Monomial;

/** The critical pairs of a growing basis that Gebauer and Möller's criteria cannot discard. */
public final class PairSet {
    /** Two elements, by the numbers under which they were added, and the lcm of their leading monomials. */
    public record Pair(int first, int second, Monomial lcm, long mask) {}

    /** A basis element that no later one has made redundant. */
    record Element(int number, Monomial leading, long mask) {}

    private final Progress progress;
    private final List<Element> active = new ArrayList<>();
    private final List<Pair> pairs = new ArrayList<>();

    /** The exponents of each element's leading monomial, by its number. */
    private int[][] leading = new int[0][];

    public PairSet(Progress progress) {
        this.progress = progress;
    }

    /** Bits for small thresholds on the exponents: a divisor's mask is a subset of its multiple's. */
    static long mask(Monomial monomial) {
        int each = Math.max(1, Math.min(16, 64 / Math.max(1, monomial.size())));
        long mask = 0;
        for (int i = 0; i < monomial.size(); i++) {
            mask |= ((1L << Math.min(each, monomial.exponent(i))) - 1) << (i * each % 64);
        }
        return mask;
    }

    /** Adds an element whose leading monomial no earlier one divides. */
    public void add(int number, Monomial lead) {
        progress.worked(10L * pairs.size());
        long mask = mask(lead);
        if (leading.length <= number) {
            leading = Arrays.copyOf(leading, 2 * number + 2);
        }
        int[] exponents = lead.exponents();
        leading[number] = exponents;
        remove(
                pairs,
                pair -> (mask & ~pair.mask) == 0
                        && lead.divides(pair.lcm)
                        && lcmDegree(exponents, leading[pair.first]) < pair.lcm.degree()
                        && lcmDegree(exponents, leading[pair.second]) < pair.lcm.degree());
        addPairs(number, lead, mask);
        remove(active, old -> (mask & ~old.mask) == 0 && lead.divides(old.leading));
        active.add(new Element(number, lead, mask));
        if (lead.isOne()) {
            pairs.clear();
        }
    }

    /** Pairs a new element with those active ones whose lcm with it is minimal. */
    private void addPairs(int number, Monomial lead, long mask) {
        Element[] others = active.toArray(new Element[0]);
        int[] exponents = leading[number];
        // Among equal lcms a coprime pair comes first: it discards the others, and is then discarded itself.
        long[] ranked = new long[others.length];
        for (int k = 0; k < others.length; k++) {
            long degree = lcmDegree(exponents, leading[others[k].number]);
            ranked[k] = (2 * degree + (degree == lead.degree() + others[k].leading.degree() ? 0 : 1)) << 31 | k;
        }
        Arrays.sort(ranked);
        int[][] minimal = new int[others.length][];
        long[] masks = new long[others.length];
        int count = 0;
        for (long key : ranked) {
            Element other = others[(int) key & Integer.MAX_VALUE];
            int[] theirs = leading[other.number];
            long outside = ~(mask | other.mask);
            int k = 0;
            while (k < count && ((masks[k] & outside) != 0 || !dividesLcm(minimal[k], exponents, theirs))) {
                k++;
            }
            progress.worked(4L * (k + exponents.length));
            if (k == count) {
                minimal[count] = theirs;
                masks[count++] = other.mask;
                if ((key >> 31 & 1) != 0) {
                    pairs.add(new Pair(other.number, number, lead.lcm(other.leading), ~outside));
                }
            }
        }
    }

    private static int lcmDegree(int[] a, int[] b) {
        int degree = 0;
        for (int i = 0; i < a.length; i++) {
            degree += a[i] - ((a[i] - b[i]) & (a[i] - b[i]) >> 31);
        }
        return degree;
    }

    private static boolean dividesLcm(int[] divisor, int[] a, int[] b) {
        for (int i = 0; i < a.length; i++) {
            if (((a[i] - divisor[i]) & (b[i] - divisor[i])) < 0) {
                return false;
            }
        }
        return true;
    }

    /** {@link List#removeIf} in linear time, which TeaVM's is not. */
    private static <T> void remove(List<T> list, Predicate<T> unwanted) {
        int kept = 0;
        int size = list.size();
        for (int k = 0; k < size; k++) {
            T item = list.get(k);
            if (!unwanted.test(item) && kept++ < k) {
                list.set(kept - 1, item);
            }
        }
        while (size > kept) {
            list.remove(--size);
        }
    }

    List<Element> active() {
        return active;
    }

    /** The pairs still to be treated. Remove from the list those that are taken. */
    public List<Pair> pending() {
        return pairs;
    }

    /** The least degree of a pending pair, or the largest integer if there is none. */
    int lowestDegree() {
        return pairs.stream().mapToInt(pair -> pair.lcm.degree()).min().orElse(Integer.MAX_VALUE);
    }

    /** Removes the pending pairs of one degree, and gives them. */
    List<Pair> take(int degree) {
        List<Pair> taken = new ArrayList<>();
        remove(pairs, pair -> pair.lcm.degree() == degree && taken.add(pair));
        return taken;
    }
}
