package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Point;
import java.util.BitSet;
import java.util.List;

/**
 * In a phylogeny, a branch of length 0 puts its node on its parent's bar: the line that joins the parent's children.
 * Nodes joined in this way count as one, so their edges may touch along the bar.
 */
final class SharedBars {
    /** How far off its bar a node may be, in tolerances. An edge that stays closer never counts as having diverged. */
    private static final double THICKNESS = 4 * SharedStart.DIVERGED;

    private final DownwardView view;

    /** For each node, the highest node that shares its bar. */
    private final int[] tops;

    /** The nodes in {@link #tops} that have another node on their bar. */
    private final BitSet hasNodeOnBar = new BitSet();

    SharedBars(DownwardView view) {
        this.view = view;
        tops = new int[view.size()];
        ZeroLengths lengths = new ZeroLengths(view.tree);
        for (int node = 0; node < tops.length; node++) {
            tops[node] = node;
            if (lengths.isZero(node) && isLevelWith(view.tree.parent(node), view.center(node))) {
                tops[node] = tops[view.tree.parent(node)];
                hasNodeOnBar.set(tops[node]);
            }
        }
    }

    /** Returns whether a node and the whole edge to it lie on the bar of an ancestor. */
    boolean containsEdge(int node, List<Arc> edge) {
        return tops[node] != node && edge.stream().allMatch(piece -> runsAlong(view.tree.parent(node), piece));
    }

    /** Returns whether a piece of the edge to {@code node} lies on a bar that the other piece is allowed to touch. */
    boolean allowsTouch(int node, Arc piece, int otherNode, Arc other) {
        int parent = view.tree.parent(node);
        int otherParent = view.tree.parent(otherNode);
        if (!hasNodeOnBar.get(tops[parent]) || !isLevelWith(parent, piece.start())) {
            return false;
        }
        boolean arrives = otherNode == tops[parent] && isLevelWith(otherNode, other.end());
        boolean leaves = tops[otherParent] == tops[parent] && isLevelWith(otherParent, other.start());
        if (runsAlong(parent, piece) || !(arrives || leaves)) {
            return arrives || leaves;
        }
        // Two pieces that leave the bar at the same point may touch only there.
        Arc outward = arrives ? other.part(1, 0) : other;
        return piece.start().distanceTo(outward.start()) <= 2 * view.negligibleLength()
                && !SharedStart.meetAgain(piece, outward);
    }

    private boolean runsAlong(int parent, Arc piece) {
        return isLevelWith(parent, piece.pointAt(0.5)) && isLevelWith(parent, piece.end());
    }

    private boolean isLevelWith(int node, Point point) {
        return Math.abs(view.depth(node, point) - view.depth(node)) <= THICKNESS * view.tolerance;
    }
}
