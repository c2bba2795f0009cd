package dev.espalier.picture.scene;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Shape;
import dev.espalier.picture.measure.NodeBoxes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cuts lines off at the outlines of the nodes that they join. */
public final class EdgeTrimming {
    private EdgeTrimming() {}

    /** Returns the edge above a node, from outline to outline. */
    static Curve edge(Scene scene, int node) {
        Curve laidOut = scene.drawing.edgeAt(node);
        Curve edge = scene.zoomed(laidOut);
        int parent = scene.tree.parent(node);
        boolean reachesOutlines = scene.limits.isDense()
                ? scene.drawing.tree().width(parent) == 0
                        && scene.drawing.tree().width(node) == 0
                : scene.zoom == 1 && !isInside(scene, parent, edge.start()) && !isInside(scene, node, edge.end());
        if (reachesOutlines) {
            return edge;
        }
        // Zooming moves the ends away from the boxes, so a piece is added to each.
        Deque<Arc> pieces = piecesOf(edge);
        pieces.addFirst(new Arc(attachment(scene, parent, laidOut.start()), edge.start(), 0));
        pieces.addLast(new Arc(edge.end(), attachment(scene, node, laidOut.end()), 0));
        return trimmed(scene, pieces, parent, node);
    }

    /** On a dense page a node is only a dot, whatever box it was laid out with. */
    private static Point attachment(Scene scene, int node, Point laidOut) {
        return scene.limits.isDense() ? scene.center(node) : scene.movedWith(node, laidOut);
    }

    /** Returns a curve from one node's centre to another's without the parts inside them. */
    public static Curve betweenOutlines(Scene scene, Curve curve, int from, int to) {
        return trimmed(scene, piecesOf(curve), from, to);
    }

    private static Deque<Arc> piecesOf(Curve curve) {
        return IntStream.range(0, curve.pieceCount())
                .mapToObj(curve::piece)
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    private static Curve trimmed(Scene scene, Deque<Arc> pieces, int parent, int node) {
        while (pieces.size() > 1 && isInside(scene, parent, pieces.getFirst().end())) {
            pieces.removeFirst();
        }
        while (pieces.size() > 1 && isInside(scene, node, pieces.getLast().start())) {
            pieces.removeLast();
        }
        pieces.addFirst(outsideOf(scene, parent, pieces.removeFirst()));
        pieces.addLast(outsideOf(scene, node, pieces.removeLast().part(1, 0)).part(1, 0));
        Curve.Builder trimmed = Curve.from(
                pieces.getFirst().start().x(), pieces.getFirst().start().y());
        for (Arc piece : pieces) {
            if (piece.chord() > 1e-6) {
                trimmed.arcTo(piece.end().x(), piece.end().y(), piece.sweep());
            }
        }
        return trimmed.build();
    }

    /** An edge may end under a dot, which hides it, but not under text. */
    private static boolean isInside(Scene scene, int node, Point point) {
        Shape shape = NodeBoxes.shape(scene.tree, node);
        return (shape != Shape.DOT || scene.holdsText(node)) && NodeBoxes.contains(shape, scene.box(node), point);
    }

    private static Arc outsideOf(Scene scene, int node, Arc piece) {
        if (!isInside(scene, node, piece.start())) {
            return piece;
        }
        double inside = 0;
        double outside = 1;
        while ((outside - inside) * piece.chord() > 0.01 && outside - inside > 1e-12) {
            double middle = (inside + outside) / 2;
            if (isInside(scene, node, piece.pointAt(middle))) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return piece.part(outside, 1);
    }
}
