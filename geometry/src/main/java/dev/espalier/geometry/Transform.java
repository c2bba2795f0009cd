package dev.espalier.geometry;

/** A similarity transform: any combination of translation, rotation, reflection and uniform scaling. */
public final class Transform {
    /** Leaves every point where it is. */
    public static final Transform IDENTITY = new Transform(1, 0, false, 0, 0);

    /** Exchanges x and y. */
    public static final Transform SWAP_AXES = new Transform(0, 1, true, 0, 0);

    /** Negates y. */
    public static final Transform FLIP_Y = new Transform(1, 0, true, 0, 0);

    /** Negates x. */
    public static final Transform FLIP_X = new Transform(-1, 0, true, 0, 0);

    // As complex numbers: z, conjugated if mirrored, times (cos + i sin), plus (dx + i dy).
    private final double cos;
    private final double sin;
    private final boolean mirrors;
    private final double dx;
    private final double dy;

    private Transform(double cos, double sin, boolean mirrors, double dx, double dy) {
        this.cos = cos;
        this.sin = sin;
        this.mirrors = mirrors;
        this.dx = dx;
        this.dy = dy;
    }

    /** Returns a translation by a vector. */
    public static Transform translation(double dx, double dy) {
        return new Transform(1, 0, false, dx, dy);
    }

    /** Returns a scaling about the origin by a positive factor. */
    public static Transform scaling(double factor) {
        return new Transform(factor, 0, false, 0, 0);
    }

    /** Returns this transform followed by another. */
    public Transform then(Transform next) {
        double ownSin = next.mirrors ? -sin : sin;
        return new Transform(
                next.cos * cos - next.sin * ownSin,
                next.sin * cos + next.cos * ownSin,
                mirrors != next.mirrors,
                next.x(dx, dy),
                next.y(dx, dy));
    }

    /** Returns whether it includes a reflection, and so swaps clockwise and anticlockwise. */
    public boolean mirrors() {
        return mirrors;
    }

    /** Returns the x of a transformed point. */
    public double x(double x, double y) {
        return cos * x - sin * (mirrors ? -y : y) + dx;
    }

    /** Returns the y of a transformed point. */
    public double y(double x, double y) {
        return sin * x + cos * (mirrors ? -y : y) + dy;
    }

    /** Returns the transformed point. */
    public Point apply(Point point) {
        return new Point(x(point.x(), point.y()), y(point.x(), point.y()));
    }

    /** Returns the transformed direction, in radians. */
    public double direction(double angle) {
        return (mirrors ? -angle : angle) + Math.atan2(sin, cos);
    }

    /** Returns the transform that scales one box to fit another and centres it there. A point is only translated. */
    public static Transform fitting(Box from, Box to) {
        double scale = Math.min(
                from.width() > 0 ? to.width() / from.width() : Double.POSITIVE_INFINITY,
                from.height() > 0 ? to.height() / from.height() : Double.POSITIVE_INFINITY);
        return translation(-from.center().x(), -from.center().y())
                .then(scaling(scale > 0 && Double.isFinite(scale) ? scale : 1))
                .then(translation(to.center().x(), to.center().y()));
    }

    /** Returns the transform that undoes this one. */
    public Transform inverse() {
        double square = cos * cos + sin * sin;
        return translation(-dx, -dy).then(new Transform(cos / square, (mirrors ? sin : -sin) / square, mirrors, 0, 0));
    }
}
