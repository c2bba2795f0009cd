package dev.espalier.layout.convexfaces;

import com.google.common.primitives.Ints;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A tree with an order round each node, hung from any of them. Nodes keep their indices. Around a node come the
 * neighbour {@link #up} and then the list below.
 */
final class Embedding {
    final int[] up;
    final int[] first;
    final int[] next;

    /** Every node after the one it hangs from; the root first. */
    int[] topDown;

    Embedding(Tree<?> tree) {
        int size = tree.size();
        up = new int[size];
        first = new int[size];
        next = new int[size];
        topDown = new int[size];
        for (int node = 0; node < size; node++) {
            up[node] = tree.parent(node);
            first[node] = tree.firstChild(node);
            next[node] = tree.nextSibling(node);
            topDown[node] = node;
        }
    }

    int root() {
        return topDown[0];
    }

    boolean isLeaf(int node) {
        return first[node] == Tree.NONE;
    }

    /** Returns whether a node has two or more below it. */
    boolean branches(int node) {
        return first[node] != Tree.NONE && next[first[node]] != Tree.NONE;
    }

    int[] below(int node) {
        return IntStream.iterate(first[node], child -> child != Tree.NONE, child -> next[child])
                .toArray();
    }

    void setBelow(int node, int[] children, int count) {
        first[node] = count == 0 ? Tree.NONE : children[0];
        for (int i = 0; i < count; i++) {
            up[children[i]] = node;
            next[children[i]] = i + 1 < count ? children[i + 1] : Tree.NONE;
        }
    }

    /** Hangs the tree from another node, keeping the order round each. Only the path between the two roots changes. */
    void hangFrom(int root) {
        if (root == root()) {
            return;
        }
        int[] path = IntStream.iterate(root, node -> node != Tree.NONE, node -> up[node])
                .toArray();
        boolean[] onPath = new boolean[up.length];
        for (int i = path.length - 1; i >= 0; i--) {
            int[] children = below(path[i]);
            int split = i == 0 ? Tree.NONE : Ints.indexOf(children, path[i - 1]);
            int[] oldParent = i + 1 < path.length ? new int[] {path[i + 1]} : new int[0];
            int[] turned = i == 0
                    ? Ints.concat(oldParent, children)
                    : Ints.concat(
                            Arrays.copyOfRange(children, split + 1, children.length),
                            oldParent,
                            Arrays.copyOf(children, split));
            setBelow(path[i], turned, turned.length);
            onPath[path[i]] = true;
        }
        up[root] = Tree.NONE;
        next[root] = Tree.NONE;
        int[] order = Arrays.copyOf(path, up.length);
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
            leaf = first[leaf];
        }
        return leaf;
    }

    /** Returns the top of the subtree that follows a leaf, or none after the last leaf. */
    int after(int leaf) {
        int node = leaf;
        while (next[node] == Tree.NONE && up[node] != Tree.NONE) {
            node = up[node];
        }
        return next[node];
    }
}
