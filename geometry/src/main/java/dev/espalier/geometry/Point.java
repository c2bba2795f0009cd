package dev.espalier.geometry;

/**
 * A point, or a vector from the origin.
 *
 * @param x grows to the right
 * @param y grows downward
 */
public record Point(double x, double y) {
    /** Returns the point at {@code radius} from the origin in the direction {@code angle}, in radians. */
    public static Point polar(double radius, double angle) {
        return new Point(radius * Math.cos(angle), radius * Math.sin(angle));
    }

    /** Returns the point reached by going {@code distance} in the direction {@code angle}, in radians. */
    public Point toward(double angle, double distance) {
        return new Point(x + distance * Math.cos(angle), y + distance * Math.sin(angle));
    }

    /** Returns the Euclidean distance to another point. */
    public double distanceTo(Point other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** Returns the direction in which another point lies, in radians; 0 if the two coincide. */
    public double directionTo(Point other) {
        return Math.atan2(other.y - y, other.x - x);
    }
}
