package dev.espalier.verify;

import dev.espalier.geometry.Curve;

/** Checks that look at one edge at a time. */
final class EdgeChecks {
    private EdgeChecks() {}

    static void attached(View view) {
        for (int node = 0; node < view.size(); node++) {
            if (!view.isRoot(node)) {
                Curve edge = view.edge(node);
                int parent = view.tree.parent(node);
                view.require(Double.isFinite(edge.length()), "the edge to %s is not finite", node);
                view.require(
                        view.box(parent).grown(view.tolerance).contains(edge.start())
                                && view.box(node).grown(view.tolerance).contains(edge.end()),
                        "the edge from %s to %s does not end at their boxes",
                        parent,
                        node);
            }
        }
    }

    static void straight(View view) {
        for (int node = 0; node < view.size(); node++) {
            if (!view.isRoot(node)) {
                Curve edge = view.edge(node);
                view.require(edge.pieceCount() == 1 && edge.sweep(0) == 0, "the edge to %s is not one segment", node);
            }
        }
    }
}
