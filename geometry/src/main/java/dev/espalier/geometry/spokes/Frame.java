package dev.espalier.geometry.spokes;

/**
 * A node's local coordinate system within another: optionally mirrored in its x axis, then rotated, then translated.
 *
 * @param x the node's x
 * @param y the node's y
 * @param cos the x of the local x axis, along which the edge from the parent arrives
 * @param sin the y of that axis
 * @param mirrored whether the local y axis is reversed
 */
public record Frame(double x, double y, double cos, double sin, boolean mirrored) {
    static final Frame ORIGIN = new Frame(0, 0, 1, 0, false);

    /** Returns the frame at the end of an edge that leaves at {@code angle}, its chord {@code bend} off that. */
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

    /** Converts a frame that is given in this one to the outer coordinates. */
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
