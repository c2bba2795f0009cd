package dev.espalier.geometry.internal;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Predicates;
import dev.espalier.geometry.TiltedBox;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Outlines round points. */
public final class Contours {
    private Contours() {}

    /** Returns the corners of a rectangle, in order. */
    public static List<Point> corners(TiltedBox box) {
        List<Point> corners = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            double along = corner == 1 || corner == 2 ? box.halfLength() : -box.halfLength();
            double across = corner >= 2 ? box.halfWidth() : -box.halfWidth();
            corners.add(new Point(
                    box.x() + along * box.cos() - across * box.sin(),
                    box.y() + along * box.sin() + across * box.cos()));
        }
        return corners;
    }

    /** Returns the corners of a box, from the top left toward +x. */
    public static List<Point> corners(Box box) {
        return List.of(
                new Point(box.left(), box.top()),
                new Point(box.right(), box.top()),
                new Point(box.right(), box.bottom()),
                new Point(box.left(), box.bottom()));
    }

    /** Returns the piece with which a curve ends. */
    public static Arc lastPiece(Curve curve) {
        return curve.piece(curve.pieceCount() - 1);
    }

    /** Returns the straight lines through some points, in order. */
    public static Curve polygon(List<Point> corners) {
        Curve.Builder outline = Curve.from(corners.get(0).x(), corners.get(0).y());
        corners.forEach(corner -> outline.lineTo(corner.x(), corner.y()));
        return outline.build();
    }

    /** Returns the outline of a box, to be filled. */
    public static Curve rectangle(Box box) {
        return polygon(corners(box));
    }

    /** Returns the outline at a distance from a convex polygon whose corners turn from +x toward +y. */
    public static Curve around(List<Point> hull, double distance) {
        int count = hull.size();
        double outward = hull.get(count - 1).directionTo(hull.get(0)) - Math.PI / 2;
        Point start = hull.get(0).toward(outward, distance);
        Curve.Builder outline = Curve.from(start.x(), start.y());
        for (int i = 0; i < count; i++) {
            Point next = hull.get((i + 1) % count);
            double turned = hull.get(i).directionTo(next) - Math.PI / 2;
            Point from = hull.get(i).toward(turned, distance);
            Point to = next.toward(turned, distance);
            outline.arcTo(from.x(), from.y(), Math.abs(Math.IEEEremainder(turned - outward, 2 * Math.PI)))
                    .lineTo(to.x(), to.y());
            outward = turned;
        }
        return outline.build();
    }

    /** Returns whether a convex polygon, whose corners turn from +x toward +y, holds a point. */
    public static boolean encloses(List<Point> hull, Point point) {
        return IntStream.range(0, hull.size())
                .allMatch(i -> Predicates.orientation(hull.get(i), hull.get((i + 1) % hull.size()), point) >= 0);
    }

    /** Returns the box round some points. */
    public static Box bounds(List<Point> points) {
        Bounds bounds = new Bounds();
        points.forEach(point -> bounds.add(point.x(), point.y()));
        return bounds.box();
    }

    /** Returns the area inside a closed curve. */
    public static double area(Curve curve) {
        double twice = 0;
        for (int i = 0; i < curve.pieceCount(); i++) {
            twice += (curve.x(i) - curve.x(0)) * (curve.y(i + 1) - curve.y(0))
                    - (curve.x(i + 1) - curve.x(0)) * (curve.y(i) - curve.y(0));
            double sweep = curve.sweep(i);
            twice += sweep == 0 ? 0 : Math.pow(curve.piece(i).radius(), 2) * (sweep - Math.sin(sweep));
        }
        return Math.abs(twice) / 2;
    }
}
