package staircase.points;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A hash table of indices into arrays that its user holds: it finds the first index that had a given key. */
final class KeyIndex {
    /** Each slot holds the high half of a hash, then its index plus one. An empty slot is zero. */
    private long[] slots;

    private int size;

    KeyIndex(int expected) {
        slots = new long[Integer.highestOneBit(Math.max(8, expected + expected / 2)) * 2];
    }

    /** The earlier index with this hash that {@code hasSameKey}; if there is none, {@code index}, which is added. */
    int firstLike(long hash, int index, IntPredicate hasSameKey) {
        int tag = (int) (hash >>> 32);
        int slot = tag & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if ((int) (slots[slot] >>> 32) == tag && hasSameKey.test((int) slots[slot] - 1)) {
                return (int) slots[slot] - 1;
            }
        }
        slots[slot] = (long) tag << 32 | (index + 1);
        if (++size > slots.length - slots.length / 4) {
            grow();
        }
        return index;
    }

    void clear() {
        Arrays.fill(slots, 0);
        size = 0;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> 32) & (slots.length - 1);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }
}
