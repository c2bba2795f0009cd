package dev.espalier.layout.convexfaces;

import dev.espalier.model.Tree;
import java.util.stream.IntStream;

/**
 * A tree as seen from any one node, its centre, which need be neither its root nor the root that the slopes hang from.
 * An edge keeps the name of its lower end in the tree.
 */
final class Viewpoint {
    private final int center;
    private final Tree<?> tree;

    /** By node: its neighbour on the way to the centre, and how many edges away that is. */
    private final int[] inner;

    private final int[] depths;

    Viewpoint(Tree<?> tree, int center) {
        this.tree = tree;
        this.center = center;
        inner = new int[tree.size()];
        depths = new int[tree.size()];
        inner[center] = Tree.NONE;
        for (int edge : outward()) {
            inner[far(edge)] = near(edge);
            depths[far(edge)] = depths[near(edge)] + 1;
        }
    }

    /** Returns the edges, each after those between it and the centre. */
    int[] outward() {
        return IntStream.concat(
                        IntStream.iterate(center, node -> node > 0, tree::parent),
                        IntStream.range(1, tree.size()).filter(edge -> !isReversed(edge)))
                .toArray();
    }

    /** Returns whether an edge leads away from the centre by going up. */
    boolean isReversed(int edge) {
        return edge <= center && center < tree.subtreeEnd(edge);
    }

    int near(int edge) {
        return isReversed(edge) ? edge : tree.parent(edge);
    }

    int far(int edge) {
        return isReversed(edge) ? tree.parent(edge) : edge;
    }

    int depth(int node) {
        return depths[node];
    }

    int maxDepth() {
        return IntStream.of(depths).max().orElseThrow();
    }

    /** Returns how many nodes lie beyond a node. */
    int descendants(int node) {
        if (node == center) {
            return tree.size() - 1;
        }
        return (isReversed(node) ? tree.size() - tree.subtreeSize(inner[node]) : tree.subtreeSize(node)) - 1;
    }
}
