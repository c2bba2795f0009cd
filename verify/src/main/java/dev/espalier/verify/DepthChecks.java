package dev.espalier.verify;

import dev.espalier.geometry.Point;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Checks on how far nodes are from the root, and on the positions of the leaves. */
final class DepthChecks {
    /** Beyond this many tolerances from the root, a node's angle is accurate to one part in ten million. */
    private static final double MIN_DEPTH_FOR_ANGLE = 1e6;

    private DepthChecks() {}

    static void rings(DownwardView view) {
        int[] inner = new int[view.size()];
        int[] rings = new int[view.size()];
        for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
            double offset = view.claimedValue(Guarantee.RINGS, root).orElse(0);
            view.assume(
                    offset >= 0 && offset < view.tree.subtreeSize(root) && offset % 1 == 0,
                    "the centre that the layout states is no node of the tree of %s",
                    root);
            int center = root + (int) offset;
            for (int node = center; node != root; node = view.tree.parent(node)) {
                inner[view.tree.parent(node)] = node;
                rings[view.tree.parent(node)] = rings[node] + 1;
            }
            int[] firstOnRing = new int[view.tree.subtreeSize(root)];
            Arrays.fill(firstOnRing, Tree.NONE);
            for (int node = root; node < view.tree.subtreeEnd(root); node++) {
                if (node == center) {
                    continue;
                }
                if (rings[node] == 0) {
                    inner[node] = view.tree.parent(node);
                    rings[node] = rings[inner[node]] + 1;
                }
                if (firstOnRing[rings[node]] == Tree.NONE) {
                    firstOnRing[rings[node]] = node;
                }
                requireOnRing(view, view.center(center), node, firstOnRing[rings[node]], inner[node]);
            }
        }
    }

    private static void requireOnRing(DownwardView view, Point center, int node, int peer, int inner) {
        double radius = center.distanceTo(view.center(node));
        view.require(
                view.same(radius, center.distanceTo(view.center(peer))), "%s is not on the circle of %s", node, peer);
        view.require(
                radius > center.distanceTo(view.center(inner)) + view.tolerance,
                "%s is no further out than %s",
                node,
                inner);
    }

    static void evenLeaves(DownwardView view) {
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

    private static void evenInRow(DownwardView view, int[] leaves) {
        for (int rank = 1; rank < leaves.length; rank++) {
            double step = view.x(leaves[rank]) - view.x(leaves[rank - 1]);
            view.require(
                    step > view.tolerance && view.same(step, view.x(leaves[1]) - view.x(leaves[0])),
                    "%s is not one step after %s",
                    leaves[rank],
                    leaves[rank - 1]);
        }
    }

    /** A leaf whose branch lengths put it on the root has no angle, but still takes up one step. */
    private static void evenInCircle(DownwardView view, int[] leaves, ZeroLengths lengths) {
        for (int leaf : leaves) {
            view.require(
                    view.depth(leaf) > view.negligibleLength() || lengths.isAtRoot(leaf), "%s lies on the root", leaf);
        }
        int[] ranks = IntStream.range(0, leaves.length)
                .filter(rank -> !lengths.isAtRoot(leaves[rank])
                        || view.depth(leaves[rank]) > MIN_DEPTH_FOR_ANGLE * view.tolerance)
                .toArray();
        int misplacedClockwise = firstMisplacedLeaf(view, leaves, ranks, 1);
        int misplacedAnticlockwise = firstMisplacedLeaf(view, leaves, ranks, -1);
        view.require(
                misplacedClockwise == Tree.NONE || misplacedAnticlockwise == Tree.NONE,
                "%s is not at its turn among leaves at equal steps",
                Math.max(misplacedClockwise, misplacedAnticlockwise));
    }

    /**
     * Returns the first leaf that is off its step, or none. The step comes from the first and last leaf, so that small
     * errors cannot add up.
     */
    private static int firstMisplacedLeaf(DownwardView view, int[] leaves, int[] ranks, int sense) {
        if (ranks.length < 2) {
            return Tree.NONE;
        }
        int first = leaves[ranks[0]];
        int last = leaves[ranks[ranks.length - 1]];
        Point center = view.center(view.rootOf(first));
        IntToDoubleFunction turned = leaf -> Directions.normalized(
                sense * (center.directionTo(view.center(leaf)) - center.directionTo(view.center(first))));
        double step = turned.applyAsDouble(last) / (ranks[ranks.length - 1] - ranks[0]);
        double slack = view.angleTolerance(view.depth(first)) + view.angleTolerance(view.depth(last));
        if (!(turned.applyAsDouble(last) > slack && step * (leaves.length - 1) < Directions.FULL_TURN - slack)) {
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

    static void alignedLeaves(DownwardView view) {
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

    static void faithful(DownwardView view) {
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
                        scale > view.negligibleLength()
                                && view.same(view.depth(node), scale * (sums[node] / Math.abs(sums[deepest]))),
                        "the depth of %s is not to the scale of that of %s",
                        node,
                        deepest);
            }
        }
    }

    private static int[] leavesOf(DownwardView view, int root) {
        return IntStream.range(root, view.tree.subtreeEnd(root))
                .filter(view.tree::isLeaf)
                .toArray();
    }
}
