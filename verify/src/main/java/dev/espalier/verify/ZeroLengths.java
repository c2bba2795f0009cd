package dev.espalier.verify;

import dev.espalier.model.Tree;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds the branches whose lengths in the data are negligible. Only those may be drawn with no depth. */
final class ZeroLengths {
    /** As a fraction of the longest path from a root to a leaf. Rounding errors are far smaller. */
    private static final double NEGLIGIBLE = 1e-6;

    private final BitSet zero = new BitSet();
    private final BitSet atRoot = new BitSet();

    ZeroLengths(Tree<?> tree) {
        double[] sums = new double[tree.hasLengths() ? tree.size() : 0];
        for (int root = 0; sums.length > 0 && root != Tree.NONE; root = tree.nextSibling(root)) {
            int end = tree.subtreeEnd(root);
            double longest = Math.max(Double.MIN_NORMAL, longestBranch(tree, root));
            double deepest = 0;
            for (int node = root + 1; node < end; node++) {
                sums[node] = sums[tree.parent(node)] + Math.abs(tree.length(node)) / longest;
                deepest = Math.max(deepest, sums[node]);
            }
            for (int node = root + 1; node < end; node++) {
                zero.set(node, Math.abs(tree.length(node)) / longest <= NEGLIGIBLE * deepest);
                atRoot.set(node, sums[node] <= NEGLIGIBLE * deepest);
            }
        }
    }

    /** Returns the largest absolute branch length below a root; 0 if there is none. */
    static double longestBranch(Tree<?> tree, int root) {
        return IntStream.range(root + 1, tree.subtreeEnd(root))
                .mapToDouble(node -> Math.abs(tree.length(node)))
                .max()
                .orElse(0);
    }

    /** Returns whether the branch above a node has a negligible length. */
    boolean isZero(int node) {
        return zero.get(node);
    }

    /** Returns whether the whole path from the root to a node has a negligible length. */
    boolean isAtRoot(int node) {
        return atRoot.get(node);
    }
}
