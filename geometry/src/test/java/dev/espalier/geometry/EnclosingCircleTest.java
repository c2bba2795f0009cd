package dev.espalier.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnclosingCircleTest {
    private final RandomShapes randomShapes = new RandomShapes(4);

    /** On the grid, points repeat and fall on common lines and circles. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void isTheSmallestOfAllCirclesThroughTwoOrThreePoints(boolean onGrid) {
        for (int round = 0; round < 150; round++) {
            List<Point> points = Stream.generate(() ->
                            onGrid ? new Point(randomShapes.below(4), randomShapes.below(4)) : randomShapes.point())
                    .limit(12)
                    .toList();
            double[] xs = points.stream().mapToDouble(Point::x).toArray();
            double[] ys = points.stream().mapToDouble(Point::y).toArray();
            List<Point> used = points.subList(0, 1 + round % points.size());
            Circle circle = EnclosingCircle.of(xs, ys, used.size());
            assertThat(circle.radius()).isCloseTo(smallestRadius(used), within(1e-7));
            assertThat(radiusAbout(new Point(circle.x(), circle.y()), used)).isCloseTo(circle.radius(), within(1e-9));
            assertThat(xs).isEqualTo(points.stream().mapToDouble(Point::x).toArray());
        }
    }

    @Test
    void keepsItsPrecisionFarFromTheOrigin() {
        double[] xs = new double[300];
        double[] ys = new double[300];
        for (int i = 0; i < xs.length; i++) {
            Point point = new Point(1e6, -3).toward(i * 2.1, i < 7 ? 5 : randomShapes.between(0, 5));
            xs[i] = point.x();
            ys[i] = point.y();
        }
        Circle circle = EnclosingCircle.of(xs, ys, xs.length);
        assertThat(new double[] {circle.x(), circle.y(), circle.radius()})
                .containsExactly(new double[] {1e6, -3, 5}, within(1e-6));
    }

    private static double smallestRadius(List<Point> points) {
        double least = Double.POSITIVE_INFINITY;
        for (Point a : points) {
            for (Point b : points) {
                Point middle = new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
                least = Math.min(least, radiusAbout(middle, points));
                for (Point c : points) {
                    // By the inscribed angle, the circumcentre lies this far along the bisector.
                    double along = a.distanceTo(b) / 2 / Math.tan(c.directionTo(b) - c.directionTo(a));
                    if (Double.isFinite(along)) {
                        least = Math.min(
                                least, radiusAbout(middle.toward(a.directionTo(b) + Math.PI / 2, along), points));
                    }
                }
            }
        }
        return least;
    }

    private static double radiusAbout(Point center, List<Point> points) {
        return points.stream().mapToDouble(center::distanceTo).max().orElseThrow();
    }
}
