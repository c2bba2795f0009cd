package dev.espalier.layout.lombardi;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.spokes.Frames;

/**
 * Lemma 4.2: a disk beside a node, from which the disks of some children are cut in the order of their spokes. Those
 * spokes must span at most 180°.
 *
 * <p>Inversion about the node turns its edges into rays parallel to their spokes. Each cut leaves two tangent disks.
 * Their common tangent points between this spoke and all later ones, and so also keeps their edges apart.
 */
final class Container {
    private final Frames frames;
    private double x;
    private double y;
    private double radius;

    /** The radius must be the sum of the children's radii. */
    Container(Frames frames, double x, double y, double radius) {
        this.frames = frames;
        this.x = x;
        this.y = y;
        this.radius = radius;
    }

    /** Cuts off a child's disk and attaches the child, given the directions of its spoke and of the next spoke. */
    void place(int child, double angle, double nextAngle) {
        Progress.check();
        double childRadius = frames.disk(child).radius();
        Point spoke = Point.polar(1, angle);
        // The last child takes all that is left, and needs no cut.
        Point normal = childRadius >= radius
                ? spoke
                : normalWherePassing(Point.polar(1, (angle + nextAngle) / 2), x, y, radius - 2 * childRadius);
        frames.attach(
                child,
                spoke.x(),
                spoke.y(),
                x - (radius - childRadius) * normal.x(),
                y - (radius - childRadius) * normal.y());
        x += childRadius * normal.x();
        y += childRadius * normal.y();
        radius -= childRadius;
    }

    /**
     * Considers the arc that leaves the origin along a unit vector and passes a point at a signed distance, positive if
     * the point is on the side of increasing angles. Returns the arc's normal toward that side, where it passes the
     * point.
     */
    static Point normalWherePassing(Point along, double x, double y, double distance) {
        double curvature = 2 * (along.x() * y - along.y() * x - distance) / (x * x + y * y - distance * distance);
        return new Point(
                (-along.y() - curvature * x) / (1 - curvature * distance),
                (along.x() - curvature * y) / (1 - curvature * distance));
    }
}
