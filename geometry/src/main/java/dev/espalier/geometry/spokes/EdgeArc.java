package dev.espalier.geometry.spokes;

/**
 * An edge, or a long segment that keeps a spoke clear. Its circle is the set of z with κ|z − start|² − 2⟨normal, z −
 * start⟩ = 0, a form that stays accurate as the curvature κ goes to 0.
 */
final class EdgeArc extends Solid {
    static final int NO_NODE = -1;

    final int from;
    final int to;

    private final double startX;
    private final double startY;
    private final double endX;
    private final double endY;

    // The cosine and sine of half the sweep.
    private final double cos;
    private final double sin;

    private final double normalX;
    private final double normalY;
    private final double curvature;

    EdgeArc(int from, double startX, double startY, int to, Frame end) {
        this(
                from,
                startX,
                startY,
                to,
                end,
                Math.sqrt((end.x() - startX) * (end.x() - startX) + (end.y() - startY) * (end.y() - startY)));
    }

    private EdgeArc(int from, double startX, double startY, int to, Frame end, double chord) {
        super(
                (startX + end.x()) / 2,
                (startY + end.y()) / 2,
                boundingRadiusOf(end.x() - startX, end.y() - startY, end, chord));
        this.from = from;
        this.to = to;
        this.startX = startX;
        this.startY = startY;
        endX = end.x();
        endY = end.y();
        double chordX = (endX - startX) / chord;
        double chordY = (endY - startY) / chord;
        cos = chordX * end.cos() + chordY * end.sin();
        sin = chordX * end.sin() - chordY * end.cos();
        normalX = chordX * sin - chordY * cos;
        normalY = chordX * cos + chordY * sin;
        curvature = 2 * sin / chord;
    }

    /** Returns the bounding radius: half the chord up to a half circle, and the circle's diameter beyond that. */
    private static double boundingRadiusOf(double chordX, double chordY, Frame end, double chord) {
        return chordX * end.cos() + chordY * end.sin() >= -1e-9 * chord
                ? chord / 2
                : chord * chord / Math.abs(chordX * end.sin() - chordY * end.cos());
    }

    boolean endsAt(int node) {
        return node != NO_NODE && (node == from || node == to);
    }

    /** Returns whether the edge passes closer than {@code limit} to a point. */
    boolean isWithin(double x, double y, double limit) {
        double power = power(x, y);
        // The distance from the circle is d where |power| = d·|2 ± κd|.
        return Math.abs(power) < limit * (2 + Math.abs(curvature) * limit) && distanceTo(x, y) < limit;
    }

    double distanceTo(double x, double y) {
        double fromStartX = x - startX;
        double fromStartY = y - startY;
        double power = power(x, y);
        double scale = Math.sqrt(Math.max(0, 1 + curvature * power));
        double signed = power / (1 + scale);
        double step = scale < 1e-9 ? 0 : signed / scale;
        if (scale < 1e-9
                || arcContains(
                        x - step * (curvature * fromStartX - normalX), y - step * (curvature * fromStartY - normalY))) {
            return Math.abs(signed);
        }
        return Math.sqrt(Math.min(
                fromStartX * fromStartX + fromStartY * fromStartY, (x - endX) * (x - endX) + (y - endY) * (y - endY)));
    }

    /** Returns whether two edges cross or touch anywhere except at a node that they share. */
    boolean crosses(EdgeArc other) {
        // The other edge is (start + end·w)/(1 + w) for w = t·(cos − i·sin), t > 0. With the fractions cleared, its
        // power with respect to this circle is a quadratic in t.
        double ax = other.startX - startX;
        double ay = other.startY - startY;
        double bx = other.endX - startX;
        double by = other.endY - startY;
        double turnedBx = bx * other.cos + by * other.sin;
        double turnedBy = by * other.cos - bx * other.sin;
        double constant = endsAt(other.from) ? 0 : power(other.startX, other.startY);
        double square = endsAt(other.to) ? 0 : power(other.endX, other.endY);
        double halfLinear = curvature * (ax * turnedBx + ay * turnedBy)
                - normalX * (ax * other.cos - ay * other.sin + turnedBx)
                - normalY * (ay * other.cos + ax * other.sin + turnedBy);
        double discriminant = halfLinear * halfLinear - square * constant;
        if (discriminant < -1e-5 * halfLinear * halfLinear) {
            return false;
        }
        double sum = -halfLinear - Math.copySign(Math.sqrt(Math.max(0, discriminant)), halfLinear);
        return containsPointOf(other, sum / square) || containsPointOf(other, constant / sum);
    }

    private boolean containsPointOf(EdgeArc other, double t) {
        if (!(t > 1e-12 && t < 1e12)) {
            return false;
        }
        double wx = t * other.cos;
        double wy = -t * other.sin;
        double norm = (1 + wx) * (1 + wx) + wy * wy;
        double alongChord = (wx + t * t) / norm;
        double acrossChord = wy / norm;
        double chordX = other.endX - other.startX;
        double chordY = other.endY - other.startY;
        double x = other.startX + chordX * alongChord - chordY * acrossChord;
        double y = other.startY + chordX * acrossChord + chordY * alongChord;
        double endTolerance = 1e-7 * Math.min(boundingRadius, other.boundingRadius);
        boolean atSharedStart =
                endsAt(other.from) && Math.abs(x - other.startX) + Math.abs(y - other.startY) < endTolerance;
        boolean atSharedEnd = endsAt(other.to) && Math.abs(x - other.endX) + Math.abs(y - other.endY) < endTolerance;
        return !atSharedStart && !atSharedEnd && arcContains(x, y);
    }

    private double power(double x, double y) {
        double dx = x - startX;
        double dy = y - startY;
        return curvature * (dx * dx + dy * dy) - 2 * (normalX * dx + normalY * dy);
    }

    /** Returns whether a point of the circle lies on this arc, judged by the angle that the ends subtend there. */
    private boolean arcContains(double x, double y) {
        double px = x - startX;
        double py = y - startY;
        double qx = endX - x;
        double qy = endY - y;
        return cos * (px * qx + py * qy) - sin * (py * qx - px * qy) > 0;
    }
}
