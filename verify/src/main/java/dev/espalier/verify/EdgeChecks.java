package dev.espalier.verify;

import dev.espalier.geometry.Curve;
import dev.espalier.model.Tree;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Checks that look at one edge at a time. */
final class EdgeChecks {
    private EdgeChecks() {}

    static void attached(DownwardView view) {
        for (int node = 0; node < view.size(); node++) {
            if (!view.isRoot(node)) {
                Curve edge = view.finiteEdge(node);
                int parent = view.tree.parent(node);
                view.require(
                        view.box(parent).grown(view.tolerance).contains(edge.start())
                                && view.box(node).grown(view.tolerance).contains(edge.end()),
                        "the edge from %s to %s does not end at their boxes",
                        parent,
                        node);
            }
        }
    }

    static void straight(DownwardView view) {
        for (int node = 0; node < view.size(); node++) {
            if (!view.isRoot(node)) {
                Curve edge = view.finiteEdge(node);
                view.require(edge.pieceCount() == 1 && edge.sweep(0) == 0, "the edge to %s is not one segment", node);
            }
        }
    }

    static void faithful(DownwardView view) {
        for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
            int end = view.tree.subtreeEnd(root);
            int longest = IntStream.range(root + 1, end)
                    .boxed()
                    .max(Comparator.comparingDouble(view.tree::length))
                    .orElse(root);
            for (int node = root + 1; node < end; node++) {
                view.assume(view.tree.length(longest) > 0, "no branch below %s has a length", root);
                double drawn = view.edge(longest).length();
                view.require(drawn > view.negligibleLength(), "the edge to %s is drawn with no length", longest);
                double expected = drawn * (view.tree.length(node) / view.tree.length(longest));
                view.require(
                        view.same(view.edge(node).length(), expected),
                        "the edge to %s is not to the scale of that to %s",
                        node,
                        longest);
            }
        }
    }

    static void singleArcs(DownwardView view) {
        for (int node = 0; node < view.size(); node++) {
            view.require(
                    view.isRoot(node) || view.finiteEdge(node).pieceCount() == 1,
                    "the edge to %s has several pieces",
                    node);
        }
    }
}
