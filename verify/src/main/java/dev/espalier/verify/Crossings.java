package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Predicates;
import dev.espalier.geometry.ShapeIndex;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.List;

/** Checks that edges meet only at the nodes they share. */
final class Crossings {
    private static final String FAULT = "the edges to %s and to %s meet";

    private final View view;
    private final Pieces pieces;

    /** Pieces that need no test against each other through the index share a group: their parent. */
    private final int[] groups;

    /** The topmost node that each is joined to by branches of length 0; empty unless lengths are shown. */
    private final int[] forks;

    private Crossings(View view) {
        this.view = view;
        pieces = new Pieces(view);
        groups = new int[pieces.count()];
        forks = new int[view.promises(Guarantee.FAITHFUL_DEPTHS) ? view.size() : 0];
        for (int node = 0; node < forks.length; node++) {
            int parent = view.tree.parent(node);
            boolean flat = parent != Tree.NONE
                    && Math.abs(DepthChecks.depth(view, node) - DepthChecks.depth(view, parent)) <= 4 * view.tolerance;
            forks[node] = flat ? forks[parent] : node;
        }
    }

    static void check(View view) {
        new Crossings(view).check();
    }

    private void check() {
        int from = 0;
        for (int piece = 1; piece <= pieces.count(); piece++) {
            if (piece == pieces.count() || parentOf(piece) != parentOf(from)) {
                checkSiblings(from, piece);
                from = piece;
            }
        }
        new ShapeIndex(pieces.count(), piece -> pieces.arc(piece).hull(), piece -> groups[piece], pieces::arc)
                .visitPairs(view.tolerance, (first, second, reach) -> {
                    view.require(!meet(first, second), FAULT, pieces.node(first), pieces.node(second));
                    return reach;
                });
    }

    private void checkSiblings(int from, int to) {
        List<Arc> fan = new ArrayList<>();
        List<Integer> nodes = new ArrayList<>();
        Point tip = commonestStart(from, to);
        for (int piece = from; piece < to; piece++) {
            groups[piece] = parentOf(piece);
            if (pieces.isWholeEdge(piece) && (forks.length == 0 || forks[pieces.node(piece)] == pieces.node(piece))) {
                Arc arc = pieces.arc(piece);
                if (Math.abs(arc.sweep()) <= Math.PI && arc.start().equals(tip)) {
                    fan.add(arc);
                    nodes.add(pieces.node(piece));
                } else {
                    groups[piece] = ShapeIndex.ALONE;
                }
            }
        }
        int[] meeting = fan.size() < 2 ? new int[0] : Fan.firstMeeting(fan);
        if (meeting.length > 0) {
            view.require(false, FAULT, nodes.get(meeting[0]), nodes.get(meeting[1]));
        }
    }

    /** Finds the start that most of the unbent edges share, if there is one, by a running vote. */
    private Point commonestStart(int from, int to) {
        Point leader = pieces.arc(from).start();
        int lead = 0;
        for (int piece = from; piece < to; piece++) {
            if (pieces.isWholeEdge(piece)) {
                Point start = pieces.arc(piece).start();
                leader = lead == 0 ? start : leader;
                lead += start.equals(leader) ? 1 : -1;
            }
        }
        return leader;
    }

    /** The first piece comes earlier, so its edge may be the one above the second's, and never the one below. */
    private boolean meet(int first, int second) {
        Arc one = pieces.arc(first);
        Arc other = pieces.arc(second);
        if (touchThroughZeroLength(first, second)) {
            return false;
        }
        if (parentOf(first) == parentOf(second)) {
            if (!pieces.isWholeEdge(first) || !pieces.isWholeEdge(second)) {
                return false;
            }
            if (one.start().distanceTo(other.start()) <= view.tolerance) {
                return Fan.meetAgain(one, other);
            }
        } else if (pieces.node(first) == parentOf(second)
                && pieces.isLast(first)
                && pieces.isFirst(second)
                && one.end().distanceTo(other.start()) <= view.tolerance) {
            return Fan.meetAgain(one.part(1, 0), other);
        }
        return Predicates.meet(one, other, view.tolerance);
    }

    /** A branch of length 0 puts its fork on the parent's bar, so the two forks count as one. */
    private boolean touchThroughZeroLength(int first, int second) {
        if (forks.length == 0) {
            return false;
        }
        int fork = forks[parentOf(second)];
        int otherFork = forks[parentOf(first)];
        return (fork != parentOf(second) || otherFork != parentOf(first) || forks[pieces.node(second)] == fork)
                && (otherFork == fork || pieces.node(first) == fork);
    }

    private int parentOf(int piece) {
        return view.tree.parent(pieces.node(piece));
    }
}
