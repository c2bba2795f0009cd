package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;

/** Every segment and arc of a drawing's edges, with those of siblings together and their parents in preorder. */
final class Pieces {
    private static final int STRIDE = 5;

    private final double[] coordinates;
    private final int[] nodes;

    Pieces(View view) {
        int count = 0;
        for (int node = 0; node < view.size(); node++) {
            count += view.isRoot(node) ? 0 : view.edge(node).pieceCount();
        }
        nodes = new int[count];
        coordinates = new double[Math.multiplyExact(STRIDE, count)];
        int next = 0;
        for (int parent = 0; parent < view.size(); parent++) {
            for (int child : view.children(parent)) {
                Curve edge = view.edge(child);
                view.require(Double.isFinite(edge.length()), "the edge to %s is not finite", child);
                for (int piece = 0; piece < edge.pieceCount(); piece++) {
                    int at = STRIDE * next;
                    coordinates[at] = edge.x(piece);
                    coordinates[at + 1] = edge.y(piece);
                    coordinates[at + 2] = edge.x(piece + 1);
                    coordinates[at + 3] = edge.y(piece + 1);
                    coordinates[at + 4] = edge.sweep(piece);
                    nodes[next++] = child;
                }
            }
        }
    }

    int count() {
        return nodes.length;
    }

    /** Returns the node whose edge a piece is part of. */
    int node(int piece) {
        return nodes[piece];
    }

    boolean isFirst(int piece) {
        return piece == 0 || nodes[piece - 1] != nodes[piece];
    }

    boolean isLast(int piece) {
        return piece + 1 == nodes.length || nodes[piece + 1] != nodes[piece];
    }

    boolean isWholeEdge(int piece) {
        return isFirst(piece) && isLast(piece);
    }

    Arc arc(int piece) {
        int at = STRIDE * piece;
        return new Arc(
                new Point(coordinates[at], coordinates[at + 1]),
                new Point(coordinates[at + 2], coordinates[at + 3]),
                coordinates[at + 4]);
    }
}
