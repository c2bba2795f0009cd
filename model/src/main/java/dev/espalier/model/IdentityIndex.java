package dev.espalier.model;

import com.google.common.math.IntMath;
import java.math.RoundingMode;

/**
 * Finds the place of an object in an array, by identity. It is one table of ints, open-addressed and at most half full. Its
 * time goes to waiting for memory, so a slot's spare bits hold part of the hash, which tells most strangers apart unseen.
 */
final class IdentityIndex {
    private static final int GOLDEN_RATIO = 0x9E3779B9;
    private static final int MOST_BITS = 30;

    private final Object[] nodes;
    /** An index plus 1 in the bits that number a slot, and the rest of the hash above them; 0 for a free slot. */
    private final int[] slots;

    private final int bits;

    /** Starts empty, with room for all of the array. */
    IdentityIndex(Object[] nodes) {
        this.nodes = nodes;
        bits = Math.min(MOST_BITS, 1 + IntMath.log2(Math.max(1, nodes.length), RoundingMode.UP));
        slots = new int[1 << bits];
    }

    static int hash(Object node) {
        return System.identityHashCode(node) * GOLDEN_RATIO;
    }

    /** Adds the object at an index. Returns that index, or else the one at which it was added before. */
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
