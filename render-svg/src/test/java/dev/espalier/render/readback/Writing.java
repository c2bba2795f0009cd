package dev.espalier.render.readback;

import dev.espalier.geometry.Point;
import dev.espalier.render.svg.picture.TextMetrics;
import java.awt.geom.Path2D;

/**
 * One line of text.
 *
 * @param start the left end of its baseline
 * @param angle clockwise, in radians
 */
public record Writing(String text, Point start, double angle, double size, double width, int color) implements Mark {
    private static final double CAPITAL_HEIGHT = 0.7;

    /** For formats that leave measuring to the viewer: {@code share} of the line's width lies before the anchor. */
    public static Writing anchored(String text, Point anchor, double share, double angle, double size, int color) {
        double width = TextMetrics.width(text) * size;
        return new Writing(text, anchor.toward(angle, -share * width), angle, size, width, color);
    }

    /** Returns the point halfway up the capitals, a share of the way along the line. */
    public Point at(double share) {
        return start.toward(angle, share * width).toward(angle - Math.PI / 2, CAPITAL_HEIGHT * size / 2);
    }

    /** Returns the rectangle that a line of capitals would cover. */
    public Figure room() {
        Path2D room = new Path2D.Double();
        room.moveTo(start.x(), start.y());
        Point corner = start;
        for (int side = 0; side < 3; side++) {
            corner = corner.toward(angle - side * Math.PI / 2, side == 1 ? CAPITAL_HEIGHT * size : width);
            room.lineTo(corner.x(), corner.y());
        }
        room.closePath();
        return new Figure(room, color, Pen.NONE);
    }
}
