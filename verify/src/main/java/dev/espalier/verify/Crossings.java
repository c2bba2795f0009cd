package dev.espalier.verify;

import com.google.common.primitives.ImmutableIntArray;
import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Predicates;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.ShapeIndex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks that edges meet only at nodes they share. Sibling edges are tested as a {@link Fan} where they form one. All
 * other pairs are found through a spatial index.
 */
final class Crossings {
    private static final String MESSAGE = "the edges to %s and to %s meet";

    private final DownwardView view;
    private final EdgePieces pieces;
    private final SharedBars bars;

    /** The pieces that are in a fan, and so need no further test against the other pieces of that fan. */
    private final BitSet inFan = new BitSet();

    /** The pieces to index. Among siblings, the fan's come first, so that the index can skip them as one group. */
    private final ImmutableIntArray.Builder toIndex = ImmutableIntArray.builder();

    private Crossings(DownwardView view) {
        this.view = view;
        pieces = new EdgePieces(view);
        bars = new SharedBars(view);
    }

    static void check(DownwardView view) {
        new Crossings(view).check();
    }

    private void check() {
        int from = 0;
        for (int piece = 1; piece <= pieces.count(); piece++) {
            Progress.step("checking siblings", piece, pieces.count());
            if (piece == pieces.count() || parentOf(piece) != parentOf(from)) {
                checkFan(from, piece);
                addToIndex(from, piece);
                from = piece;
            }
        }
        ImmutableIntArray order = toIndex.build();
        new ShapeIndex(
                        order.length(),
                        i -> pieces.arc(order.get(i)).hull(),
                        i -> inFan.get(order.get(i)) ? parentOf(order.get(i)) : ShapeIndex.ALONE,
                        i -> pieces.arc(order.get(i)))
                .visitPairs(view.tolerance, (one, other, reach) -> {
                    int first = Math.min(order.get(one), order.get(other));
                    int second = Math.max(order.get(one), order.get(other));
                    require(!meet(first, second), first, second);
                    return reach;
                });
    }

    private void checkFan(int from, int to) {
        Point apex = majorityStart(from, to);
        Fan fan = new Fan(apex, view.tolerance);
        for (int first = from; first < to; ) {
            List<Arc> edge = pieces.edge(first);
            if (edge.get(0).start().distanceTo(apex) <= view.negligibleLength()) {
                boolean onBar = bars.containsEdge(pieces.node(first), edge);
                inFan.set(first, first + (onBar ? edge.size() : fan.add(first, edge)));
            }
            first += edge.size();
        }
        fan.visitNeighbors(
                (one, other) -> require(!siblingsMeet(one, other), Math.min(one, other), Math.max(one, other)));
    }

    /** Returns the start point that most of the edges share, if there is one, by Boyer-Moore majority vote. */
    private Point majorityStart(int from, int to) {
        Point leader = pieces.arc(from).start();
        int votes = 0;
        for (int piece = from; piece < to; piece++) {
            if (pieces.isFirst(piece)) {
                Point start = pieces.arc(piece).start();
                leader = votes == 0 ? start : leader;
                votes += start.equals(leader) ? 1 : -1;
            }
        }
        return leader;
    }

    /**
     * Lists sibling pieces for the index. If some are outside the fan, its overlapping pieces are listed only once, or
     * each outside piece would be tested against every copy.
     */
    private void addToIndex(int from, int to) {
        List<Integer> outsideFan = new ArrayList<>();
        for (int piece = from; piece < to; piece++) {
            if (!inFan.get(piece)) {
                outsideFan.add(piece);
            }
        }
        Map<Object, Integer> longest = new LinkedHashMap<>();
        for (int piece = from; piece < to; piece++) {
            if (outsideFan.isEmpty()) {
                toIndex.add(piece);
            } else if (inFan.get(piece)) {
                Arc arc = pieces.arc(piece);
                longest.merge(
                        arc.isStraight() ? List.of(arc.start(), arc.directionAt(0)) : arc,
                        piece,
                        (known, next) -> arc.chord() > pieces.arc(known).chord() ? next : known);
            }
        }
        toIndex.addAll(longest.values()).addAll(outsideFan);
    }

    /** {@code first} comes earlier, so its edge can lead to the parent of the second, but never the other way. */
    private boolean meet(int first, int second) {
        Arc one = pieces.arc(first);
        Arc other = pieces.arc(second);
        int node = pieces.node(first);
        int otherNode = pieces.node(second);
        boolean follows = node == otherNode
                ? second == first + 1
                : node == parentOf(second) && pieces.isLast(first) && pieces.isFirst(second);
        if (bars.allowsTouch(node, one, otherNode, other) || bars.allowsTouch(otherNode, other, node, one)) {
            return false;
        }
        if (follows && one.end().distanceTo(other.start()) <= 2 * view.negligibleLength()) {
            return SharedStart.meetAgain(one.part(1, 0), other);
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
                <= 2 * view.negligibleLength();
    }

    private boolean siblingsMeet(int one, int other) {
        return SharedStart.meetAgain(pieces.edge(one), pieces.edge(other), view.tolerance);
    }

    private void require(boolean apart, int first, int second) {
        view.require(
                apart || pieces.node(first) != pieces.node(second), "the edge to %s meets itself", pieces.node(first));
        view.require(apart, MESSAGE, pieces.node(first), pieces.node(second));
    }

    private int parentOf(int piece) {
        return view.tree.parent(pieces.node(piece));
    }
}
