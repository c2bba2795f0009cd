package dev.espalier.geometry;

/** Accumulates the bounding box of the points and boxes that are added to it. Not thread-safe. */
public final class Bounds {
    private double left = Double.POSITIVE_INFINITY;
    private double top = Double.POSITIVE_INFINITY;
    private double right = Double.NEGATIVE_INFINITY;
    private double bottom = Double.NEGATIVE_INFINITY;

    /** Creates empty bounds. */
    public Bounds() {}

    /** Grows the bounds to include a point. */
    public void add(double x, double y) {
        left = Math.min(left, x);
        right = Math.max(right, x);
        top = Math.min(top, y);
        bottom = Math.max(bottom, y);
    }

    /** Grows the bounds to include a box. */
    public void add(Box box) {
        add(box.left(), box.top());
        add(box.right(), box.bottom());
    }

    /** Returns the bounding box so far, or an empty box at the origin if nothing was added. */
    public Box box() {
        return left > right ? new Box(0, 0, 0, 0) : new Box(left, top, right - left, bottom - top);
    }
}
