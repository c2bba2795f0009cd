package dev.espalier.geometry;

/**
 * A rectangle at any angle, such as the bounds of a rotated label.
 *
 * @param x the x of the centre
 * @param y the y of the centre
 * @param halfLength half the extent along the box's own axis
 * @param halfWidth half the extent across that axis
 * @param cos the x of the axis, a unit vector
 * @param sin the y of the axis
 */
public record TiltedBox(double x, double y, double halfLength, double halfWidth, double cos, double sin) {
    /** Returns the rectangle that begins at {@code start} and runs {@code length} in the direction {@code angle}. */
    public static TiltedBox along(Point start, double angle, double length, double width) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new TiltedBox(
                start.x() + cos * length / 2, start.y() + sin * length / 2, length / 2, width / 2, cos, sin);
    }

    /** Converts an axis-aligned box. */
    public static TiltedBox of(Box box) {
        Point center = box.center();
        return new TiltedBox(center.x(), center.y(), box.width() / 2, box.height() / 2, 1, 0);
    }

    /** Returns this rectangle with a margin on all four sides; a negative margin shrinks it. */
    public TiltedBox grown(double margin) {
        return new TiltedBox(x, y, halfLength + margin, halfWidth + margin, cos, sin);
    }

    /** Returns the smallest axis-aligned box around this one. */
    public Box bounds() {
        return Box.around(x, y, 2 * reach(1, 0), 2 * reach(0, 1));
    }

    /** Returns whether the two rectangles share more than a border. */
    public boolean overlaps(TiltedBox other) {
        return separation(other) < 0;
    }

    /**
     * Returns the widest gap between the two along any of their four axes. It is negative when they overlap, and
     * never more than their distance.
     */
    public double separation(TiltedBox other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.max(gapAlongOwnAxes(other, dx, dy), other.gapAlongOwnAxes(this, dx, dy));
    }

    private double gapAlongOwnAxes(TiltedBox other, double dx, double dy) {
        return Math.max(
                Math.abs(dx * cos + dy * sin) - halfLength - other.reach(cos, sin),
                Math.abs(dy * cos - dx * sin) - halfWidth - other.reach(-sin, cos));
    }

    /** Returns how far the rectangle extends from its centre along a unit vector. */
    public double reach(double unitX, double unitY) {
        return halfLength * Math.abs(cos * unitX + sin * unitY) + halfWidth * Math.abs(cos * unitY - sin * unitX);
    }
}
