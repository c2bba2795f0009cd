package dev.espalier.model;

/** The shape of a forest in preorder: a parent comes before its children, and a subtree is a range. */
final class Topology {
    final int[] parent;
    final int[] end;
    final int[] depth;
    final int rootCount;
    final int leafCount;
    final int height;

    /** Takes ownership of an array of parents, which must be in preorder. */
    Topology(int[] parent) {
        this.parent = parent;
        int size = parent.length;
        end = new int[size];
        depth = new int[size];
        int roots = 0;
        int deepest = 0;
        for (int node = 0; node < size; node++) {
            if (parent[node] == Tree.NONE) {
                roots++;
            } else {
                depth[node] = depth[parent[node]] + 1;
                deepest = Math.max(deepest, depth[node]);
            }
        }
        int leaves = 0;
        for (int node = size - 1; node >= 0; node--) {
            if (end[node] == 0) {
                end[node] = node + 1;
                leaves++;
            }
            if (parent[node] != Tree.NONE && end[parent[node]] == 0) {
                end[parent[node]] = end[node];
            }
        }
        rootCount = roots;
        leafCount = leaves;
        height = deepest;
    }

    /** Returns the shape of some nodes, listed in preorder. A node whose parent is not listed becomes a root. */
    Topology select(int[] nodes) {
        int[] parents = new int[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            // In preorder, a node's parent is the previous node or one of its ancestors.
            int ancestor = i - 1;
            while (ancestor != Tree.NONE && nodes[ancestor] != parent[nodes[i]]) {
                ancestor = parents[ancestor];
            }
            parents[i] = ancestor;
        }
        return new Topology(parents);
    }
}
