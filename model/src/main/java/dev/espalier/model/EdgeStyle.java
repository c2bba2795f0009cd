package dev.espalier.model;

import dev.espalier.geometry.Curve;

/** The shape of an edge in the free horizontal band between a parent and its children. */
public enum EdgeStyle {
    /** One diagonal segment. */
    STRAIGHT,
    /** Right angles, through a horizontal line that siblings share. */
    ELBOW,
    /** An S-curve made of two arcs and their common tangent. */
    CURVED;

    /**
     * Returns the edge from a point on the parent down to a point on the child. It moves sideways only between the
     * heights {@code bandTop} and {@code bandBottom}, and stays within the two points' range of x.
     */
    public Curve route(
            double parentX, double parentY, double bandTop, double bandBottom, double childX, double childY) {
        double across = childX - parentX;
        double down = bandBottom - bandTop;
        if (Math.abs(across) < 1e-9 * down) {
            return Curve.segment(parentX, parentY, childX, childY);
        }
        Curve.Builder edge = Curve.from(parentX, parentY);
        if (this == ELBOW) {
            edge.lineTo(parentX, bandTop + down / 2).lineTo(childX, bandTop + down / 2);
            return edge.lineTo(childX, childY).build();
        }
        // Avoid tiny pieces from rounding where an end lies on the band's border.
        double top = bandTop - parentY < 1e-6 * down ? parentY : bandTop;
        double bottom = childY - bandBottom < 1e-6 * down ? childY : bandBottom;
        edge.lineTo(parentX, top);
        if (this == STRAIGHT || Math.abs(across) < 1e-6 * down) {
            return edge.lineTo(childX, bottom).lineTo(childX, childY).build();
        }
        // Slightly tighter than two arcs that meet halfway, which leaves a straight part between them.
        double reach = Math.min(Math.abs(across), down);
        double radius = 0.2 * (reach * reach + down * down) / reach;
        double between = Math.abs(across) - 2 * radius;
        double turn = Math.atan2(between, down) + Math.asin(2 * radius / Math.sqrt(between * between + down * down));
        double side = Math.signum(across);
        double arcAcross = side * radius * (1 - Math.cos(turn));
        double arcDown = radius * Math.sin(turn);
        return edge.arcTo(parentX + arcAcross, top + arcDown, -side * turn)
                .lineTo(childX - arcAcross, bottom - arcDown)
                .arcTo(childX, bottom, side * turn)
                .lineTo(childX, childY)
                .build();
    }
}
