package dev.espalier.model;

import com.google.common.collect.Lists;
import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.geometry.Transform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cell of a drawing that is stretched, or on its way to another. Its outline and rooms are made on demand.
 *
 * @param box where it is now
 * @param outline of any size and in any place, as it is fitted to the box; it gives null for a box
 * @param rooms those that the cell had in the box {@code roomsIn}
 * @param roomsIn the box that the rooms were made for
 */
record MovingCell(Box box, Supplier<@Nullable Curve> outline, Supplier<List<LabelRoom>> rooms, Box roomsIn) {
    /** An outline that is bent out of shape becomes a polygon with about this many corners. */
    private static final int CORNERS = 96;

    static MovingCell stretched(Drawing<?> drawing, int node, UnaryOperator<Point> map) {
        Box before = drawing.boxAt(node);
        Bounds after = new Bounds();
        Stream.of(new Point(before.left(), before.top()), new Point(before.right(), before.bottom()))
                .map(map)
                .forEach(corner -> after.add(corner.x(), corner.y()));
        return new MovingCell(
                after.box(), () -> drawing.outlineAt(node).orElse(null), () -> drawing.labelRoomsAt(node), before);
    }

    /** A node without a twin in the other drawing shrinks to a point. */
    static MovingCell toward(Drawing<?> own, int node, Drawing<?> other, int twin, Point center, double share) {
        Box from = own.boxAt(node);
        Box to = twin == Tree.NONE ? new Box(0, 0, 0, 0) : other.boxAt(twin);
        Point size = Motion.mix(new Point(from.width(), from.height()), new Point(to.width(), to.height()), share);
        Box box = Box.around(center.x(), center.y(), size.x(), size.y());
        Supplier<@Nullable Curve> outline = () -> twin == Tree.NONE
                ? own.outlineAt(node).orElse(null)
                : mix(own.outlineAt(node), from, other.outlineAt(twin), to, share);
        return twin != Tree.NONE && share > 0.5 && other.traits().hasCells()
                ? new MovingCell(box, outline, () -> other.labelRoomsAt(twin), to)
                : new MovingCell(box, outline, () -> own.labelRoomsAt(node), from);
    }

    /** {@code back} undoes the drawing's direction. */
    static void putAll(IntFunction<MovingCell> cells, Transform back, Placement placement) {
        for (int node = 0; node < placement.xs.length; node++) {
            Box box = cells.apply(node).box;
            placement.putCell(node, box.transformed(back));
        }
        placement.outlineCells(node -> cells.apply(node)
                .fittedOutline()
                .map(outline -> outline.transformed(back))
                .orElse(null));
        placement.placeLabelsInCells(node -> {
            MovingCell cell = cells.apply(node);
            return cell.rooms.get().stream()
                    .map(room -> cell.fitted(room).transformed(back))
                    .toList();
        });
    }

    private Optional<Curve> fittedOutline() {
        return Optional.ofNullable(outline.get()).map(curve -> {
            Curve evenly = curve.transformed(Transform.fitting(curve.bounds(), box));
            Box filled = evenly.bounds();
            double rounding = 16 * Math.ulp(Math.abs(box.left()) + Math.abs(box.top()) + box.width() + box.height());
            if (Math.abs(box.width() - filled.width()) + Math.abs(box.height() - filled.height()) <= rounding) {
                return evenly;
            }
            List<Point> corners = corners(curve);
            Box around = polygon(corners).bounds();
            return polygon(Lists.transform(corners, corner -> fitted(corner, around)));
        });
    }

    /** Returns the point that lies in this box as another does in its own. */
    Point fitted(Point point, Box from) {
        return new Point(
                box.center().x()
                        + ratio(box.width(), from.width())
                                * (point.x() - from.center().x()),
                box.center().y()
                        + ratio(box.height(), from.height())
                                * (point.y() - from.center().y()));
    }

    /** A slanted room cannot be stretched, so it is scaled by the smaller factor. */
    private LabelRoom fitted(LabelRoom room) {
        TiltedBox old = room.box();
        Point center = fitted(new Point(old.x(), old.y()), roomsIn);
        double across = ratio(box.width(), roomsIn.width());
        double down = ratio(box.height(), roomsIn.height());
        double least = Math.min(across, down);
        double along = old.sin() == 0 ? across : old.cos() == 0 ? down : least;
        double aside = old.sin() == 0 ? down : old.cos() == 0 ? across : least;
        return new LabelRoom(
                new TiltedBox(
                        center.x(),
                        center.y(),
                        along * old.halfLength(),
                        aside * old.halfWidth(),
                        old.cos(),
                        old.sin()),
                room.align());
    }

    private static double ratio(double now, double before) {
        return before == 0 ? 0 : now / before;
    }

    /** Outlines of one kind are mixed piece by piece. Others become polygons, whose corners are paired so as to move least. */
    private static @Nullable Curve mix(
            Optional<Curve> one, Box oneBox, Optional<Curve> other, Box otherBox, double share) {
        if (one.isEmpty() && other.isEmpty()) {
            return null;
        }
        Curve from = one.orElseGet(() -> rectangle(oneBox));
        Curve to = other.orElseGet(() -> rectangle(otherBox));
        if (from.pieceCount() == to.pieceCount()
                && IntStream.range(0, from.pieceCount())
                        .allMatch(i -> Math.signum(from.sweep(i)) == Math.signum(to.sweep(i)))) {
            return Motion.mix(from, to, share);
        }
        List<Point> start = evenlySpaced(from);
        List<Point> end = evenlySpaced(to);
        List<Point> paired = Stream.of(end, Lists.reverse(end))
                .flatMap(way -> IntStream.range(0, CORNERS).mapToObj(shift -> rotated(way, shift)))
                .min(Comparator.comparingDouble(way -> IntStream.range(0, CORNERS)
                        .mapToDouble(i -> Math.pow(start.get(i).distanceTo(way.get(i)), 2))
                        .sum()))
                .orElseThrow();
        return polygon(IntStream.range(0, CORNERS)
                .mapToObj(i -> Motion.mix(start.get(i), paired.get(i), share))
                .toList());
    }

    private static List<Point> rotated(List<Point> points, int shift) {
        List<Point> copy = new ArrayList<>(points);
        Collections.rotate(copy, shift);
        return copy;
    }

    /** Returns the corners of a curve, and points along its arcs. */
    private static List<Point> corners(Curve curve) {
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < curve.pieceCount(); i++) {
            int steps = 1 + (int) (CORNERS * Math.abs(curve.sweep(i)) / (2 * Math.PI));
            for (int step = 0; step < steps; step++) {
                corners.add(curve.piece(i).pointAt((double) step / steps));
            }
        }
        return corners;
    }

    private static List<Point> evenlySpaced(Curve curve) {
        List<Point> points = new ArrayList<>();
        double step = curve.length() / CORNERS;
        double passed = 0;
        for (int i = 0; i < curve.pieceCount(); i++) {
            Arc piece = curve.piece(i);
            while (points.size() < CORNERS && points.size() * step < passed + piece.length()) {
                points.add(piece.pointAt((points.size() * step - passed) / piece.length()));
            }
            passed += piece.length();
        }
        points.addAll(Collections.nCopies(CORNERS - points.size(), curve.end()));
        return points;
    }

    private static Curve rectangle(Box box) {
        return polygon(List.of(
                new Point(box.left(), box.top()),
                new Point(box.right(), box.top()),
                new Point(box.right(), box.bottom()),
                new Point(box.left(), box.bottom())));
    }

    private static Curve polygon(List<Point> corners) {
        Point last = corners.get(corners.size() - 1);
        Curve.Builder polygon = Curve.from(last.x(), last.y());
        corners.forEach(corner -> polygon.lineTo(corner.x(), corner.y()));
        return polygon.build();
    }
}
