package dev.espalier.picture.scene;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Shape;
import dev.espalier.model.Traits;
import dev.espalier.picture.measure.Frames;
import dev.espalier.picture.measure.NodeBoxes;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts lines off at the outlines of the nodes that they join. */
public final class EdgeTrimming {
    /** In pixels: an end this close to an outline is on it. */
    private static final double NEAR = 0.02;

    /** In radians. */
    private static final double FLATTEST = 0.15;

    private EdgeTrimming() {}

    /** Returns the edge above a node, from outline to outline. */
    static Curve edge(Scene scene, int node) {
        Curve laidOut = scene.drawing.edgeAt(node);
        int parent = scene.tree.parent(node);
        if (laidOut.pieceCount() == 1 && laidOut.sweep(0) == 0 && (isCircle(scene, parent) || isCircle(scene, node))) {
            Point start = isCircle(scene, parent) ? onCircle(scene, parent, node) : null;
            Point end = isCircle(scene, node) ? onCircle(scene, node, parent) : null;
            if (start != null || end != null) {
                return onOutlines(
                        scene,
                        List.of(new Arc(
                                start != null ? start : attachment(scene, parent, laidOut.start()),
                                end != null ? end : attachment(scene, node, laidOut.end()),
                                0)),
                        parent,
                        node);
            }
        }
        Curve edge = scene.zoomed(laidOut);
        boolean reachesOutlines = scene.limits.isDense()
                ? scene.drawing.tree().width(parent) == 0
                        && scene.drawing.tree().width(node) == 0
                : scene.zoom == 1 && isOnOutline(scene, parent, edge.start()) && isOnOutline(scene, node, edge.end());
        if (reachesOutlines) {
            return edge;
        }
        // Zooming moves the ends away from the boxes, so a piece is added to each.
        Deque<Arc> pieces = new ArrayDeque<>(edge.pieces());
        pieces.addFirst(new Arc(attachment(scene, parent, laidOut.start()), edge.start(), 0));
        pieces.addLast(new Arc(edge.end(), attachment(scene, node, laidOut.end()), 0));
        return onOutlines(scene, pieces, parent, node);
    }

    /** A layout ends an edge in a node's box, which is its outline only if that is a rectangle. */
    private static boolean isOnOutline(Scene scene, int node, Point end) {
        return !isInside(scene, node, end)
                && (fillsItsBox(scene, node)
                        || isInside(scene, node, end.toward(end.directionTo(scene.center(node)), NEAR)));
    }

    private static boolean fillsItsBox(Scene scene, int node) {
        Shape shape = NodeBoxes.shape(scene.tree, node);
        return shape == Shape.DOT || shape == Shape.TEXT || Frames.isRectangle(shape) || scene.traits.hasCells();
    }

    private static Curve onOutlines(Scene scene, Collection<Arc> edge, int parent, int node) {
        Deque<Arc> pieces = new ArrayDeque<>(edge);
        if (!fillsItsBox(scene, parent) || !fillsItsBox(scene, node)) {
            pieces.removeIf(piece -> piece.chord() < 1e-6 && edge.size() > 1);
            if (pieces.isEmpty()) {
                pieces.addAll(edge);
            }
            pieces.addFirst(
                    inward(scene, parent, pieces.getFirst().part(1, 0), true).part(1, 0));
            pieces.addLast(inward(scene, node, pieces.getLast(), false));
        }
        return trimmed(scene, pieces, parent, node);
    }

    /**
     * Continues a piece into a node's shape: straight on if that meets it, and else to its centre. Slanted edges that share
     * their end would cross beyond it, so they go on together.
     */
    private static Arc inward(Scene scene, int node, Arc last, boolean shared) {
        Point end = last.end();
        if (fillsItsBox(scene, node) || isInside(scene, node, end)) {
            return new Arc(end, end, 0);
        }
        Point center = scene.center(node);
        double ahead = end.distanceTo(center) * Math.cos(end.directionTo(center) - last.directionAt(1));
        Point straightOn = end.toward(last.directionAt(1), Math.max(0, ahead));
        boolean slanted = Math.abs(Math.sin(2 * last.directionAt(1))) > 1e-9;
        return new Arc(end, isInside(scene, node, straightOn) && !(shared && slanted) ? straightOn : center, 0);
    }

    private static boolean isCircle(Scene scene, int node) {
        return Frames.isCircle(NodeBoxes.shape(scene.tree, node))
                && scene.traits.root() == Traits.Root.ON_TOP
                && !scene.hasRows()
                && !scene.limits.isDense();
    }

    /**
     * Returns where a straight edge leaves a circle for another node: on the line between their centres, as in a textbook. A flat
     * edge leaves from further round, to pass under the circle's neighbours. Returns null if it is too flat for that.
     */
    private static @Nullable Point onCircle(Scene scene, int node, int other) {
        Box box = scene.box(node);
        Point center = box.center();
        Point toward = scene.center(other);
        boolean horizontal = scene.direction().isHorizontal();
        double along = horizontal ? toward.x() - center.x() : toward.y() - center.y();
        double across = horizontal ? toward.y() - center.y() : toward.x() - center.x();
        double slope = Math.atan2(Math.abs(along), Math.abs(across));
        if (slope < FLATTEST) {
            return null;
        }
        double angle = Math.max(slope, Math.PI / 3 - slope);
        double forward = Math.copySign(Math.sin(angle), along);
        double aside = Math.copySign(Math.cos(angle), across);
        return new Point(
                center.x() + box.width() / 2 * (horizontal ? forward : aside),
                center.y() + box.height() / 2 * (horizontal ? aside : forward));
    }

    /** On a dense page a node is only a dot, whatever box it was laid out with. */
    private static Point attachment(Scene scene, int node, Point laidOut) {
        return scene.limits.isDense() ? scene.center(node) : scene.movedWith(node, laidOut);
    }

    /** Returns a curve from one node's centre to another's without the parts inside them. */
    public static Curve betweenOutlines(Scene scene, Curve curve, int from, int to) {
        return trimmed(scene, new ArrayDeque<>(curve.pieces()), from, to);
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
        return (shape != Shape.DOT || scene.holdsText(node)) && Frames.contains(shape, scene.box(node), point);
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
