package dev.espalier.verify;

import com.google.common.primitives.ImmutableIntArray;
import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Predicates;
import dev.espalier.geometry.ShapeIndex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks that edges meet only at the nodes they share. Siblings are tested as a {@link Fan}, as far as they form one,
 * and all other pairs are found through an index.
 */
final class Crossings {
    private static final String FAULT = "the edges to %s and to %s meet";

    private final View view;
    private final Pieces pieces;
    private final Bars bars;

    /** The pieces that need no further test against their siblings' like pieces. */
    private final BitSet fanned = new BitSet();

    /** The pieces for the index: of each family, first those of its fan, so that it can skip them as one. */
    private final ImmutableIntArray.Builder listed = ImmutableIntArray.builder();

    private Crossings(View view) {
        this.view = view;
        pieces = new Pieces(view);
        bars = new Bars(view);
    }

    static void check(View view) {
        new Crossings(view).check();
    }

    private void check() {
        int from = 0;
        for (int piece = 1; piece <= pieces.count(); piece++) {
            if (piece == pieces.count() || parentOf(piece) != parentOf(from)) {
                checkFan(from, piece);
                list(from, piece);
                from = piece;
            }
        }
        ImmutableIntArray order = listed.build();
        new ShapeIndex(
                        order.length(),
                        i -> pieces.arc(order.get(i)).hull(),
                        i -> fanned.get(order.get(i)) ? parentOf(order.get(i)) : ShapeIndex.ALONE,
                        i -> pieces.arc(order.get(i)))
                .visitPairs(view.tolerance, (one, other, reach) -> {
                    int first = Math.min(order.get(one), order.get(other));
                    int second = Math.max(order.get(one), order.get(other));
                    require(!meet(first, second), first, second);
                    return reach;
                });
    }

    private void checkFan(int from, int to) {
        Point tip = commonestStart(from, to);
        Fan fan = new Fan(tip, view.tolerance);
        for (int first = from; first < to; ) {
            List<Arc> edge = pieces.edge(first);
            if (edge.get(0).start().distanceTo(tip) <= view.sliver()) {
                boolean onBar = bars.holds(pieces.node(first), edge);
                fanned.set(first, first + (onBar ? edge.size() : fan.add(first, edge)));
            }
            first += edge.size();
        }
        fan.visitNeighbors(
                (one, other) -> require(!siblingsMeet(one, other), Math.min(one, other), Math.max(one, other)));
    }

    /** Finds the start that most of the edges share, if there is one, by a running vote. */
    private Point commonestStart(int from, int to) {
        Point leader = pieces.arc(from).start();
        int lead = 0;
        for (int piece = from; piece < to; piece++) {
            if (pieces.isFirst(piece)) {
                Point start = pieces.arc(piece).start();
                leader = lead == 0 ? start : leader;
                lead += start.equals(leader) ? 1 : -1;
            }
        }
        return leader;
    }

    /** Where pieces branch off a fan, its shared stretches are listed once: each would touch every copy. */
    private void list(int from, int to) {
        List<Integer> loose = new ArrayList<>();
        for (int piece = from; piece < to; piece++) {
            if (!fanned.get(piece)) {
                loose.add(piece);
            }
        }
        Map<Object, Integer> longest = new LinkedHashMap<>();
        for (int piece = from; piece < to; piece++) {
            if (loose.isEmpty()) {
                listed.add(piece);
            } else if (fanned.get(piece)) {
                Arc arc = pieces.arc(piece);
                longest.merge(
                        arc.isStraight() ? List.of(arc.start(), arc.directionAt(0)) : arc,
                        piece,
                        (known, next) -> arc.chord() > pieces.arc(known).chord() ? next : known);
            }
        }
        listed.addAll(longest.values()).addAll(loose);
    }

    /** The first piece comes earlier, so its edge may be the one above the second's, and never the one below. */
    private boolean meet(int first, int second) {
        Arc one = pieces.arc(first);
        Arc other = pieces.arc(second);
        int node = pieces.node(first);
        int otherNode = pieces.node(second);
        boolean follows = node == otherNode
                ? second == first + 1
                : node == parentOf(second) && pieces.isLast(first) && pieces.isFirst(second);
        if (bars.excuse(node, one, otherNode, other) || bars.excuse(otherNode, other, node, one)) {
            return false;
        }
        if (follows && one.end().distanceTo(other.start()) <= 2 * view.sliver()) {
            return Partings.meetAgain(one.part(1, 0), other);
        }
        if (node != otherNode && parentOf(first) == parentOf(second) && startTogether(first, second)) {
            return siblingsMeet(first, second);
        }
        return Predicates.meet(one, other, view.tolerance);
    }

    private boolean startTogether(int one, int other) {
        return pieces.edge(one)
                        .get(0)
                        .start()
                        .distanceTo(pieces.edge(other).get(0).start())
                <= 2 * view.sliver();
    }

    private boolean siblingsMeet(int one, int other) {
        return Partings.meetAgain(pieces.edge(one), pieces.edge(other), view.tolerance);
    }

    private void require(boolean apart, int first, int second) {
        view.require(
                apart || pieces.node(first) != pieces.node(second), "the edge to %s meets itself", pieces.node(first));
        view.require(apart, FAULT, pieces.node(first), pieces.node(second));
    }

    private int parentOf(int piece) {
        return view.tree.parent(pieces.node(piece));
    }
}
