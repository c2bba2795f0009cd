package dev.espalier.geometry;

/**
 * A circular arc, or a segment if its sweep is 0. It is defined by its ends, because the centre moves off to infinity
 * as the arc flattens.
 *
 * @param start where it begins
 * @param end where it ends
 * @param sweep the radians by which its direction turns, positive from +x toward +y; less than a full turn
 */
public record Arc(Point start, Point end, double sweep) {
    /** Below this sweep, the centre is too far away to compute with accurately. */
    private static final double MIN_SWEEP_FOR_CENTER = 0.1;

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

    /** Returns the direction of travel at a fraction of the length, from 0 at the start to 1 at the end. */
    public double directionAt(double fraction) {
        return start.directionTo(end) + (fraction - 0.5) * sweep;
    }

    /** Returns the point at a fraction of the length, from 0 at the start to 1 at the end. */
    public Point pointAt(double fraction) {
        if (fraction == 1) {
            return end;
        }
        double dx = end.x() - start.x();
        double dy = end.y() - start.y();
        if (isStraight()) {
            return new Point(start.x() + fraction * dx, start.y() + fraction * dy);
        }
        double scale = Math.sin(fraction * sweep / 2) / Math.sin(sweep / 2);
        double cos = scale * Math.cos((fraction - 1) * sweep / 2);
        double sin = scale * Math.sin((fraction - 1) * sweep / 2);
        return new Point(start.x() + dx * cos - dy * sin, start.y() + dx * sin + dy * cos);
    }

    /** Returns the part between two fractions of the length; it runs backward if {@code to} is the smaller. */
    public Arc part(double from, double to) {
        return new Arc(pointAt(from), pointAt(to), (to - from) * sweep);
    }

    /** Returns a lower bound on the distance from a point to the arc. It is exact unless the arc is nearly flat. */
    double minDistanceTo(Point point) {
        if (Math.abs(sweep) < MIN_SWEEP_FOR_CENTER) {
            return Predicates.distanceToSegment(point, start, end) - bulge();
        }
        Point center = center();
        return spansDirection(center, center.directionTo(point))
                ? Math.abs(center.distanceTo(point) - radius())
                : Math.min(start.distanceTo(point), end.distanceTo(point));
    }

    /** Returns an upper bound on the distance from a point to any point of the arc. */
    double maxDistanceTo(Point point) {
        double ends = Math.max(start.distanceTo(point), end.distanceTo(point));
        if (Math.abs(sweep) < MIN_SWEEP_FOR_CENTER) {
            return ends + bulge();
        }
        Point center = center();
        return spansDirection(center, point.directionTo(center)) ? center.distanceTo(point) + radius() : ends;
    }

    /** Returns whether one arc's full circle lies inside the other's, with more than {@code margin} between them. */
    boolean nestsWith(Arc other, double margin) {
        return Math.min(Math.abs(sweep), Math.abs(other.sweep)) >= MIN_SWEEP_FOR_CENTER
                && center().distanceTo(other.center()) + margin + 1e-12 * (radius() + other.radius())
                        < Math.abs(radius() - other.radius());
    }

    private Point center() {
        return start.toward(directionAt(0) + Math.copySign(Math.PI / 2, sweep), radius());
    }

    private boolean spansDirection(Point center, double direction) {
        double turned = Math.signum(sweep) * (direction - center.directionTo(start));
        return turned - 2 * Math.PI * Math.floor(turned / (2 * Math.PI)) <= Math.abs(sweep);
    }

    /** Returns the smallest rectangle around the arc that is parallel to its chord. */
    public TiltedBox hull() {
        double chord = chord();
        double cos = chord == 0 ? 1 : (end.x() - start.x()) / chord;
        double sin = chord == 0 ? 0 : (end.y() - start.y()) / chord;
        double centerOffset = Math.copySign(bulge() / 2, sweep);
        return new TiltedBox(
                (start.x() + end.x()) / 2 + centerOffset * sin,
                (start.y() + end.y()) / 2 - centerOffset * cos,
                Math.abs(sweep) > Math.PI ? radius() : chord / 2,
                Math.abs(centerOffset),
                cos,
                sin);
    }

    /** Returns the smallest axis-aligned box around the arc. */
    public Box bounds() {
        Bounds bounds = new Bounds();
        bounds.add(start.x(), start.y());
        bounds.add(end.x(), end.y());
        if (!isStraight()) {
            // Apart from its ends, an arc has extremes only where its tangent is parallel to an axis.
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
