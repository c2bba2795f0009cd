package dev.espalier.model.reshape;

import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import dev.espalier.model.text.Numbers;
import java.util.BitSet;

/** Takes nodes out of a tree. Lengths add up, so that what is left keeps its distances. */
final class Pruning {
    private Pruning() {}

    /** Returns the tree without some whole subtrees, which are given with all their nodes. */
    static <N> Tree<N> without(Tree<N> tree, BitSet dropped) {
        BitSet thinned = new BitSet();
        dropped.stream().map(tree::parent).filter(parent -> parent != Tree.NONE).forEach(thinned::set);
        return removeAndSimplify(tree, dropped, thinned);
    }

    /** Also takes out the unnamed nodes that have lost children and are left with one or none. */
    static <N> Tree<N> removeAndSimplify(Tree<N> tree, BitSet dropped, BitSet thinned) {
        BitSet gone = (BitSet) dropped.clone();
        BitSet lostSome = (BitSet) thinned.clone();
        BitSet passedThrough = new BitSet();
        int[] children = new int[tree.size()];
        for (int node = tree.size() - 1; node >= 0; node--) {
            if (!gone.get(node)
                    && lostSome.get(node)
                    && children[node] < 2
                    && Support.name(tree, node).isEmpty()) {
                (children[node] == 0 ? gone : passedThrough).set(node);
            }
            int parent = tree.parent(node);
            if (parent != Tree.NONE && gone.get(node)) {
                lostSome.set(parent);
            } else if (parent != Tree.NONE) {
                children[parent]++;
            }
        }
        if (gone.cardinality() == tree.size()) {
            throw new InputException("no node would be left; choose others");
        }
        return spliced(tree, gone, passedThrough, true);
    }

    /** Returns the tree without some inner nodes, whose children join their parent. Their edges' support goes with them. */
    static <N> Tree<N> contracted(Tree<N> tree, BitSet nodes) {
        BitSet inner = new BitSet();
        nodes.stream()
                .filter(node -> !tree.isLeaf(node) && tree.depth(node) > 0)
                .forEach(inner::set);
        return spliced(tree, new BitSet(), inner, false);
    }

    /** With {@code sameSplit}, the edges that become one stand for one split, and the one that says most of it stays. */
    private static <N> Tree<N> spliced(Tree<N> tree, BitSet gone, BitSet skipped, boolean sameSplit) {
        TreeRebuilder<N> draft = new TreeRebuilder<>(tree, tree.size());
        int[] placed = new int[tree.size()];
        int[] edges = new int[tree.size()];
        double[] lengths = new double[tree.size()];
        for (int node = gone.nextClearBit(0); node < tree.size(); node = gone.nextClearBit(node + 1)) {
            int parent = tree.parent(node);
            boolean joined = parent != Tree.NONE && skipped.get(parent);
            int above = parent == Tree.NONE ? Tree.NONE : placed[parent];
            lengths[node] = TreeRebuilder.sum(TreeRebuilder.length(tree, node), joined ? lengths[parent] : Double.NaN);
            edges[node] = joined && sameSplit && saysMore(tree, edges[parent], node) ? edges[parent] : node;
            placed[node] = skipped.get(node) ? above : draft.add(above, node, edges[node], lengths[node]);
        }
        return draft.build(null);
    }

    private static boolean saysMore(Tree<?> tree, int upper, int lower) {
        double above = Numbers.parse(Support.of(tree, upper));
        double below = Numbers.parse(Support.of(tree, lower));
        if (!tree.isLeaf(lower) && !(Double.isNaN(above) && Double.isNaN(below))) {
            return above > below || Double.isNaN(below);
        }
        return isMarked(tree, upper) && !isMarked(tree, lower);
    }

    private static boolean isMarked(Tree<?> tree, int node) {
        return tree.get(Attribute.EDGE_LABEL, node) != null
                || tree.get(Attribute.EDGE_COLOR, node) != null
                || tree.get(Attribute.EDGE_LINE, node) != null;
    }
}
