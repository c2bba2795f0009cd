package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import java.util.ArrayList;
import java.util.List;

/**
 * All segments and arcs of a drawing's edges, grouped by parent, with the parents in preorder. Tiny pieces that come
 * from rounding are left out, but every edge keeps at least one.
 */
final class EdgePieces {
    private static final int STRIDE = 5;

    private final double[] coordinates;
    private final int[] nodes;
    private int count;

    EdgePieces(DownwardView view) {
        int joined = view.drawing.traits().hasEdges() ? view.size() : 0;
        int capacity = 0;
        for (int node = 0; node < joined; node++) {
            capacity += view.isRoot(node) ? 0 : view.edge(node).pieceCount();
        }
        nodes = new int[capacity];
        coordinates = new double[Math.multiplyExact(STRIDE, capacity)];
        for (int parent = 0; parent < joined; parent++) {
            Progress.step("collecting edges", parent, view.size());
            for (int child : view.children(parent)) {
                Curve edge = view.finiteEdge(child);
                int first = count;
                for (int piece = 0; piece < edge.pieceCount(); piece++) {
                    Arc arc = edge.piece(piece);
                    if (arc.length() > view.negligibleLength() || (count == first && piece + 1 == edge.pieceCount())) {
                        add(child, arc);
                    }
                }
            }
        }
    }

    private void add(int node, Arc arc) {
        int at = STRIDE * count;
        coordinates[at] = arc.start().x();
        coordinates[at + 1] = arc.start().y();
        coordinates[at + 2] = arc.end().x();
        coordinates[at + 3] = arc.end().y();
        coordinates[at + 4] = arc.sweep();
        nodes[count++] = node;
    }

    int count() {
        return count;
    }

    /** Returns the node that a piece's edge leads to. */
    int node(int piece) {
        return nodes[piece];
    }

    boolean isFirst(int piece) {
        return piece == 0 || nodes[piece - 1] != nodes[piece];
    }

    boolean isLast(int piece) {
        return piece + 1 == count || nodes[piece + 1] != nodes[piece];
    }

    /** Returns all pieces of the edge that a piece belongs to. */
    List<Arc> edge(int piece) {
        int next = piece;
        while (!isFirst(next)) {
            next--;
        }
        List<Arc> edge = new ArrayList<>();
        do {
            edge.add(arc(next));
        } while (!isLast(next++));
        return edge;
    }

    Arc arc(int piece) {
        int at = STRIDE * piece;
        return new Arc(
                new Point(coordinates[at], coordinates[at + 1]),
                new Point(coordinates[at + 2], coordinates[at + 3]),
                coordinates[at + 4]);
    }
}
