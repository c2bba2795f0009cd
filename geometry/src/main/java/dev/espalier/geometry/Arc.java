package dev.espalier.geometry;

/**
 * A circular arc, or a segment when it does not turn. It is given by its ends and not by a centre, which would run off
 * to infinity as the arc flattens.
 *
 * @param start where it begins
 * @param end where it ends
 * @param sweep the radians by which its direction turns, positive from +x toward +y; less than a full turn
 */
public record Arc(Point start, Point end, double sweep) {
    /** Below this sweep the centre is too far off to compute with. */
    private static final double FLAT = 0.1;

    /** Returns whether this is a segment. */
    public boolean isStraight() {
        return sweep == 0;
    }

    /** Returns the distance between the ends. */
    public double chord() {
        return start.distanceTo(end);
    }

    /** Returns the length along the arc. */
    public double length() {
        return isStraight() ? chord() : chord() * (sweep / 2) / Math.sin(sweep / 2);
    }

    /** Returns the radius of its circle; infinite for a segment. */
    public double radius() {
        return isStraight() ? Double.POSITIVE_INFINITY : chord() / (2 * Math.abs(Math.sin(sweep / 2)));
    }

    /** Returns how far the middle of the arc is from the middle of its chord. */
    public double bulge() {
        return isStraight() ? 0 : chord() / 2 * Math.abs(Math.tan(sweep / 4));
    }

    /** Returns the direction of travel at a share of the length, from 0 at the start to 1 at the end. */
    public double directionAt(double share) {
        return start.directionTo(end) + (share - 0.5) * sweep;
    }

    /** Returns the point at a share of the length, from 0 at the start to 1 at the end. */
    public Point pointAt(double share) {
        if (share == 1) {
            return end;
        }
        double dx = end.x() - start.x();
        double dy = end.y() - start.y();
        if (isStraight()) {
            return new Point(start.x() + share * dx, start.y() + share * dy);
        }
        double scale = Math.sin(share * sweep / 2) / Math.sin(sweep / 2);
        double cos = scale * Math.cos((share - 1) * sweep / 2);
        double sin = scale * Math.sin((share - 1) * sweep / 2);
        return new Point(start.x() + dx * cos - dy * sin, start.y() + dx * sin + dy * cos);
    }

    /** Returns the part between two shares of the length; it runs backward if {@code to} is the smaller. */
    public Arc part(double from, double to) {
        return new Arc(pointAt(from), pointAt(to), (to - from) * sweep);
    }

    /** Returns a distance from a point that no part of the arc is nearer than. It is exact unless the arc is nearly flat. */
    double nearestTo(Point point) {
        if (Math.abs(sweep) < FLAT) {
            return Predicates.distanceToSegment(point, start, end) - bulge();
        }
        Point center = center();
        return passes(center, center.directionTo(point))
                ? Math.abs(center.distanceTo(point) - radius())
                : Math.min(start.distanceTo(point), end.distanceTo(point));
    }

    /** Returns a distance from a point that no part of the arc is further than. */
    double farthestFrom(Point point) {
        double ends = Math.max(start.distanceTo(point), end.distanceTo(point));
        if (Math.abs(sweep) < FLAT) {
            return ends + bulge();
        }
        Point center = center();
        return passes(center, point.directionTo(center)) ? center.distanceTo(point) + radius() : ends;
    }

    /** Returns whether the two whole circles are more than {@code margin} apart, one inside the other. */
    boolean nestsWith(Arc other, double margin) {
        return Math.min(Math.abs(sweep), Math.abs(other.sweep)) >= FLAT
                && center().distanceTo(other.center()) + margin + 1e-12 * (radius() + other.radius())
                        < Math.abs(radius() - other.radius());
    }

    private Point center() {
        return start.toward(directionAt(0) + Math.copySign(Math.PI / 2, sweep), radius());
    }

    private boolean passes(Point center, double direction) {
        double turned = Math.signum(sweep) * (direction - center.directionTo(start));
        return turned - 2 * Math.PI * Math.floor(turned / (2 * Math.PI)) <= Math.abs(sweep);
    }

    /** Returns the smallest rectangle around the arc that is parallel to its chord. */
    public TiltedBox hull() {
        double chord = chord();
        double cos = chord == 0 ? 1 : (end.x() - start.x()) / chord;
        double sin = chord == 0 ? 0 : (end.y() - start.y()) / chord;
        double aside = Math.copySign(bulge() / 2, sweep);
        return new TiltedBox(
                (start.x() + end.x()) / 2 + aside * sin,
                (start.y() + end.y()) / 2 - aside * cos,
                Math.abs(sweep) > Math.PI ? radius() : chord / 2,
                Math.abs(aside),
                cos,
                sin);
    }

    /** Returns the smallest upright box around the arc. */
    public Box bounds() {
        Bounds bounds = new Bounds();
        bounds.add(start.x(), start.y());
        bounds.add(end.x(), end.y());
        if (!isStraight()) {
            // Between its ends an arc is extreme only where it runs parallel to an axis.
            double first = directionAt(0);
            double quarter = Math.PI / 2;
            double greatest = Math.max(first, first + sweep);
            for (int k = (int) Math.ceil(Math.min(first, first + sweep) / quarter); k * quarter < greatest; k++) {
                Point extreme = pointAt((k * quarter - first) / sweep);
                bounds.add(extreme.x(), extreme.y());
            }
        }
        return bounds.box();
    }
}
