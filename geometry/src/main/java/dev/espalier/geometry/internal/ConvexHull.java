package dev.espalier.geometry.internal;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.Predicates;
import dev.espalier.geometry.Progress;
import java.util.ArrayList;
import java.util.List;

/** The convex hull of points, by Andrew's monotone chain. */
public final class ConvexHull {
    private ConvexHull() {}

    /** Returns the corners in order from +x toward +y. Sorts the given list, which must have at least two points. */
    public static List<Point> of(List<Point> points) {
        points.sort((one, other) -> {
            Progress.check();
            return one.x() != other.x() ? Double.compare(one.x(), other.x()) : Double.compare(one.y(), other.y());
        });
        List<Point> hull = new ArrayList<>();
        for (int pass = 0; pass < 2; pass++) {
            int start = hull.size();
            for (int i = 0; i < points.size(); i++) {
                Progress.check();
                Point next = points.get(pass == 0 ? i : points.size() - 1 - i);
                while (hull.size() >= start + 2
                        && !isCorner(hull.get(hull.size() - 2), hull.get(hull.size() - 1), next)) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(next);
            }
            hull.remove(hull.size() - 1);
        }
        return hull;
    }

    /** Allows a tolerance, because rounding puts the nodes of a straight path slightly off their line. */
    private static boolean isCorner(Point before, Point point, Point after) {
        double inX = point.x() - before.x();
        double inY = point.y() - before.y();
        double outX = after.x() - point.x();
        double outY = after.y() - point.y();
        double dot = inX * outX + inY * outY;
        double scale = (inX + outX) * (inX + outX) + (inY + outY) * (inY + outY);
        if (dot > 0 || (outX == 0 && outY == 0)) {
            return inX * outY - inY * outX > 1e-13 * scale;
        }
        return Predicates.orientation(before, point, after) > 0;
    }
}
