package dev.espalier.model.internal;

import dev.espalier.model.Tree;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Operations on sets of node indices. */
public final class NodeSets {
    private NodeSets() {}

    /** Returns the nodes that pass a test. */
    public static BitSet where(Tree<?> tree, IntPredicate test) {
        BitSet found = new BitSet();
        IntStream.range(0, tree.size()).filter(test).forEach(found::set);
        return found;
    }

    /** Returns the lowest common ancestor of a non-empty set, or {@link Tree#NONE} if it spans several trees. */
    public static int commonAncestor(Tree<?> tree, BitSet nodes) {
        int ancestor = nodes.nextSetBit(0);
        while (ancestor != Tree.NONE && tree.subtreeEnd(ancestor) < nodes.length()) {
            ancestor = tree.parent(ancestor);
        }
        return ancestor;
    }

    /** Returns the given nodes and all their descendants. */
    public static BitSet withDescendants(Tree<?> tree, BitSet tops) {
        BitSet all = new BitSet();
        for (int top = tops.nextSetBit(0); top >= 0; top = tops.nextSetBit(tree.subtreeEnd(top))) {
            all.set(top, tree.subtreeEnd(top));
        }
        return all;
    }
}
