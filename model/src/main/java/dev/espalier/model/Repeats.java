package dev.espalier.model;

/** Replaces each repeated occurrence of a node by a copy of the subtree at its first occurrence. */
final class Repeats {
    private Repeats() {}

    /** {@code firsts} gives each node's first occurrence, whose subtree must end before any repeat of it. */
    static <N> Tree<N> expand(Tree<N> tree, int[] firsts, int maxNodes) {
        // Each node's index in the result. Computing these first enforces the limit before anything is copied.
        int[] starts = new int[tree.size() + 1];
        for (int node = 0; node < tree.size(); node++) {
            int first = firsts[node];
            long next = (long) starts[node] + (first == node ? 1 : starts[tree.subtreeEnd(first)] - starts[first]);
            if (next > maxNodes) {
                throw PreorderTraversal.tooMany(maxNodes);
            }
            starts[node + 1] = (int) next;
        }
        int[] parents = new int[starts[tree.size()]];
        int[] rows = new int[parents.length];
        for (int node = 0; node < tree.size(); node++) {
            int start = starts[node];
            int shift = start - starts[firsts[node]];
            rows[start] = node;
            parents[start] = tree.parent(node) == Tree.NONE ? Tree.NONE : starts[tree.parent(node)];
            for (int copy = start + 1; copy < starts[node + 1]; copy++) {
                rows[copy] = rows[copy - shift];
                parents[copy] = parents[copy - shift] + shift;
            }
        }
        return tree.rearranged(parents, rows, rows, null);
    }
}
