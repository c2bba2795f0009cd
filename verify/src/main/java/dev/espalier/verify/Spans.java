package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Measures cells across and along the way that the tree grows: in x and y, or in angle and radius round a centre. */
final class Spans {
    private final DownwardView view;

    /** By root; null until it is needed. */
    private final @Nullable Center[] centers;

    Spans(DownwardView view) {
        this.view = view;
        centers = new Center[isRound() ? view.size() : 0];
    }

    boolean isRound() {
        return view.drawing.traits().growth() == Traits.Growth.ALL_ROUND;
    }

    /** Returns whether all trees were laid out together, and so have one centre. */
    boolean isShared() {
        return view.drawing.traits().showsWeights();
    }

    Span of(int node) {
        Cell cell = view.cell(node);
        if (!isRound()) {
            return new Span(
                    cell.box.left(),
                    cell.box.width(),
                    view.tolerance,
                    cell.box.top(),
                    cell.box.bottom(),
                    view.tolerance);
        }
        int root = isShared() ? 0 : view.rootOf(node);
        Center center = centers[root];
        if (center == null) {
            center = center(root, isShared() ? view.size() : view.tree.subtreeEnd(root));
            centers[root] = center;
        }
        return around(center, cell);
    }

    /** Returns the centre of the arc with the longest chord. Without arcs it is the middle of the roots. */
    private Center center(int from, int to) {
        Arc best = null;
        for (int node = from; node < to; node++) {
            Curve outline = view.outline(node);
            for (int i = 0; outline != null && i < outline.pieceCount(); i++) {
                Arc piece = outline.piece(i);
                best = !piece.isStraight() && piece.chord() > (best == null ? 0 : best.chord()) ? piece : best;
            }
        }
        if (best != null) {
            // The flatter the arc, the further the rounding of its ends moves its centre.
            return new Center(
                    centerOf(best), view.tolerance * Math.max(1, 1 / (32 * Math.abs(Math.sin(best.sweep() / 2)))));
        }
        Bounds roots = new Bounds();
        for (int root = from; root != Tree.NONE && root < to; root = view.tree.nextSibling(root)) {
            roots.add(view.box(root));
        }
        return new Center(roots.box().center(), view.tolerance);
    }

    private static Point centerOf(Arc arc) {
        return arc.start().toward(arc.directionAt(0) + Math.copySign(Math.PI / 2, arc.sweep()), arc.radius());
    }

    /** Follows the outline, from the centre if it touches that, and adds up the angles under which its parts are seen. */
    private static Span around(Center center, Cell cell) {
        Point pole = center.point;
        List<Arc> parts = new ArrayList<>();
        cell.pieces().forEach(piece -> addParts(piece, center, parts));
        int apex = -1;
        for (int i = 0; i < parts.size(); i++) {
            apex = parts.get(i).start().distanceTo(pole) <= 4 * center.error ? i : apex;
        }
        Collections.rotate(parts, -Math.max(0, apex));
        DoubleSummaryStatistics angles = new DoubleSummaryStatistics();
        DoubleSummaryStatistics radii = new DoubleSummaryStatistics();
        double angle = Double.NaN;
        double half = 0;
        for (Arc part : parts) {
            double radius = pole.distanceTo(part.start());
            if (radius > 4 * center.error) {
                double seen = pole.directionTo(part.start());
                double turns = Double.isNaN(angle) ? 0 : Math.rint((angle + half - seen) / Directions.FULL_TURN);
                angle = seen + turns * Directions.FULL_TURN;
                angles.accept(angle);
                radii.accept(radius);
            }
            half = part.sweep() / 2;
        }
        if (angles.getCount() == 0) {
            return new Span(0, 0, Directions.FULL_TURN, 0, 0, center.error);
        }
        boolean surrounds = apex < 0 && cell.encloses(pole);
        return new Span(
                angles.getMin(),
                surrounds ? Directions.FULL_TURN : angles.getMax() - angles.getMin(),
                center.error / radii.getMin(),
                surrounds || apex >= 0 ? 0 : radii.getMin(),
                radii.getMax(),
                center.error);
    }

    /** Cuts a piece where it is nearest to a point or furthest from it, and where a ray from that point touches it. */
    private static void addParts(Arc piece, Center center, List<Arc> parts) {
        Progress.check();
        double from = 0;
        for (double to : piece.isStraight() ? nearest(piece, center.point) : extremes(piece, center)) {
            if (to > from && to < 1) {
                parts.add(piece.part(from, to));
                from = to;
            }
        }
        parts.add(from == 0 ? piece : piece.part(from, 1));
    }

    private static double[] nearest(Arc segment, Point pole) {
        double dx = segment.end().x() - segment.start().x();
        double dy = segment.end().y() - segment.start().y();
        return new double[] {
            ((pole.x() - segment.start().x()) * dx + (pole.y() - segment.start().y()) * dy) / (dx * dx + dy * dy)
        };
    }

    private static double[] extremes(Arc arc, Center center) {
        double radius = center.point.distanceTo(arc.start());
        if (Math.abs(center.point.distanceTo(arc.end()) - radius) <= center.error / 16
                && Math.abs(center.point.distanceTo(arc.pointAt(0.5)) - radius) <= center.error / 16) {
            return new double[0];
        }
        Point own = centerOf(arc);
        double toPole = own.directionTo(center.point) - own.directionTo(arc.start());
        double toTangent = Math.acos(arc.radius() / own.distanceTo(center.point));
        return DoubleStream.of(0, Math.PI, toTangent, -toTangent)
                .map(offset ->
                        Directions.normalized(Math.signum(arc.sweep()) * (toPole + offset)) / Math.abs(arc.sweep()))
                .sorted()
                .toArray();
    }

    /** Returns whether one span lies within another, across the way that the tree grows. */
    boolean isWithin(Span inner, Span outer) {
        double error = 4 * (inner.widthError + outer.widthError);
        double offset = inner.start - outer.start + error;
        if (isRound()) {
            return outer.width + error >= Directions.FULL_TURN
                    || Directions.normalized(offset) + inner.width <= outer.width + 2 * error;
        }
        return offset >= 0 && offset + inner.width <= outer.width + 2 * error;
    }

    /** A cell's least x or angle and its extent in that, and its least and greatest y or radius, each with its rounding error. */
    record Span(double start, double width, double widthError, double near, double far, double depthError) {}

    private record Center(Point point, double error) {}
}
