package dev.espalier.model;

/** Turns each repeat of a node into a copy of the subtree at its first place. */
final class Repeats {
    private Repeats() {}

    /** {@code firsts} has each node's first place, whose subtree ends before any repeat of it. */
    static <N> Tree<N> expand(Tree<N> tree, int[] firsts, int maxNodes) {
        // Where each node starts in the result, which is known before anything is copied.
        int[] starts = new int[tree.size() + 1];
        for (int node = 0; node < tree.size(); node++) {
            int first = firsts[node];
            long next = (long) starts[node] + (first == node ? 1 : starts[tree.subtreeEnd(first)] - starts[first]);
            if (next > maxNodes) {
                throw Walk.tooMany(maxNodes);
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
