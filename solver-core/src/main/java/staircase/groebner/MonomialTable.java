package staircase.groebner;

import java.util.Arrays;
import staircase.number.SeededRandom;
import staircase.poly.Monomial;

/** Numbers the monomials of one computation, so that a product is found by adding two keys and probing a table. */
final class MonomialTable {
    // A key is a weighted sum of exponents. With few variables the weights give each a bit field, so that below
    // exactDegree equal keys mean equal monomials; otherwise exponents are compared as well.
    private final long[] weights;
    private final int exactDegree;

    private Monomial[] monomials = new Monomial[64];
    private long[] keys = new long[64];
    private int[] degrees = new int[64];
    private int size;

    /** Open addressing: 0 for a free slot, else 1 more than a monomial's number. */
    private int[] slots = new int[256];

    MonomialTable(int variables) {
        int bits = Math.min(30, 64 / Math.max(1, variables));
        exactDegree = bits >= 4 ? 1 << bits : 0;
        SeededRandom random = new SeededRandom(1);
        weights = new long[variables];
        for (int i = 0; i < variables; i++) {
            weights[i] = bits >= 4 ? 1L << (bits * i) : random.nextLong();
        }
    }

    int size() {
        return size;
    }

    Monomial get(int number) {
        return monomials[number];
    }

    int numberOf(Monomial monomial) {
        long key = keyOf(monomial);
        int slot = home(key);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if (keys[slots[slot] - 1] == key && monomials[slots[slot] - 1].equals(monomial)) {
                return slots[slot] - 1;
            }
        }
        return insert(slot, key, monomial);
    }

    /** The numbers of {@code factor} times each of {@code terms}. */
    int[] products(Monomial factor, int[] terms) {
        long factorKey = keyOf(factor);
        int factorDegree = factor.degree();
        int[] products = new int[terms.length];
        for (int k = 0; k < terms.length; k++) {
            int term = terms[k];
            long key = factorKey + keys[term];
            int degree = factorDegree + degrees[term];
            int slot = home(key);
            int found = slots[slot] - 1;
            while (found >= 0
                    && !(keys[found] == key
                            && degrees[found] == degree
                            && (degree < exactDegree || isProduct(monomials[found], factor, monomials[term])))) {
                slot = (slot + 1) & (slots.length - 1);
                found = slots[slot] - 1;
            }
            products[k] = found >= 0 ? found : insert(slot, key, factor.multiply(monomials[term]));
        }
        return products;
    }

    private static boolean isProduct(Monomial product, Monomial a, Monomial b) {
        for (int i = 0; i < product.size(); i++) {
            if (product.exponent(i) != a.exponent(i) + b.exponent(i)) {
                return false;
            }
        }
        return true;
    }

    private long keyOf(Monomial monomial) {
        long key = 0;
        for (int i = 0; i < weights.length; i++) {
            key += weights[i] * monomial.exponent(i);
        }
        return key;
    }

    private int home(long key) {
        return (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & (slots.length - 1);
    }

    private int insert(int slot, long key, Monomial monomial) {
        monomials[size] = monomial;
        keys[size] = key;
        degrees[size] = monomial.degree();
        slots[slot] = ++size;
        if (size == keys.length) {
            grow();
        }
        return size - 1;
    }

    private void grow() {
        monomials = Arrays.copyOf(monomials, 2 * size);
        keys = Arrays.copyOf(keys, 2 * size);
        degrees = Arrays.copyOf(degrees, 2 * size);
        slots = new int[8 * size];
        for (int number = 0; number < size; number++) {
            int slot = home(keys[number]);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = number + 1;
        }
    }
}
