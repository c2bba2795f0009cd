package dev.espalier.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An immutable chain of segments and circular arcs, each beginning where the last ended. */
public final class Curve {
    /** Per point: x, y, and the sweep of the piece that ends there. */
    private static final int STRIDE = 3;

    private final double[] points;

    private Curve(double[] points) {
        this.points = points;
    }

    /** Returns one segment. */
    public static Curve segment(double startX, double startY, double endX, double endY) {
        return arc(startX, startY, endX, endY, 0);
    }

    /** Returns one arc whose direction turns by {@code sweep} radians, as {@link Arc} describes. */
    public static Curve arc(double startX, double startY, double endX, double endY, double sweep) {
        return new Curve(new double[] {startX, startY, 0, endX, endY, sweep});
    }

    /** Returns a whole circle, as two halves. */
    public static Curve circle(double centerX, double centerY, double radius) {
        return from(centerX + radius, centerY)
                .arcTo(centerX - radius, centerY, Math.PI)
                .arcTo(centerX + radius, centerY, Math.PI)
                .build();
    }

    /** Begins a curve at a point. */
    public static Builder from(double x, double y) {
        return new Builder(x, y);
    }

    /** Returns the number of pieces, at least 1. */
    public int pieceCount() {
        return points.length / STRIDE - 1;
    }

    /** Returns the x of a point, from 0 for the start to {@link #pieceCount()} for the end. */
    public double x(int point) {
        return points[STRIDE * point];
    }

    /** Returns the y of a point, from 0 for the start to {@link #pieceCount()} for the end. */
    public double y(int point) {
        return points[STRIDE * point + 1];
    }

    /** Returns by how many radians a piece turns; 0 for a segment. */
    public double sweep(int piece) {
        return points[STRIDE * (piece + 1) + 2];
    }

    /** Returns a piece, counted from 0. */
    public Arc piece(int piece) {
        return new Arc(new Point(x(piece), y(piece)), new Point(x(piece + 1), y(piece + 1)), sweep(piece));
    }

    /** Returns all pieces, in order. */
    public List<Arc> pieces() {
        return IntStream.range(0, pieceCount()).mapToObj(this::piece).toList();
    }

    /** Returns the first point. */
    public Point start() {
        return new Point(x(0), y(0));
    }

    /** Returns the last point. */
    public Point end() {
        return new Point(x(pieceCount()), y(pieceCount()));
    }

    /** Returns the length along all pieces. */
    public double length() {
        double length = 0;
        for (int piece = 0; piece < pieceCount(); piece++) {
            length += piece(piece).length();
        }
        return length;
    }

    /** Returns whether a point is inside this curve, taken as closed. For a point on the curve either answer may come. */
    public boolean encloses(Point point) {
        double wound = 0;
        for (int i = 0; i <= pieceCount(); i++) {
            int next = i == pieceCount() ? 0 : i + 1;
            double seen = Math.atan2(y(next) - point.y(), x(next) - point.x())
                    - Math.atan2(y(i) - point.y(), x(i) - point.x());
            // The angle under which a piece is seen jumps by a full turn on the piece itself, and nowhere else.
            double half = next == 0 ? 0 : sweep(i) / 2;
            wound += half + Math.IEEEremainder(seen - half, 2 * Math.PI);
        }
        return Math.abs(wound) > Math.PI;
    }

    /** Returns the smallest box round this curve. */
    public Box bounds() {
        Bounds bounds = new Bounds();
        addTo(bounds);
        return bounds.box();
    }

    /** Grows {@code bounds} to include this curve. */
    public void addTo(Bounds bounds) {
        bounds.add(x(0), y(0));
        for (int piece = 0; piece < pieceCount(); piece++) {
            if (sweep(piece) == 0) {
                bounds.add(x(piece + 1), y(piece + 1));
            } else {
                bounds.add(piece(piece).bounds());
            }
        }
    }

    /** Returns this curve after a transform. */
    public Curve transformed(Transform transform) {
        double[] image = new double[points.length];
        for (int i = 0; i < points.length; i += STRIDE) {
            image[i] = transform.x(points[i], points[i + 1]);
            image[i + 1] = transform.y(points[i], points[i + 1]);
            image[i + 2] = transform.mirrors() ? 0 - points[i + 2] : points[i + 2];
        }
        return new Curve(image);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Curve curve && Arrays.equals(points, curve.points);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(points);
    }

    @Override
    public String toString() {
        return pieces().toString();
    }

    /** Collects the pieces of a curve. Pieces of zero length are skipped. */
    public static final class Builder {
        private double[] points = new double[4 * STRIDE];
        private int used = STRIDE;

        private Builder(double x, double y) {
            points[0] = x;
            points[1] = y;
        }

        /** Adds a segment. */
        public Builder lineTo(double x, double y) {
            return arcTo(x, y, 0);
        }

        /** Adds an arc whose direction turns by {@code sweep} radians. */
        public Builder arcTo(double x, double y, double sweep) {
            if (x == points[used - STRIDE] && y == points[used - STRIDE + 1]) {
                return this;
            }
            if (used == points.length) {
                points = Arrays.copyOf(points, 2 * used);
            }
            points[used++] = x;
            points[used++] = y;
            points[used++] = sweep;
            return this;
        }

        /** Returns the curve. If no piece was added, it is one segment of zero length. */
        public Curve build() {
            return used == STRIDE
                    ? segment(points[0], points[1], points[0], points[1])
                    : new Curve(Arrays.copyOf(points, used));
        }
    }
}
