package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Point;
import java.util.BitSet;

/** In a phylogeny, a branch of length 0 puts its node on its parent's bar. The forks so joined count as one. */
final class Bars {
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

    /** Returns whether a node lies on the bar of a fork above it. */
    boolean holds(int node) {
        return tops[node] != node;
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
        boolean along = isLevelWith(fork, piece.pointAt(0.5)) && isLevelWith(fork, piece.end());
        if (along || !(arrives || leaves)) {
            return arrives || leaves;
        }
        // Two pieces that leave the bar at one point may touch there alone.
        Arc outward = arrives ? other.part(1, 0) : other;
        return piece.start().distanceTo(outward.start()) <= 2 * view.sliver() && !Partings.meetAgain(piece, outward);
    }

    private boolean isLevelWith(int node, Point point) {
        return Math.abs(view.depth(node, point) - view.depth(node)) <= view.sliver();
    }
}
