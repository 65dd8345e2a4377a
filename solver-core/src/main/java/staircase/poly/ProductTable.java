package staircase.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import staircase.control.Progress;
import staircase.number.BigIntegers;
import staircase.number.Rational;

/**
 * A sum of products of integer polynomials, as a hash table of its terms. Exponents are packed into words, so that
 * multiplying monomials is adding words, and a coefficient is summed in one word until it outgrows it.
 */
final class ProductTable {
    /** A sum below 2^62 can take one more product of this many bits. */
    private static final int PRODUCT_BITS = 61;

    /** An integer polynomial laid out for one table. Its {@code words} hold if it has few enough bits. */
    private static final class Operand {
        final long[] keys;
        final BigInteger[] integers;
        final long[] words;
        int bits;

        Operand(int terms, int wordsOfKey) {
            keys = new long[terms * wordsOfKey];
            integers = new BigInteger[terms];
            words = new long[terms];
        }
    }

    private record Term(Monomial monomial, Rational coefficient) {}

    /** For each variable, where its exponent starts among the bits of a key, and its width there. */
    private final int[] offsets;

    private final int[] widths;
    private final int words;

    private final Progress progress;

    /** Term k has the key from {@code k * words} on, and the coefficient {@code small[k] + large[k]}. */
    private long[] keys = {};

    private long[] small = {};
    private @Nullable BigInteger[] large = {};
    private int size;

    /** Open addressing: a slot holds a term's index plus 1, or 0. */
    private int[] slots = {};

    /** @param degrees for each variable, a bound on its exponent in every term */
    private ProductTable(int[] degrees, Progress progress) {
        this.progress = progress;
        offsets = new int[degrees.length];
        widths = new int[degrees.length];
        int next = 0;
        for (int i = 0; i < degrees.length; i++) {
            widths[i] = BigIntegers.ceilLog2(degrees[i] + 1);
            // No exponent lies across two words, or on a sign bit.
            offsets[i] = next % 64 + widths[i] > 63 ? next + 64 - next % 64 : next;
            next = offsets[i] + widths[i];
        }
        words = next / 64 + 1;
    }

    /** The sum of {@code left[k] * right[k]}. */
    static Polynomial sum(Ring ring, List<Polynomial> left, List<Polynomial> right, Progress progress) {
        int[] degrees = new int[ring.size()];
        BigInteger[] own = new BigInteger[left.size()];
        BigInteger common = BigInteger.ONE;
        for (int k = 0; k < own.length; k++) {
            int[] first = left.get(k).degrees();
            int[] second = right.get(k).degrees();
            Arrays.setAll(degrees, i -> Math.max(degrees[i], first[i] + second[i]));
            own[k] = Rational.commonDenominator(right.get(k).coefficients());
            common = BigIntegers.lcm(
                    common,
                    own[k].multiply(Rational.commonDenominator(left.get(k).coefficients())));
        }
        ProductTable table = new ProductTable(degrees, progress);
        for (int k = 0; k < own.length; k++) {
            table.add(table.pack(left.get(k), common.divide(own[k])), table.pack(right.get(k), own[k]));
        }
        boolean whole = common.equals(BigInteger.ONE);
        List<Term> terms = new ArrayList<>();
        for (int k = 0; k < table.size; k++) {
            BigInteger sum = table.coefficient(k);
            if (sum.signum() != 0) {
                terms.add(new Term(
                        table.monomial(k), ring.field().of(whole ? Rational.of(sum) : Rational.of(sum, common))));
            }
        }
        return sorted(ring, terms);
    }

    /** The quotient of integer polynomials, the divisor primitive; null if it is not a polynomial. A quotient that grows longer than f is suspect, and is tested modulo a prime before it grows further. */
    static @Nullable Polynomial quotient(Polynomial f, Polynomial divisor, Progress progress) {
        int[] degrees = f.degrees();
        Monomial box = Monomial.of(degrees);
        Monomial needed = Monomial.of(divisor.degrees());
        if (!needed.divides(box)) {
            return null;
        }
        Monomial room = box.divide(needed);
        ProductTable rest = new ProductTable(degrees, progress);
        rest.addMultiple(new long[rest.words], 0, BigInteger.ONE, rest.pack(f, BigInteger.ONE));
        // Keys compare as in a lex order, and any monomial order will do.
        Operand by = rest.pack(divisor, BigInteger.ONE);
        int top = 0;
        for (int k = 1; k < divisor.size(); k++) {
            top = rest.compare(by.keys, k, top) > 0 ? k : top;
        }
        Monomial lead = divisor.monomial(top);
        PriorityQueue<Integer> waiting = new PriorityQueue<>((a, b) -> rest.compare(rest.keys, b, a));
        List<Term> terms = new ArrayList<>();
        long[] shift = new long[rest.words];
        for (int seen = 0; seen < rest.size || !waiting.isEmpty(); ) {
            while (seen < rest.size) {
                waiting.add(seen++);
            }
            int term = waiting.remove();
            BigInteger coefficient = rest.coefficient(term);
            if (coefficient.signum() == 0) {
                continue;
            }
            Monomial monomial = rest.monomial(term);
            BigInteger[] division = coefficient.divideAndRemainder(by.integers[top]);
            Monomial factor = monomial.divide(lead);
            if (division[1].signum() != 0
                    || !lead.divides(monomial)
                    || !factor.divides(room)
                    || (terms.size() == f.size() && !Images.mayDivide(f, divisor))) {
                return null;
            }
            terms.add(new Term(factor, Rational.of(division[0])));
            for (int w = 0; w < shift.length; w++) {
                shift[w] = rest.keys[term * rest.words + w] - by.keys[top * rest.words + w];
            }
            rest.addMultiple(shift, 0, division[0].negate(), by);
        }
        return sorted(f.ring(), terms);
    }

    private static Polynomial sorted(Ring ring, List<Term> terms) {
        terms.sort((a, b) -> ring.order().compare(b.monomial, a.monomial));
        List<Monomial> monomials = new ArrayList<>(terms.size());
        terms.forEach(term -> monomials.add(term.monomial));
        return Polynomial.ofSorted(ring, monomials, k -> terms.get(k).coefficient);
    }

    private Operand pack(Polynomial f, BigInteger denominator) {
        Operand packed = new Operand(f.size(), words);
        boolean whole = denominator.equals(BigInteger.ONE);
        for (int k = 0; k < f.size(); k++) {
            Monomial monomial = f.monomial(k);
            for (int i = 0; i < offsets.length; i++) {
                packed.keys[k * words + (offsets[i] >> 6)] |= (long) monomial.exponent(i) << (offsets[i] & 63);
            }
            BigInteger integer =
                    whole ? f.coefficient(k).numerator() : f.coefficient(k).scaledBy(denominator);
            packed.integers[k] = integer;
            packed.words[k] = integer.longValue();
            packed.bits = Math.max(packed.bits, integer.bitLength());
        }
        return packed;
    }

    private Monomial monomial(int term) {
        int[] exponents = new int[offsets.length];
        for (int i = 0; i < exponents.length; i++) {
            exponents[i] = (int) (keys[term * words + (offsets[i] >> 6)] >> (offsets[i] & 63)) & (1 << widths[i]) - 1;
        }
        return new Monomial(exponents);
    }

    private BigInteger coefficient(int term) {
        BigInteger spilt = large[term];
        return spilt == null ? BigInteger.valueOf(small[term]) : spilt.add(BigInteger.valueOf(small[term]));
    }

    private int compare(long[] packed, int a, int b) {
        int w = words - 1;
        while (w > 0 && packed[a * words + w] == packed[b * words + w]) {
            w--;
        }
        return Long.compare(packed[a * words + w], packed[b * words + w]);
    }

    private void add(Operand f, Operand g) {
        for (int k = 0; k < f.integers.length; k++) {
            addMultiple(f.keys, k * words, f.integers[k], g);
        }
    }

    /** Adds {@code g} times the term whose key starts at {@code shifts[from]}. */
    private void addMultiple(long[] shifts, int from, BigInteger factor, Operand g) {
        progress.worked(g.integers.length * (20 + (factor.bitLength() / 32 + 1L) * (g.bits / 32 + 1)));
        reserve(size + g.integers.length);
        boolean fits = factor.bitLength() + g.bits <= PRODUCT_BITS;
        long word = factor.longValue();
        for (int k = 0; k < g.integers.length; k++) {
            for (int w = 0; w < words; w++) {
                keys[size * words + w] = shifts[from + w] + g.keys[k * words + w];
            }
            int term = enter(size);
            size += term == size ? 1 : 0;
            if (fits) {
                long sum = small[term] + word * g.words[k];
                boolean full = sum >= 1L << 62 || sum <= -(1L << 62);
                small[term] = full ? 0 : sum;
                if (full) {
                    spill(term, BigInteger.valueOf(sum));
                }
            } else {
                spill(term, factor.multiply(g.integers[k]));
            }
        }
    }

    private void spill(int term, BigInteger value) {
        BigInteger before = large[term];
        large[term] = before == null ? value : before.add(value);
    }

    /** The term with the key of {@code candidate}, which becomes that term if there is none yet. */
    private int enter(int candidate) {
        long hash = 0;
        for (int w = 0; w < words; w++) {
            hash = (hash + keys[candidate * words + w]) * 0x9E3779B97F4A7C15L;
        }
        int mask = slots.length - 1;
        int slot = (int) (hash >>> 32) >>> Integer.numberOfLeadingZeros(mask);
        for (; slots[slot] != 0; slot = slot + 1 & mask) {
            if (compare(keys, slots[slot] - 1, candidate) == 0) {
                return slots[slot] - 1;
            }
        }
        slots[slot] = candidate + 1;
        return candidate;
    }

    private void reserve(int terms) {
        if (terms > small.length) {
            int capacity = 2 << BigIntegers.ceilLog2(terms);
            keys = Arrays.copyOf(keys, capacity * words);
            small = Arrays.copyOf(small, capacity);
            large = Arrays.copyOf(large, capacity);
            slots = new int[2 * capacity];
            for (int term = 0; term < size; term++) {
                enter(term);
            }
        }
    }
}
