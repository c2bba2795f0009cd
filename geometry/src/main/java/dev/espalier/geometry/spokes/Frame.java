package dev.espalier.geometry.spokes;

/**
 * Where a node's own frame lies in another: mirrored in its x axis or not, then turned, then moved.
 *
 * @param x of the node
 * @param y of the node
 * @param cos the x of the frame's own x axis, along which the parent's edge arrives
 * @param sin its y
 * @param mirrored whether the frame's y axis points the other way
 */
public record Frame(double x, double y, double cos, double sin, boolean mirrored) {
    static final Frame ORIGIN = new Frame(0, 0, 1, 0, false);

    /** Returns the frame at the end of an edge that leaves in the direction {@code angle}, with a chord {@code bend} off that. */
    public static Frame along(double angle, double chord, double bend, boolean mirrored) {
        double cos = Math.cos(angle + 2 * bend);
        double sin = Math.sin(angle + 2 * bend);
        return bend == 0
                ? new Frame(chord * cos, chord * sin, cos, sin, mirrored)
                : new Frame(chord * Math.cos(angle + bend), chord * Math.sin(angle + bend), cos, sin, mirrored);
    }

    /** Returns the x of a point given in this frame. */
    public double x(double localX, double localY) {
        return x + cos * localX - sin * (mirrored ? -localY : localY);
    }

    /** Returns the y of a point given in this frame. */
    public double y(double localX, double localY) {
        return y + sin * localX + cos * (mirrored ? -localY : localY);
    }

    /** Returns where a frame lies that is given in this one. */
    public Frame then(Frame inner) {
        double innerSin = mirrored ? -inner.sin : inner.sin;
        return new Frame(
                x(inner.x, inner.y),
                y(inner.x, inner.y),
                cos * inner.cos - sin * innerSin,
                sin * inner.cos + cos * innerSin,
                mirrored != inner.mirrored);
    }

    Frame stretched(double factor) {
        return new Frame(x * factor, y * factor, cos, sin, mirrored);
    }
}
