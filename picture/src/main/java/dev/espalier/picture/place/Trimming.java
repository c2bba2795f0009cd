package dev.espalier.picture.place;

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
final class Trimming {
    private Trimming() {}

    /** Returns the edge above a node, from outline to outline. */
    static Curve edge(Scene scene, int node) {
        Curve laidOut = scene.drawing.edgeAt(node);
        Curve edge = scene.zoomed(laidOut);
        int parent = scene.tree.parent(node);
        if (scene.limits.isDense()
                || (scene.zoom == 1
                        && !startsInside(scene, parent, edge.start())
                        && !startsInside(scene, node, edge.end()))) {
            return edge;
        }
        Deque<Arc> pieces = new ArrayDeque<>();
        IntStream.range(0, edge.pieceCount()).mapToObj(edge::piece).forEach(pieces::add);
        pieces.addFirst(new Arc(scene.withNode(parent, laidOut.start()), edge.start(), 0));
        pieces.addLast(new Arc(edge.end(), scene.withNode(node, laidOut.end()), 0));
        return trimmed(scene, pieces, parent, node);
    }

    /** Returns a curve from one node's centre to another's without the parts inside them. */
    static Curve betweenOutlines(Scene scene, Curve curve, int from, int to) {
        return trimmed(
                scene,
                IntStream.range(0, curve.pieceCount())
                        .mapToObj(curve::piece)
                        .collect(Collectors.toCollection(ArrayDeque::new)),
                from,
                to);
    }

    private static Curve trimmed(Scene scene, Deque<Arc> pieces, int parent, int node) {
        while (pieces.size() > 1
                && startsInside(scene, parent, pieces.getFirst().end())) {
            pieces.removeFirst();
        }
        while (pieces.size() > 1 && startsInside(scene, node, pieces.getLast().start())) {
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
    private static boolean startsInside(Scene scene, int node, Point point) {
        Shape shape = NodeBoxes.shape(scene.tree, node);
        return (shape != Shape.DOT || scene.holdsText(node)) && NodeBoxes.contains(shape, scene.box(node), point);
    }

    private static Arc outsideOf(Scene scene, int node, Arc piece) {
        if (!startsInside(scene, node, piece.start())) {
            return piece;
        }
        double inside = 0;
        double outside = 1;
        while ((outside - inside) * piece.chord() > 0.01 && outside - inside > 1e-12) {
            double middle = (inside + outside) / 2;
            if (startsInside(scene, node, piece.pointAt(middle))) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return piece.part(outside, 1);
    }
}
