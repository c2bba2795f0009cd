package dev.espalier.verify;

import dev.espalier.geometry.Point;
import dev.espalier.model.Tree;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Checks on how far nodes are from the root, and on where the leaves stand. */
final class DepthChecks {
    /** Further than this many tolerances from the root, an angle is good to a part in ten million. */
    private static final double CLEAR_OF_ROOT = 1e6;

    private DepthChecks() {}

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
            double radius = radius(view, node);
            view.require(
                    view.same(radius, radius(view, firstOnRing[ring])),
                    "%s is not on the circle of %s",
                    node,
                    firstOnRing[ring]);
            view.require(
                    radius > radius(view, view.tree.parent(node)) + view.tolerance,
                    "%s is no further out than its parent",
                    node);
        }
    }

    private static double radius(View view, int node) {
        return view.center(view.rootOf(node)).distanceTo(view.center(node));
    }

    static void evenLeaves(View view) {
        ZeroLengths lengths = new ZeroLengths(view.tree);
        for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
            int[] leaves = leavesOf(view, root);
            if (view.growsDown()) {
                evenInRow(view, leaves);
            } else if (leaves.length > 1) {
                evenInCircle(view, leaves, lengths);
            }
        }
    }

    private static void evenInRow(View view, int[] leaves) {
        for (int rank = 1; rank < leaves.length; rank++) {
            double step = view.x(leaves[rank]) - view.x(leaves[rank - 1]);
            view.require(
                    step > view.tolerance && view.same(step, view.x(leaves[1]) - view.x(leaves[0])),
                    "%s is not one step after %s",
                    leaves[rank],
                    leaves[rank - 1]);
        }
    }

    /** A leaf that its lengths put on the root has no angle, but keeps its turn. */
    private static void evenInCircle(View view, int[] leaves, ZeroLengths lengths) {
        for (int leaf : leaves) {
            view.require(view.depth(leaf) > view.sliver() || lengths.isAtRoot(leaf), "%s lies on the root", leaf);
        }
        int[] ranks = IntStream.range(0, leaves.length)
                .filter(rank ->
                        !lengths.isAtRoot(leaves[rank]) || view.depth(leaves[rank]) > CLEAR_OF_ROOT * view.tolerance)
                .toArray();
        int offOneWay = firstOffItsTurn(view, leaves, ranks, 1);
        int offOtherWay = firstOffItsTurn(view, leaves, ranks, -1);
        view.require(
                offOneWay == Tree.NONE || offOtherWay == Tree.NONE,
                "%s is not at its turn among leaves at equal steps",
                Math.max(offOneWay, offOtherWay));
    }

    /** Steps are measured from the first leaf to the last, so that small errors cannot add up. */
    private static int firstOffItsTurn(View view, int[] leaves, int[] ranks, int sense) {
        if (ranks.length < 2) {
            return Tree.NONE;
        }
        int first = leaves[ranks[0]];
        int last = leaves[ranks[ranks.length - 1]];
        Point center = view.center(view.rootOf(first));
        IntToDoubleFunction turned = leaf -> Angles.normalized(
                sense * (center.directionTo(view.center(leaf)) - center.directionTo(view.center(first))));
        double step = turned.applyAsDouble(last) / (ranks[ranks.length - 1] - ranks[0]);
        double slack = view.angleTolerance(view.depth(first)) + view.angleTolerance(view.depth(last));
        if (!(turned.applyAsDouble(last) > slack && step * (leaves.length - 1) < Angles.FULL_TURN - slack)) {
            return last;
        }
        for (int rank : ranks) {
            double off = Math.abs(turned.applyAsDouble(leaves[rank]) - step * (rank - ranks[0]));
            if (off > slack + view.angleTolerance(view.depth(leaves[rank]))) {
                return leaves[rank];
            }
        }
        return Tree.NONE;
    }

    static void alignedLeaves(View view) {
        for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
            int[] leaves = leavesOf(view, root);
            for (int leaf : leaves) {
                view.require(
                        view.same(view.depth(leaf), view.depth(leaves[0])),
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
            double longest = ZeroLengths.longestBranch(view.tree, root);
            view.assume(longest > 0 || view.tree.isLeaf(root), "no branch below %s has a length", root);
            int deepest = root;
            for (int node = root + 1; node < end; node++) {
                sums[node] = sums[view.tree.parent(node)] + view.tree.length(node) / longest;
                deepest = Math.abs(sums[node]) > Math.abs(sums[deepest]) ? node : deepest;
            }
            double scale = view.depth(deepest) * Math.signum(sums[deepest]);
            for (int node = root + 1; node < end; node++) {
                view.require(
                        scale > view.sliver()
                                && view.same(view.depth(node), scale * (sums[node] / Math.abs(sums[deepest]))),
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
