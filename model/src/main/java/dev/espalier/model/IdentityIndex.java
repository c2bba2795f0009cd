package dev.espalier.model;

import com.google.common.math.IntMath;
import java.math.RoundingMode;

/** Finds the place of an object in an array, by identity. It is one table of ints, open-addressed and at most half full. */
final class IdentityIndex {
    private static final int GOLDEN_RATIO = 0x9E3779B9;
    private static final int MOST_BITS = 30;

    private final Object[] nodes;
    /** An index plus 1, or 0 for a free slot. */
    private final int[] slots;

    private final int shift;

    /** Starts empty, with room for all of the array. */
    IdentityIndex(Object[] nodes) {
        this.nodes = nodes;
        int bits = Math.min(MOST_BITS, 1 + IntMath.log2(Math.max(1, nodes.length), RoundingMode.UP));
        slots = new int[1 << bits];
        shift = Integer.SIZE - bits;
    }

    /** Adds the object at an index. Returns that index, or else the one at which it was added before. */
    int add(int index) {
        int slot = slotOf(nodes[index]);
        if (slots[slot] == 0) {
            slots[slot] = index + 1;
        }
        return slots[slot] - 1;
    }

    /** Returns an object's index, or {@link Tree#NONE}. */
    int indexOf(Object node) {
        return slots[slotOf(node)] - 1;
    }

    private int slotOf(Object node) {
        int slot = (System.identityHashCode(node) * GOLDEN_RATIO) >>> shift;
        while (slots[slot] != 0 && nodes[slots[slot] - 1] != node) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
