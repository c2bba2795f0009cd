package dev.espalier.geometry;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded random shapes in a square of side 100, and the dense samples that the oracles work on. */
final class RandomShapes {
    private final Random random;

    RandomShapes(long seed) {
        random = new Random(seed);
    }

    double between(double least, double most) {
        return random.nextDouble(least, most);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    double angle() {
        return between(-Math.PI, Math.PI);
    }

    Point point() {
        return new Point(between(0, 100), between(0, 100));
    }

    /** Straight, nearly flat, minor and major arcs are equally likely. */
    Arc arc() {
        double[] most = {0, 0.09, 3, 5.5};
        return new Arc(point(), point(), most[below(most.length)] * between(0.5, 1) * (2 * below(2) - 1));
    }

    TiltedBox tiltedBox() {
        return TiltedBox.along(point(), angle(), between(1, 60), between(1, 30));
    }

    static List<Point> samples(Arc arc, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> arc.pointAt((double) step / steps))
                .toList();
    }

    /** Returns the corners in order round the box. */
    static List<Point> corners(TiltedBox box) {
        double angle = Math.atan2(box.sin(), box.cos());
        return IntStream.range(0, 4)
                .mapToObj(corner -> new Point(box.x(), box.y())
                        .toward(angle, corner < 2 ? box.halfLength() : -box.halfLength())
                        .toward(angle + Math.PI / 2, corner % 3 == 0 ? box.halfWidth() : -box.halfWidth()))
                .toList();
    }

    /** Returns the distance between two boxes that do not overlap. */
    static double distance(TiltedBox one, TiltedBox other) {
        return Math.min(cornersToSides(one, other), cornersToSides(other, one));
    }

    private static double cornersToSides(TiltedBox one, TiltedBox other) {
        List<Point> ends = corners(other);
        double least = Double.POSITIVE_INFINITY;
        for (Point corner : corners(one)) {
            for (int side = 0; side < 4; side++) {
                Point from = ends.get(side);
                Point to = ends.get((side + 1) % 4);
                least = Math.min(least, Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), corner.x(), corner.y()));
            }
        }
        return least;
    }

    static double[] sides(Box box) {
        return new double[] {box.left(), box.top(), box.right(), box.bottom()};
    }

    /** Returns the left, top, right and bottom of some points. */
    static double[] sides(List<Point> points) {
        var xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        var ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        return new double[] {xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax()};
    }
}
