package dev.espalier.layout.convexfaces;

import dev.espalier.model.Tree;
import java.util.stream.IntStream;

/**
 * A tree as seen from a chosen centre node, which need not be its root or the root of the embedding. An edge is still
 * identified by its lower end in the original tree.
 */
final class CenteredTree {
    private final int center;
    private final Tree<?> tree;

    /** For each node, its neighbour toward the centre, and its distance from the centre in edges. */
    private final int[] inner;

    private final int[] depths;

    CenteredTree(Tree<?> tree, int center) {
        this.tree = tree;
        this.center = center;
        inner = new int[tree.size()];
        depths = new int[tree.size()];
        inner[center] = Tree.NONE;
        for (int edge : outward()) {
            inner[outerEnd(edge)] = innerEnd(edge);
            depths[outerEnd(edge)] = depths[innerEnd(edge)] + 1;
        }
    }

    /** Returns the edges from the centre outward: each comes after those between it and the centre. */
    int[] outward() {
        return IntStream.concat(
                        IntStream.iterate(center, node -> node > 0, tree::parent),
                        IntStream.range(1, tree.size()).filter(edge -> !isReversed(edge)))
                .toArray();
    }

    /** Returns whether an edge is on the path from the centre to the root, so that outward is up. */
    boolean isReversed(int edge) {
        return edge <= center && center < tree.subtreeEnd(edge);
    }

    int innerEnd(int edge) {
        return isReversed(edge) ? edge : tree.parent(edge);
    }

    int outerEnd(int edge) {
        return isReversed(edge) ? tree.parent(edge) : edge;
    }

    int depth(int node) {
        return depths[node];
    }

    int maxDepth() {
        return IntStream.of(depths).max().orElseThrow();
    }

    /** Returns the number of a node's descendants when the centre is taken as the root. */
    int descendants(int node) {
        if (node == center) {
            return tree.size() - 1;
        }
        return (isReversed(node) ? tree.size() - tree.subtreeSize(inner[node]) : tree.subtreeSize(node)) - 1;
    }
}
