package dev.espalier.model.reshape;

import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import dev.espalier.model.text.Numbers;
import java.util.BitSet;

/** Removes nodes from a tree. The lengths of merged edges are added, so the remaining nodes keep their distances. */
final class Pruning {
    private Pruning() {}

    /** Returns the tree without some subtrees. {@code dropped} must contain every node of them. */
    static <N> Tree<N> without(Tree<N> tree, BitSet dropped) {
        BitSet lostChild = new BitSet();
        dropped.stream().map(tree::parent).filter(parent -> parent != Tree.NONE).forEach(lostChild::set);
        return removeAndSimplify(tree, dropped, lostChild);
    }

    /** Removes {@code dropped}, and then each unnamed node that has lost a child and is left with one or none. */
    static <N> Tree<N> removeAndSimplify(Tree<N> tree, BitSet dropped, BitSet lostChild) {
        BitSet removed = (BitSet) dropped.clone();
        BitSet shrunk = (BitSet) lostChild.clone();
        BitSet bypassed = new BitSet();
        int[] childCounts = new int[tree.size()];
        for (int node = tree.size() - 1; node >= 0; node--) {
            if (!removed.get(node)
                    && shrunk.get(node)
                    && childCounts[node] < 2
                    && Support.name(tree, node).isEmpty()) {
                (childCounts[node] == 0 ? removed : bypassed).set(node);
            }
            int parent = tree.parent(node);
            if (parent != Tree.NONE && removed.get(node)) {
                shrunk.set(parent);
            } else if (parent != Tree.NONE) {
                childCounts[parent]++;
            }
        }
        if (removed.cardinality() == tree.size()) {
            throw new InputException("no node would be left; choose others");
        }
        return splice(tree, removed, bypassed, true);
    }

    /** Removes inner nodes, and the support values of their edges. Their children move to their parent. */
    static <N> Tree<N> contracted(Tree<N> tree, BitSet nodes) {
        BitSet inner = new BitSet();
        nodes.stream()
                .filter(node -> !tree.isLeaf(node) && tree.depth(node) > 0)
                .forEach(inner::set);
        return splice(tree, new BitSet(), inner, false);
    }

    /**
     * Leaves out {@code removed}, and joins the edges above and below each {@code bypassed} node. With {@code
     * sameSplit} both edges divide the leaves alike, so the better annotated one is kept; otherwise the lower one.
     */
    private static <N> Tree<N> splice(Tree<N> tree, BitSet removed, BitSet bypassed, boolean sameSplit) {
        TreeRebuilder<N> builder = new TreeRebuilder<>(tree, tree.size());
        int[] newIndex = new int[tree.size()];
        int[] edges = new int[tree.size()];
        double[] lengths = new double[tree.size()];
        for (int node = removed.nextClearBit(0); node < tree.size(); node = removed.nextClearBit(node + 1)) {
            int parent = tree.parent(node);
            boolean joined = parent != Tree.NONE && bypassed.get(parent);
            int newParent = parent == Tree.NONE ? Tree.NONE : newIndex[parent];
            lengths[node] = TreeRebuilder.sum(TreeRebuilder.length(tree, node), joined ? lengths[parent] : Double.NaN);
            edges[node] = joined && sameSplit && isBetterAnnotated(tree, edges[parent], node) ? edges[parent] : node;
            newIndex[node] = bypassed.get(node) ? newParent : builder.add(newParent, node, edges[node], lengths[node]);
        }
        return builder.build(null);
    }

    private static boolean isBetterAnnotated(Tree<?> tree, int upper, int lower) {
        double upperSupport = Numbers.parse(Support.of(tree, upper));
        double lowerSupport = Numbers.parse(Support.of(tree, lower));
        if (!tree.isLeaf(lower) && !(Double.isNaN(upperSupport) && Double.isNaN(lowerSupport))) {
            return upperSupport > lowerSupport || Double.isNaN(lowerSupport);
        }
        return hasEdgeStyle(tree, upper) && !hasEdgeStyle(tree, lower);
    }

    private static boolean hasEdgeStyle(Tree<?> tree, int node) {
        return tree.get(Attribute.EDGE_LABEL, node) != null
                || tree.get(Attribute.EDGE_COLOR, node) != null
                || tree.get(Attribute.EDGE_LINE, node) != null;
    }
}
