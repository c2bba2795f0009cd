package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Every segment and arc of a drawing's edges, with those of siblings together and their parents in preorder. Slivers
 * that only rounding made are left out, but every edge keeps one piece.
 */
final class Pieces {
    private static final int STRIDE = 5;

    private final double[] coordinates;
    private final int[] nodes;
    private int count;

    Pieces(View view) {
        int most = 0;
        for (int node = 0; node < view.size(); node++) {
            most += view.isRoot(node) ? 0 : view.edge(node).pieceCount();
        }
        nodes = new int[most];
        coordinates = new double[Math.multiplyExact(STRIDE, most)];
        for (int parent = 0; parent < view.size(); parent++) {
            for (int child : view.children(parent)) {
                Curve edge = view.finiteEdge(child);
                int first = count;
                for (int piece = 0; piece < edge.pieceCount(); piece++) {
                    Arc arc = edge.piece(piece);
                    if (arc.length() > view.sliver() || (count == first && piece + 1 == edge.pieceCount())) {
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

    /** Returns the node whose edge a piece is part of. */
    int node(int piece) {
        return nodes[piece];
    }

    boolean isFirst(int piece) {
        return piece == 0 || nodes[piece - 1] != nodes[piece];
    }

    boolean isLast(int piece) {
        return piece + 1 == count || nodes[piece + 1] != nodes[piece];
    }

    /** Returns all pieces of the edge that one is part of. */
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
