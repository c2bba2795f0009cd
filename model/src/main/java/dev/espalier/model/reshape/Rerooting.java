package dev.espalier.model.reshape;

import com.google.common.primitives.Doubles;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Hangs trees from new roots. The edges on the way to the old root turn round, and each takes along what belongs to it;
 * see Czech, Huerta-Cepas and Stamatakis, <i>A Critical Review on the Use of Support Values in Tree Viewers and
 * Bioinformatics Toolkits</i>. The leaves keep their order round the tree.
 */
final class Rerooting {
    private Rerooting() {}

    /** Roots each tree at its cut, if it has one. */
    static <N> Tree<N> at(Tree<N> tree, IntFunction<@Nullable Cut> cutOfRoot, N newRoot) {
        TreeRebuilder<N> draft = new TreeRebuilder<>(tree, tree.size() + tree.rootCount());
        BitSet oldRoots = new BitSet();
        for (int root = 0; root != Tree.NONE; root = tree.nextSibling(root)) {
            Cut cut = cutOfRoot.apply(root);
            if (cut == null) {
                draft.addAll(Tree.NONE, root, tree.subtreeEnd(root));
            } else {
                oldRoots.set(turn(tree, cut, draft));
            }
        }
        // The old root has lost a child, like a node above one that was dropped.
        return Pruning.removeAndSimplify(draft.build(newRoot), new BitSet(), oldRoots)
                .withProperty(Attribute.LEAST_AGE, 0.0);
    }

    /** Returns the new index of the old root. */
    private static <N> int turn(Tree<N> tree, Cut cut, TreeRebuilder<N> draft) {
        double whole = TreeRebuilder.length(tree, cut.below);
        double lower = TreeRebuilder.round(cut.share * whole);
        int root = draft.add(Tree.NONE, Tree.NONE, Tree.NONE, Double.NaN);
        draft.addAll(draft.add(root, cut.below, cut.below, lower), cut.below + 1, tree.subtreeEnd(cut.below));
        int steps = tree.depth(cut.below);
        int[] path = new int[steps + 1];
        int[] placed = new int[steps + 1];
        path[0] = cut.below;
        placed[0] = root;
        // Round each node come its later children, its former parent, and then its earlier children.
        for (int step = 1; step <= steps; step++) {
            int child = path[step - 1];
            path[step] = tree.parent(child);
            double length =
                    step == 1 ? TreeRebuilder.round((1 - cut.share) * whole) : TreeRebuilder.length(tree, child);
            placed[step] = draft.add(placed[step - 1], path[step], child, length);
            draft.addAll(placed[step], tree.subtreeEnd(child), tree.subtreeEnd(path[step]));
        }
        for (int step = steps; step >= 1; step--) {
            draft.addAll(placed[step], path[step] + 1, path[step - 1]);
        }
        return placed[steps];
    }

    /** Returns, for each root, the middle of the longest path between two leaves; null if its tree has only one leaf. */
    static IntFunction<@Nullable Cut> midpoints(Tree<?> tree) {
        IntToDoubleFunction length = tree.hasLengths() ? tree::length : node -> 1;
        double[] reach = new double[tree.size()];
        int[] furthest = new int[tree.size()];
        return root -> {
            int end = tree.subtreeEnd(root);
            Arrays.fill(furthest, root, end, Tree.NONE);
            double longest = Double.NEGATIVE_INFINITY;
            int start = Tree.NONE;
            int turn = Tree.NONE;
            for (int node = end - 1; node > root; node--) {
                int parent = tree.parent(node);
                int leaf = tree.isLeaf(node) ? node : furthest[node];
                double own = reach[node] + length.applyAsDouble(node);
                boolean first = furthest[parent] == Tree.NONE;
                if (!first && own + reach[parent] >= longest) {
                    longest = own + reach[parent];
                    start = own >= reach[parent] ? leaf : furthest[parent];
                    turn = parent;
                }
                if (first || own >= reach[parent]) {
                    reach[parent] = own;
                    furthest[parent] = leaf;
                }
            }
            return start == Tree.NONE ? null : climb(tree, length, start, turn, longest / 2);
        };
    }

    private static Cut climb(Tree<?> tree, IntToDoubleFunction length, int leaf, int top, double distance) {
        int node = leaf;
        double left = distance;
        while (left > length.applyAsDouble(node) && tree.parent(node) != top) {
            left -= length.applyAsDouble(node);
            node = tree.parent(node);
        }
        double edge = length.applyAsDouble(node);
        return new Cut(node, edge > 0 ? Doubles.constrainToRange(left / edge, 0, 1) : 0.5);
    }

    /** A place on the edge above a node, a share of the way up. */
    record Cut(int below, double share) {}
}
