package dev.espalier.layout.radial;

import dev.espalier.geometry.Circle;
import java.util.Arrays;

/**
 * Finds the smallest circle round some circles. At most three of them decide it. The one that juts out furthest joins those,
 * until none does. Radii are always measured from the centre that was found, so rounding cannot leave a circle outside.
 */
final class CircleEnclosure {
    private static final int MAX_ROUNDS = 64;
    private static final double TOLERANCE = 1 + 1e-9;

    private final double[] xs;
    private final double[] ys;
    private final double[] radii;

    /** The circles that decide the best centre so far; some may be the same. */
    private final int[] deciding = new int[3];

    /** Those of the last round, and the one that joins them. */
    private final int[] held = new int[4];

    private double x;
    private double y;
    private double radius;

    CircleEnclosure(double[] xs, double[] ys, double[] radii) {
        this.xs = xs;
        this.ys = ys;
        this.radii = radii;
    }

    Circle of(int[] circles, int count) {
        Arrays.fill(deciding, circles[0]);
        x = xs[circles[0]];
        y = ys[circles[0]];
        radius = radii[circles[0]];
        for (int round = 0; ; round++) {
            int furthest = circles[0];
            double needed = 0;
            for (int i = 0; i < count; i++) {
                double reach = reach(circles[i], x, y);
                if (reach > needed) {
                    needed = reach;
                    furthest = circles[i];
                }
            }
            if (needed <= radius * TOLERANCE || round == MAX_ROUNDS) {
                return new Circle(x, y, needed);
            }
            include(furthest);
        }
    }

    private void include(int circle) {
        System.arraycopy(deciding, 0, held, 0, 3);
        held[3] = circle;
        radius = Double.POSITIVE_INFINITY;
        int distinct = held[0] == held[1] ? 1 : held[1] == held[2] ? 2 : 3;
        for (int i = 0; i < distinct; i++) {
            tryPair(circle, held[i]);
            for (int j = 0; j < i; j++) {
                tryTriple(circle, held[i], held[j]);
            }
        }
    }

    private void tryPair(int a, int b) {
        double dx = xs[b] - xs[a];
        double dy = ys[b] - ys[a];
        double along = 0.5 + (radii[b] - radii[a]) / (2 * Math.sqrt(dx * dx + dy * dy));
        offer(xs[a] + along * dx, ys[a] + along * dy, a, b, b);
    }

    /** Apollonius's problem. Seen from a, the centre is linear in its distance d from a, which leaves a quadratic in d. */
    private void tryTriple(int a, int b, int c) {
        double bx = xs[b] - xs[a];
        double by = ys[b] - ys[a];
        double br = radii[b] - radii[a];
        double cx = xs[c] - xs[a];
        double cy = ys[c] - ys[a];
        double cr = radii[c] - radii[a];
        double cross = bx * cy - by * cx;
        double bPower = (bx * bx + by * by - br * br) / 2;
        double cPower = (cx * cx + cy * cy - cr * cr) / 2;
        double baseX = (bPower * cy - cPower * by) / cross;
        double baseY = (cPower * bx - bPower * cx) / cross;
        double slopeX = (br * cy - cr * by) / cross;
        double slopeY = (cr * bx - br * cx) / cross;
        double square = slopeX * slopeX + slopeY * slopeY - 1;
        double half = baseX * slopeX + baseY * slopeY;
        double constant = baseX * baseX + baseY * baseY;
        double distance = constant / (Math.sqrt(half * half - square * constant) - half);
        offer(xs[a] + baseX + slopeX * distance, ys[a] + baseY + slopeY * distance, a, b, c);
    }

    /** Takes a centre if it is the best so far. One that is NaN, as for circles in a line, never is. */
    private void offer(double centerX, double centerY, int a, int b, int c) {
        double needed = 0;
        for (int circle : held) {
            needed = Math.max(needed, reach(circle, centerX, centerY));
        }
        if (needed < radius) {
            radius = needed;
            x = centerX;
            y = centerY;
            deciding[0] = a;
            deciding[1] = b;
            deciding[2] = c;
        }
    }

    private double reach(int circle, double fromX, double fromY) {
        double dx = xs[circle] - fromX;
        double dy = ys[circle] - fromY;
        return Math.sqrt(dx * dx + dy * dy) + radii[circle];
    }
}
