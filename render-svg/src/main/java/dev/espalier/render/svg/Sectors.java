package dev.espalier.render.svg;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Tree;
import dev.espalier.picture.Picture;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A picture's cells as ranges of angle and radius, if all are sectors of rings round one centre. */
final class Sectors {
    private static final double TURN = 2 * Math.PI;

    /** In radians, and as a share of a radius. */
    private static final double TOLERANCE = 1e-7;

    final Point center;

    /** For each node: its first angle, counted from {@link #origin}, its inner radius, its last angle and its outer radius. */
    final double[] boxes;

    /** An angle that lies inside no sector but a full ring. */
    double origin;

    private Sectors(Point center, int count) {
        this.center = center;
        boxes = new double[4 * count];
    }

    /** Returns null if a cell has another shape. */
    static @Nullable Sectors of(Picture picture) {
        Tree<?> tree = picture.tree();
        int[] roots = IntStream.iterate(0, root -> root != Tree.NONE, tree::nextSibling)
                .toArray();
        Arc widest = IntStream.of(roots)
                .mapToObj(root -> picture.cellAt(root).outline())
                .flatMap(outline -> outline == null
                        ? Stream.<Arc>of()
                        : IntStream.range(0, outline.pieceCount()).mapToObj(outline::piece))
                .filter(arc -> !arc.isStraight())
                .max(Comparator.comparingDouble(Arc::chord))
                .orElse(null);
        if (widest == null) {
            return null;
        }
        Point center = widest.start()
                .toward(widest.directionAt(0) + Math.copySign(Math.PI / 2, widest.sweep()), widest.radius());
        Sectors sectors = new Sectors(center, tree.size());
        for (int node = 0; node < tree.size(); node++) {
            Progress.check();
            Curve outline = picture.cellAt(node).outline();
            if (outline == null || !sectors.measure(node, outline)) {
                return null;
            }
        }
        sectors.countFromOrigin(tree, roots);
        return sectors;
    }

    /** Returns whether every piece runs round the centre or straight towards it. */
    private boolean measure(int node, Curve outline) {
        double outer = IntStream.range(0, outline.pieceCount())
                .mapToDouble(i -> center.distanceTo(outline.piece(i).start()))
                .max()
                .orElse(0);
        double slack = TOLERANCE * outer;
        double inner = outer;
        double start = 0;
        double span = 0;
        for (int i = 0; i < outline.pieceCount(); i++) {
            Arc piece = outline.piece(i);
            double from = center.distanceTo(piece.start());
            double to = center.distanceTo(piece.end());
            double angle =
                    Math.atan2(piece.start().y() - center.y(), piece.start().x() - center.x());
            boolean fits = center.toward(angle + piece.sweep(), piece.isStraight() ? to : from)
                            .distanceTo(piece.end())
                    <= slack;
            if (!fits && from > slack) {
                return false;
            }
            inner = Math.min(inner, from);
            if (!piece.isStraight() && from >= outer - slack) {
                start = piece.sweep() < 0 ? angle + piece.sweep() : span == 0 ? angle : start;
                span += Math.abs(piece.sweep());
            }
        }
        boxes[4 * node] = start;
        boxes[4 * node + 1] = inner >= outer - slack ? 0 : inner;
        boxes[4 * node + 2] = start + span;
        boxes[4 * node + 3] = outer;
        return true;
    }

    private double span(int node) {
        return boxes[4 * node + 2] - boxes[4 * node];
    }

    private void countFromOrigin(Tree<?> tree, int[] roots) {
        int count = boxes.length / 4;
        int first = IntStream.range(0, count)
                .filter(node -> span(node) > 0 && span(node) < TURN - TOLERANCE)
                .findFirst()
                .orElse(0);
        origin = boxes[4 * first];
        // The roots of a mirrored forest run backwards.
        double all = IntStream.of(roots).mapToDouble(this::span).sum();
        int[] shown = IntStream.of(roots).filter(root -> span(root) > 0).toArray();
        if (IntStream.of(shown).anyMatch(root -> middle(root) > all)) {
            origin = boxes[4 * shown[shown.length - 1]];
        }
        for (int node = 0; node < count; node++) {
            double span = span(node);
            double middle = middle(node);
            int parent = tree.parent(node);
            if (parent != Tree.NONE && span(parent) < TURN - TOLERANCE) {
                // Rounding may put a very thin sector on the wrong side of the origin.
                middle -= TURN * Math.rint((middle - boxes[4 * parent] - span(parent) / 2) / TURN);
            }
            boxes[4 * node] = span == 0 || span >= TURN - TOLERANCE ? 0 : middle - span / 2;
            boxes[4 * node + 2] = boxes[4 * node] + span;
        }
    }

    private double middle(int node) {
        double angle = boxes[4 * node] + span(node) / 2 - origin;
        return angle - TURN * Math.floor(angle / TURN);
    }
}
