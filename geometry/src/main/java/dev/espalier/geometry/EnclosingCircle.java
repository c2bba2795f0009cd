package dev.espalier.geometry;

import java.util.SplittableRandom;

/** The smallest circle around points in expected linear time, after Welzl (<i>Smallest Enclosing Disks</i>). */
public final class EnclosingCircle {
    private static final double TOLERANCE = 1 + 1e-10;

    private final double[] xs;
    private final double[] ys;
    private double x;
    private double y;
    private double squaredRadius;

    private EnclosingCircle(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
    }

    /** Returns the smallest circle around the first {@code count} points, at least one. The arrays are not changed. */
    public static Circle of(double[] xs, double[] ys, int count) {
        double[] shuffledX = new double[count];
        double[] shuffledY = new double[count];
        SplittableRandom random = new SplittableRandom(count);
        for (int i = 0; i < count; i++) {
            int j = random.nextInt(i + 1);
            shuffledX[i] = shuffledX[j];
            shuffledY[i] = shuffledY[j];
            shuffledX[j] = xs[i] - xs[0];
            shuffledY[j] = ys[i] - ys[0];
        }
        Circle circle = new EnclosingCircle(shuffledX, shuffledY).solve();
        return new Circle(circle.x() + xs[0], circle.y() + ys[0], circle.radius());
    }

    private Circle solve() {
        for (int i = 0; i < xs.length; i++) {
            if (i == 0 || outside(i)) {
                setFromDiameter(i, i);
                for (int j = 0; j < i; j++) {
                    if (outside(j)) {
                        setFromDiameter(i, j);
                        for (int k = 0; k < j; k++) {
                            if (outside(k)) {
                                setToCircumcircle(i, j, k);
                            }
                        }
                    }
                }
            }
        }
        // Recompute the radius, so that the circle holds every point even if rounding moved its centre.
        double farthest = 0;
        for (int i = 0; i < xs.length; i++) {
            farthest = Math.max(farthest, squaredDistance(i));
        }
        return new Circle(x, y, Math.sqrt(farthest));
    }

    private boolean outside(int point) {
        return squaredDistance(point) > squaredRadius * TOLERANCE;
    }

    private double squaredDistance(int point) {
        return (xs[point] - x) * (xs[point] - x) + (ys[point] - y) * (ys[point] - y);
    }

    private void setFromDiameter(int first, int second) {
        x = (xs[first] + xs[second]) / 2;
        y = (ys[first] + ys[second]) / 2;
        squaredRadius = squaredDistance(first);
    }

    private void setToCircumcircle(int first, int second, int third) {
        double bx = xs[second] - xs[first];
        double by = ys[second] - ys[first];
        double cx = xs[third] - xs[first];
        double cy = ys[third] - ys[first];
        double twiceCross = 2 * (bx * cy - by * cx);
        if (twiceCross != 0) {
            x = xs[first] + (cy * (bx * bx + by * by) - by * (cx * cx + cy * cy)) / twiceCross;
            y = ys[first] + (bx * (cx * cx + cy * cy) - cx * (bx * bx + by * by)) / twiceCross;
            squaredRadius = squaredDistance(first);
        }
    }
}
