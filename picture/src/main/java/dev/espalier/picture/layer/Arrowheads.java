package dev.espalier.picture.layer;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.model.Arrow;
import dev.espalier.model.Shape;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.scene.Scene;
import java.io.IOException;
import java.util.List;

/** Paints an arrowhead at one end of an edge, or at both. */
final class Arrowheads {
    /** In pixels, for a hairline; a head grows with its line. */
    private static final double LENGTH = 5.5;

    private static final double LENGTH_PER_WIDTH = 2;
    private static final double HALF_WIDTH_PER_LENGTH = 0.38;

    private Arrowheads() {}

    /** Returns the line that is left to stroke. It stops short, so that its round end does not blunt a tip. */
    static Curve paint(Scene scene, int node, Curve edge, Arrow arrow, Pen pen, Painter painter) throws IOException {
        int parent = scene.tree.parent(node);
        double whole = edge.length();
        boolean atParent = arrow == Arrow.PARENT || arrow == Arrow.BOTH;
        boolean atChild = arrow == Arrow.CHILD || arrow == Arrow.BOTH;
        double from = atParent ? Math.min(whole / 2, hidden(scene, parent, edge.start())) : 0;
        double to = whole - (atChild ? Math.min(whole / 2, hidden(scene, node, edge.end())) : 0);
        double head = Math.min(LENGTH + LENGTH_PER_WIDTH * pen.width(), (to - from) / 2);

        if (atParent) {
            painter.fill(node, head(pointAt(edge, from), pointAt(edge, from + head)), pen.color());
        }
        if (atChild) {
            painter.fill(node, head(pointAt(edge, to), pointAt(edge, to - head)), pen.color());
        }
        return part(edge, from + (atParent ? head : 0), to - (atChild ? head : 0));
    }

    /** Returns how much of an edge's end lies under a dot. */
    private static double hidden(Scene scene, int node, Point end) {
        Box mark = scene.mark(node);
        return NodeBoxes.shape(scene.tree, node) == Shape.DOT
                ? Math.max(0, mark.width() / 2 - end.distanceTo(mark.center()))
                : 0;
    }

    private static Curve head(Point tip, Point base) {
        double across = base.directionTo(tip) + Math.PI / 2;
        double half = HALF_WIDTH_PER_LENGTH * base.distanceTo(tip);
        return Contours.polygon(List.of(tip, base.toward(across, half), base.toward(across, -half), tip));
    }

    private static Point pointAt(Curve curve, double distance) {
        return part(curve, 0, distance).end();
    }

    /** Returns the stretch between two distances along a curve. */
    private static Curve part(Curve curve, double from, double to) {
        Curve.Builder part = null;
        double passed = 0;
        for (int i = 0; i < curve.pieceCount(); passed += curve.piece(i++).length()) {
            Arc piece = curve.piece(i);
            if (piece.length() > 0 && passed + piece.length() >= from && passed <= to) {
                Arc kept = piece.part(
                        Math.max(0, (from - passed) / piece.length()), Math.min(1, (to - passed) / piece.length()));
                part = part == null ? Curve.from(kept.start().x(), kept.start().y()) : part;
                part.arcTo(kept.end().x(), kept.end().y(), kept.sweep());
            }
        }
        return part == null ? curve : part.build();
    }
}
