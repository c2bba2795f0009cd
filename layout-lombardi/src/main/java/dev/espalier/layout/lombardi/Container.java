package dev.espalier.layout.lombardi;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.spokes.Frames;

/**
 * Lemma 4.2: a disk beside a node, from which the disks of some children are cut, in the order of their spokes. Those must span at
 * most a half turn.
 *
 * <p>Inversion about the node turns its edges into rays parallel to their spokes. Each cut leaves two tangent disks whose
 * common tangent then points between this spoke and all later ones, and so keeps their edges apart too.
 */
final class Container {
    private final Frames frames;
    private double x;
    private double y;
    private double radius;

    /** The radius must be the sum of the children's. */
    Container(Frames frames, double x, double y, double radius) {
        this.frames = frames;
        this.x = x;
        this.y = y;
        this.radius = radius;
    }

    /** Cuts off a child's disk and attaches it, given the directions of its spoke and of the next. */
    void place(int child, double angle, double nextAngle) {
        double own = frames.disk(child).radius();
        Point spoke = Point.polar(1, angle);
        // The last disk is all that is left, and needs no cut.
        Point normal = own >= radius
                ? spoke
                : normalWherePassing(Point.polar(1, (angle + nextAngle) / 2), x, y, radius - 2 * own);
        frames.attach(child, spoke.x(), spoke.y(), x - (radius - own) * normal.x(), y - (radius - own) * normal.y());
        x += own * normal.x();
        y += own * normal.y();
        radius -= own;
    }

    /**
     * Takes the arc that leaves the origin along a unit vector and passes a point at a distance, positive if the point is
     * on the side of increasing angles. Returns its normal to that side, where it passes.
     */
    static Point normalWherePassing(Point along, double x, double y, double distance) {
        double curvature = 2 * (along.x() * y - along.y() * x - distance) / (x * x + y * y - distance * distance);
        return new Point(
                (-along.y() - curvature * x) / (1 - curvature * distance),
                (along.x() - curvature * y) / (1 - curvature * distance));
    }
}
