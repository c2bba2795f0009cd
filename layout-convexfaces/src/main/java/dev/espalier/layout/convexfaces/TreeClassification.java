package dev.espalier.layout.convexfaces;

import dev.espalier.model.Tree;
import java.util.stream.IntStream;

/**
 * Which of the paper's cases a tree falls in. A leg is an unbranched path to a node of degree 1, and a hub is a node of
 * degree 3 with no leg.
 *
 * @param root the node to use as root; none for a path
 * @param general whether a degree exceeds 3 or there are at least two hubs; otherwise the tree is a path, a rake or a
 *     triple rake
 * @param hubs the number of hubs; 0 if a degree exceeds 3
 */
record TreeClassification(int root, boolean general, int hubs) {
    /** Classifies a tree, and chooses the root as in section 4. A rake is rooted at one of its two ends. */
    static TreeClassification of(Tree<?> tree) {
        for (int node = 0; node < tree.size(); node++) {
            if (degree(tree, node) > 3) {
                return new TreeClassification(node, true, 0);
            }
        }
        int[] leavesBelow = new int[tree.size()];
        for (int node = tree.size() - 1; node > 0; node--) {
            leavesBelow[node] = Math.max(1, leavesBelow[node]);
            leavesBelow[tree.parent(node)] += leavesBelow[node];
        }
        int[] junctions = IntStream.range(0, tree.size())
                .filter(node -> degree(tree, node) == 3)
                .toArray();
        int[] hubs = IntStream.of(junctions)
                .filter(node -> legs(tree, leavesBelow, node) == 0)
                .toArray();
        if (hubs.length > 0) {
            return new TreeClassification(hubs[0], hubs.length > 1, hubs.length);
        }
        int endOfRake = IntStream.of(junctions)
                .filter(node -> legs(tree, leavesBelow, node) >= 2)
                .findFirst()
                .orElse(Tree.NONE);
        return new TreeClassification(endOfRake, false, 0);
    }

    private static int legs(Tree<?> tree, int[] leavesBelow, int node) {
        int ends = tree.leafCount() + (tree.subtreeSize(1) == tree.size() - 1 ? 1 : 0);
        int legs = node > 0 && ends - leavesBelow[node] == 1 ? 1 : 0;
        for (int child = node + 1; child != Tree.NONE; child = tree.nextSibling(child)) {
            legs += leavesBelow[child] == 1 ? 1 : 0;
        }
        return legs;
    }

    private static int degree(Tree<?> tree, int node) {
        return tree.childCount(node) + (node == 0 ? 0 : 1);
    }
}
