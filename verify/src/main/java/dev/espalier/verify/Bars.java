package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Point;
import java.util.BitSet;
import java.util.List;

/** In a phylogeny, a branch of length 0 puts its node on its parent's bar. The forks so joined count as one. */
final class Bars {
    /** How far off its bar a node may be, in tolerances: an edge that leaves it by less never counts as parted. */
    private static final double THICKNESS = 4 * Partings.PARTED;

    private final View view;

    /** The topmost node that each is joined to. */
    private final int[] tops;

    /** The tops that have a node on their bar. */
    private final BitSet joined = new BitSet();

    Bars(View view) {
        this.view = view;
        tops = new int[view.size()];
        ZeroLengths lengths = new ZeroLengths(view.tree);
        for (int node = 0; node < tops.length; node++) {
            tops[node] = node;
            if (lengths.isZero(node) && isLevelWith(view.tree.parent(node), view.center(node))) {
                tops[node] = tops[view.tree.parent(node)];
                joined.set(tops[node]);
            }
        }
    }

    /** Returns whether a node, and all of the edge to it, lie on the bar of a fork above. */
    boolean holds(int node, List<Arc> edge) {
        return tops[node] != node && edge.stream().allMatch(piece -> runsAlong(view.tree.parent(node), piece));
    }

    /** Returns whether one piece, of the edge to a node, lies along a bar that the other has a right to touch. */
    boolean excuse(int node, Arc piece, int otherNode, Arc other) {
        int fork = view.tree.parent(node);
        int otherFork = view.tree.parent(otherNode);
        if (!joined.get(tops[fork]) || !isLevelWith(fork, piece.start())) {
            return false;
        }
        boolean arrives = otherNode == tops[fork] && isLevelWith(otherNode, other.end());
        boolean leaves = tops[otherFork] == tops[fork] && isLevelWith(otherFork, other.start());
        if (runsAlong(fork, piece) || !(arrives || leaves)) {
            return arrives || leaves;
        }
        // Two pieces that leave the bar at one point may touch there alone.
        Arc outward = arrives ? other.part(1, 0) : other;
        return piece.start().distanceTo(outward.start()) <= 2 * view.sliver() && !Partings.meetAgain(piece, outward);
    }

    private boolean runsAlong(int fork, Arc piece) {
        return isLevelWith(fork, piece.pointAt(0.5)) && isLevelWith(fork, piece.end());
    }

    private boolean isLevelWith(int node, Point point) {
        return Math.abs(view.depth(node, point) - view.depth(node)) <= THICKNESS * view.tolerance;
    }
}
