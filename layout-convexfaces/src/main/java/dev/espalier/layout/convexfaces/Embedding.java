package dev.espalier.layout.convexfaces;

import com.google.common.primitives.Ints;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A tree with a circular order of the edges at each node, which can be rerooted at any node. Nodes keep their indices.
 * The order around a node is its parent and then its children.
 */
final class Embedding {
    final int[] parents;
    final int[] firstChild;
    final int[] nextSibling;

    /** All nodes, each after its parent, starting with the root. */
    int[] topDown;

    Embedding(Tree<?> tree) {
        int size = tree.size();
        parents = new int[size];
        firstChild = new int[size];
        nextSibling = new int[size];
        topDown = new int[size];
        for (int node = 0; node < size; node++) {
            parents[node] = tree.parent(node);
            firstChild[node] = tree.firstChild(node);
            nextSibling[node] = tree.nextSibling(node);
            topDown[node] = node;
        }
    }

    int root() {
        return topDown[0];
    }

    boolean isLeaf(int node) {
        return firstChild[node] == Tree.NONE;
    }

    /** Returns whether a node has two or more children. */
    boolean hasSeveralChildren(int node) {
        return firstChild[node] != Tree.NONE && nextSibling[firstChild[node]] != Tree.NONE;
    }

    int[] children(int node) {
        Progress.check();
        return IntStream.iterate(firstChild[node], child -> child != Tree.NONE, child -> nextSibling[child])
                .toArray();
    }

    void setChildren(int node, int[] children, int count) {
        firstChild[node] = count == 0 ? Tree.NONE : children[0];
        for (int i = 0; i < count; i++) {
            parents[children[i]] = node;
            nextSibling[children[i]] = i + 1 < count ? children[i + 1] : Tree.NONE;
        }
    }

    /** Reroots the tree, keeping the circular order at each node. Only the path between the two roots changes. */
    void reroot(int root) {
        if (root == root()) {
            return;
        }
        int[] path = IntStream.iterate(root, node -> node != Tree.NONE, node -> parents[node])
                .toArray();
        boolean[] onPath = new boolean[parents.length];
        for (int i = path.length - 1; i >= 0; i--) {
            int[] children = children(path[i]);
            int split = i == 0 ? Tree.NONE : Ints.indexOf(children, path[i - 1]);
            int[] oldParent = i + 1 < path.length ? new int[] {path[i + 1]} : new int[0];
            int[] rotated = i == 0
                    ? Ints.concat(oldParent, children)
                    : Ints.concat(
                            Arrays.copyOfRange(children, split + 1, children.length),
                            oldParent,
                            Arrays.copyOf(children, split));
            setChildren(path[i], rotated, rotated.length);
            onPath[path[i]] = true;
        }
        parents[root] = Tree.NONE;
        nextSibling[root] = Tree.NONE;
        int[] order = Arrays.copyOf(path, parents.length);
        int placed = path.length;
        for (int node : topDown) {
            if (!onPath[node]) {
                order[placed++] = node;
            }
        }
        topDown = order;
    }

    /** Returns the first leaf at or below a node. */
    int firstLeaf(int node) {
        int leaf = node;
        while (!isLeaf(leaf)) {
            leaf = firstChild[leaf];
        }
        return leaf;
    }

    /** Returns the root of the subtree that follows a leaf in preorder, or none after the last leaf. */
    int subtreeAfter(int leaf) {
        int node = leaf;
        while (nextSibling[node] == Tree.NONE && parents[node] != Tree.NONE) {
            node = parents[node];
        }
        return nextSibling[node];
    }
}
