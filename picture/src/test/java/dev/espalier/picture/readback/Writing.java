package dev.espalier.picture.readback;

import com.google.common.collect.Lists;
import dev.espalier.geometry.Point;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.TextLine;
import dev.espalier.picture.text.Face;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;

/**
 * A line of text, or as much of one as has the same face.
 *
 * @param start the left end of its baseline
 * @param angle clockwise, in radians
 */
public record Writing(String text, Face face, Point start, double angle, double size, double width, int color)
        implements Mark {
    private static final double CAPITAL_HEIGHT = 0.7;

    /**
     * For formats that leave measuring to the viewer: lays out a line from left to right, with {@code share} of its width
     * before the anchor.
     */
    public static List<Writing> anchored(
            TextLine line, Point anchor, double share, double angle, double size, int color) {
        List<Writing> writings = new ArrayList<>();
        double along = -share * line.width() * size;
        for (Span span : line.rightToLeft() ? Lists.reverse(line.spans()) : line.spans()) {
            writings.add(new Writing(
                    span.text(),
                    Face.of(span.bold(), span.italic()),
                    anchor.toward(angle, along),
                    angle,
                    size,
                    span.width() * size,
                    color));
            along += span.width() * size;
        }
        return writings;
    }

    public static Span span(String text, boolean bold, boolean italic) {
        return new Span(text, bold, italic, Face.of(bold, italic).width(text));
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
        return new Figure(room, color, Stroke.NONE);
    }
}
