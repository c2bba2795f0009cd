package dev.espalier.geometry;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Geometric tests on points, segments and arcs that are robust against rounding errors. */
public final class Predicates {
    /** The determinant's error bound, from Shewchuk's <i>Adaptive Precision Floating-Point Arithmetic</i>. */
    private static final double ORIENTATION_ERROR = 2 * Math.ulp(1.0);

    private static final int MAX_STEPS = 1 << 20;

    private Predicates() {}

    /**
     * Returns 1 if the path from {@code a} through {@code b} to {@code c} turns from +x toward +y, -1 if it turns the
     * other way, and 0 if the points are collinear. The result is exact for all finite coordinates.
     */
    public static int orientation(Point a, Point b, Point c) {
        double first = (b.x() - a.x()) * (c.y() - a.y());
        double second = (b.y() - a.y()) * (c.x() - a.x());
        double error = ORIENTATION_ERROR * (Math.abs(first) + Math.abs(second)) + Double.MIN_NORMAL;
        if (Math.abs(first - second) > error) {
            return first > second ? 1 : -1;
        }
        if ((a.x() == b.x() || a.y() == c.y()) && (a.y() == b.y() || a.x() == c.x())) {
            return 0;
        }
        return difference(b.x(), a.x())
                .multiply(difference(c.y(), a.y()))
                .compareTo(difference(b.y(), a.y()).multiply(difference(c.x(), a.x())));
    }

    private static BigDecimal difference(double minuend, double subtrahend) {
        return new BigDecimal(minuend).subtract(new BigDecimal(subtrahend));
    }

    /** Returns the distance from a point to the segment between two others, which may coincide. */
    public static double distanceToSegment(Point point, Point start, Point end) {
        double dx = end.x() - start.x();
        double dy = end.y() - start.y();
        double px = point.x() - start.x();
        double py = point.y() - start.y();
        double along = px * dx + py * dy;
        double squared = dx * dx + dy * dy;
        if (along <= 0 || along >= squared) {
            return point.distanceTo(along <= 0 ? start : end);
        }
        return Math.abs(px * dy - py * dx) / Math.sqrt(squared);
    }

    /**
     * Returns whether two arcs come within {@code tolerance} of each other, which must be positive. Crossing segments
     * are found exactly; arcs are halved until they are flat to within the tolerance. If a million steps do not decide,
     * the arcs count as meeting.
     */
    public static boolean meet(Arc first, Arc second, double tolerance) {
        if (first.isStraight() && second.isStraight()) {
            return chordDistance(first, second) <= tolerance;
        }
        if (first.nestsWith(second, 2 * tolerance)) {
            return false;
        }
        Deque<Arc> pending = new ArrayDeque<>(List.of(first, second));
        for (int steps = 0; !pending.isEmpty(); steps++) {
            Arc one = pending.pop();
            Arc other = pending.pop();
            // No part of an arc is further from its chord than its bulge, even if it is most of a circle.
            double slack = one.bulge() + other.bulge();
            if (chordDistance(one, other) - slack > tolerance) {
                continue;
            }
            if (slack <= tolerance || steps > MAX_STEPS) {
                return true;
            }
            Arc rounder = one.bulge() > other.bulge() ? one : other;
            Arc flatter = one.bulge() > other.bulge() ? other : one;
            pending.push(rounder.part(0, 0.5));
            pending.push(flatter);
            pending.push(rounder.part(0.5, 1));
            pending.push(flatter);
        }
        return false;
    }

    /** Returns whether an arc comes within {@code tolerance} of a rectangle or lies inside it. */
    public static boolean meet(Arc arc, TiltedBox box, double tolerance) {
        Arc local = new Arc(inFrameOf(box, arc.start()), inFrameOf(box, arc.end()), arc.sweep());
        double length = box.halfLength();
        double width = box.halfWidth();
        if (Math.abs(local.start().x()) <= length && Math.abs(local.start().y()) <= width) {
            return true;
        }
        Point[] corners = {
            new Point(-length, -width), new Point(length, -width), new Point(length, width), new Point(-length, width)
        };
        for (int side = 0; side < corners.length; side++) {
            if (meet(local, new Arc(corners[side], corners[(side + 1) % corners.length], 0), tolerance)) {
                return true;
            }
        }
        return false;
    }

    private static Point inFrameOf(TiltedBox box, Point point) {
        double dx = point.x() - box.x();
        double dy = point.y() - box.y();
        return new Point(dx * box.cos() + dy * box.sin(), dy * box.cos() - dx * box.sin());
    }

    private static double chordDistance(Arc one, Arc other) {
        if (straddles(one, other) && straddles(other, one)) {
            return 0;
        }
        return Math.min(distanceOfEnds(one, other), distanceOfEnds(other, one));
    }

    private static boolean straddles(Arc ends, Arc line) {
        return orientation(line.start(), line.end(), ends.start()) * orientation(line.start(), line.end(), ends.end())
                < 0;
    }

    private static double distanceOfEnds(Arc ends, Arc segment) {
        return Math.min(
                distanceToSegment(ends.start(), segment.start(), segment.end()),
                distanceToSegment(ends.end(), segment.start(), segment.end()));
    }
}
