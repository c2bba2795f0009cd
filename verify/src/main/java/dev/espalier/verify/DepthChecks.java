package dev.espalier.verify;

import dev.espalier.geometry.Point;
import dev.espalier.model.Tree;
import java.util.stream.IntStream;

/** Checks on how far nodes are from the root: in y where the tree grows down, and else as the crow flies. */
final class DepthChecks {
    private DepthChecks() {}

    static double depth(View view, int node) {
        int root = view.rootOf(node);
        return view.growsDown()
                ? view.y(node) - view.y(root)
                : view.center(root).distanceTo(view.center(node));
    }

    static void rings(View view) {
        int[] firstOnRing = new int[view.tree.maxDepth() + 1];
        for (int node = 0; node < view.size(); node++) {
            if (view.isRoot(node)) {
                continue;
            }
            int ring = view.tree.depth(node);
            if (firstOnRing[ring] <= view.rootOf(node)) {
                firstOnRing[ring] = node;
            }
            double radius = depth(view, node);
            view.require(
                    view.same(radius, depth(view, firstOnRing[ring])),
                    "%s is not on the circle of %s",
                    node,
                    firstOnRing[ring]);
            view.require(radius > depth(view, view.tree.parent(node)), "%s is no further out than its parent", node);
        }
    }

    static void evenLeaves(View view) {
        for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
            Point center = view.center(root);
            int[] leaves = leavesOf(view, root);
            double firstStep = Double.NaN;
            int previous = Tree.NONE;
            for (int rank = 0; rank < leaves.length; rank++) {
                int leaf = leaves[rank];
                // A leaf on the root has no angle.
                if (!view.growsDown() && depth(view, leaf) < 1e6 * view.tolerance) {
                    previous = Tree.NONE;
                    continue;
                }
                if (previous != Tree.NONE) {
                    double step = view.growsDown()
                            ? view.x(leaf) - view.x(previous)
                            : Math.IEEEremainder(
                                    center.directionTo(view.center(leaf)) - center.directionTo(view.center(previous)),
                                    Angles.FULL_TURN);
                    firstStep = Double.isNaN(firstStep) ? step : firstStep;
                    double tolerance = view.growsDown() ? view.tolerance : 1e-6;
                    boolean onward = view.growsDown()
                            ? step > 0
                            : step != 0 && Math.abs(step) * (leaves.length - 1) < Angles.FULL_TURN;
                    view.require(
                            onward && Math.abs(step - firstStep) <= tolerance,
                            "%s is not one step after %s",
                            leaf,
                            previous);
                }
                previous = leaf;
            }
        }
    }

    static void alignedLeaves(View view) {
        for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
            int[] leaves = leavesOf(view, root);
            for (int leaf : leaves) {
                view.require(
                        view.same(depth(view, leaf), depth(view, leaves[0])),
                        "%s is not aligned with %s",
                        leaf,
                        leaves[0]);
            }
        }
    }

    static void faithful(View view) {
        double[] sums = new double[view.size()];
        for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
            int end = view.tree.subtreeEnd(root);
            double longest = IntStream.range(root + 1, end)
                    .mapToDouble(node -> Math.abs(view.tree.length(node)))
                    .max()
                    .orElse(0);
            int deepest = root;
            for (int node = root + 1; node < end; node++) {
                sums[node] = sums[view.tree.parent(node)] + view.tree.length(node) / longest;
                deepest = Math.abs(sums[node]) > Math.abs(sums[deepest]) ? node : deepest;
            }
            double scale = depth(view, deepest) / sums[deepest];
            for (int node = root + 1; node < end; node++) {
                view.require(
                        scale > 0 && view.same(depth(view, node), scale * sums[node]),
                        "the depth of %s is not to the scale of that of %s",
                        node,
                        deepest);
            }
        }
    }

    private static int[] leavesOf(View view, int root) {
        return IntStream.range(root, view.tree.subtreeEnd(root))
                .filter(view.tree::isLeaf)
                .toArray();
    }
}
