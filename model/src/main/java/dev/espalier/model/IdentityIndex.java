package dev.espalier.model;

import com.google.common.math.IntMath;
import java.math.RoundingMode;

/**
 * Finds the index of an object in an array, by identity. It is an open-addressed table of ints, at most half full.
 * Cache misses dominate its time, so each slot also stores part of the hash. That rejects most mismatches without
 * reading the array.
 */
final class IdentityIndex {
    private static final int GOLDEN_RATIO = 0x9E3779B9;
    private static final int MAX_BITS = 30;

    private final Object[] nodes;
    /** The low {@link #bits} hold an index plus 1, and the others the rest of the hash. A free slot is 0. */
    private final int[] slots;

    private final int bits;

    /** Creates an empty index with room for the whole array. */
    IdentityIndex(Object[] nodes) {
        this.nodes = nodes;
        bits = Math.min(MAX_BITS, 1 + IntMath.log2(Math.max(1, nodes.length), RoundingMode.UP));
        slots = new int[1 << bits];
    }

    static int hash(Object node) {
        return System.identityHashCode(node) * GOLDEN_RATIO;
    }

    /** Adds the object at an index. Returns that index, or the earlier one if the object was already added. */
    int add(int index, int hash) {
        int slot = slotOf(nodes[index], hash);
        if (slots[slot] == 0) {
            slots[slot] = (hash << bits) | (index + 1);
        }
        return indexIn(slots[slot]);
    }

    /** Returns an object's index, or {@link Tree#NONE}. */
    int indexOf(Object node) {
        return indexIn(slots[slotOf(node, hash(node))]);
    }

    private int indexIn(int entry) {
        return (entry & (slots.length - 1)) - 1;
    }

    private int slotOf(Object node, int hash) {
        int slot = hash >>> (Integer.SIZE - bits);
        for (int entry = slots[slot]; entry != 0; entry = slots[slot]) {
            if ((entry ^ (hash << bits)) >>> bits == 0 && nodes[indexIn(entry)] == node) {
                break;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
