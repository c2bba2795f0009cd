package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Predicates;
import dev.espalier.geometry.ShapeIndex;
import java.util.ArrayList;
import java.util.List;

/** Checks that edges meet only at the nodes they share. */
final class Crossings {
    private static final String FAULT = "the edges to %s and to %s meet";

    private final View view;
    private final Pieces pieces;

    /** Pieces that need no test against each other through the index share a group: their parent. */
    private final int[] groups;

    private Crossings(View view) {
        this.view = view;
        pieces = new Pieces(view);
        groups = new int[pieces.count()];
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
        new ShapeIndex(pieces.count(), piece -> pieces.arc(piece).hull(), piece -> groups[piece])
                .visitPairs(view.tolerance, (first, second, reach) -> {
                    view.require(!meet(first, second), FAULT, pieces.node(first), pieces.node(second));
                    return reach;
                });
    }

    private void checkSiblings(int from, int to) {
        List<Arc> fan = new ArrayList<>();
        List<Integer> nodes = new ArrayList<>();
        for (int piece = from; piece < to; piece++) {
            groups[piece] = parentOf(piece);
            if (pieces.isWholeEdge(piece)) {
                Arc arc = pieces.arc(piece);
                if (Math.abs(arc.sweep()) <= Math.PI
                        && (fan.isEmpty() || arc.start().equals(fan.get(0).start()))) {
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

    /** The first piece comes earlier, so its edge may be the one above the second's, and never the one below. */
    private boolean meet(int first, int second) {
        Arc one = pieces.arc(first);
        Arc other = pieces.arc(second);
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

    private int parentOf(int piece) {
        return view.tree.parent(pieces.node(piece));
    }
}
