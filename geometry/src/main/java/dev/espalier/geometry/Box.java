package dev.espalier.geometry;

/**
 * A rectangle parallel to the axes. It may have no width or no height.
 *
 * @param left the least x
 * @param top the least y
 * @param width the extent along x
 * @param height the extent along y
 */
public record Box(double left, double top, double width, double height) {
    /** Returns the box with the given centre and size. */
    public static Box around(double centerX, double centerY, double width, double height) {
        return new Box(centerX - width / 2, centerY - height / 2, width, height);
    }

    /** Returns the greatest x. */
    public double right() {
        return left + width;
    }

    /** Returns the greatest y. */
    public double bottom() {
        return top + height;
    }

    /** Returns the middle of the box. */
    public Point center() {
        return new Point(left + width / 2, top + height / 2);
    }

    /** Returns this box with a margin on all four sides; a negative margin shrinks it. */
    public Box grown(double margin) {
        return new Box(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
    }

    /** Returns this box after a transform that keeps its sides parallel to the axes. */
    public Box transformed(Transform transform) {
        return Curve.segment(left, top, right(), bottom())
                .transformed(transform)
                .bounds();
    }

    /** Returns whether the point is inside or on the border. */
    public boolean contains(Point point) {
        return point.x() >= left && point.x() <= right() && point.y() >= top && point.y() <= bottom();
    }

    /** Returns whether the two boxes share more than a border. */
    public boolean overlaps(Box other) {
        return left < other.right() && other.left < right() && top < other.bottom() && other.top < bottom();
    }
}
