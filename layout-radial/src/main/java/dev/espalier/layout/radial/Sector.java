package dev.espalier.layout.radial;

import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Circle;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.LabelRoom;
import java.util.ArrayList;
import java.util.List;

/** The part of a ring round the origin that lies between two directions. With an inner radius of 0 it is a slice or a disk. */
record Sector(double inner, double outer, double start, double span) {
    static final double TURN = 2 * Math.PI;
    private static final double QUARTER = Math.PI / 2;

    /** The heights of the rooms that are offered to a label, in lines. The last two are for smaller text. */
    private static final double[] ROOM_LINES = {3.1, 2.1, 1.05, 0.87, 0.73};

    /** Text runs along the arc first where that is this many times as long as the ring is deep. */
    private static final double CLEARLY_LONGER = 1.2;

    Box bounds() {
        if (span >= TURN) {
            return Box.around(0, 0, 2 * outer, 2 * outer);
        }
        double end = start + span;
        Bounds bounds = new Bounds();
        addSide(bounds, start);
        addSide(bounds, end);
        for (int quarter = (int) Math.ceil(start / QUARTER); quarter * QUARTER < end; quarter++) {
            addSide(bounds, quarter * QUARTER);
        }
        return bounds.box();
    }

    private void addSide(Bounds bounds, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        bounds.add(inner * cos, inner * sin);
        bounds.add(outer * cos, outer * sin);
    }

    /** Returns the outline. That of a full ring runs in and out along a seam. */
    Curve outline() {
        if (isDisk()) {
            return Curve.circle(0, 0, outer);
        }
        double end = span >= TURN ? start : start + span;
        Curve.Builder outline = Curve.from(outer * Math.cos(start), outer * Math.sin(start));
        addArc(outline, outer, end, span);
        outline.lineTo(inner * Math.cos(end), inner * Math.sin(end));
        addArc(outline, inner, start, -span);
        return outline.lineTo(outer * Math.cos(start), outer * Math.sin(start)).build();
    }

    /** An arc is given by its ends, which say little of one that is nearly a full turn; so a long one is halved. */
    private void addArc(Curve.Builder outline, double radius, double to, double sweep) {
        boolean halved = span > Math.PI;
        if (halved) {
            double middle = start + span / 2;
            outline.arcTo(radius * Math.cos(middle), radius * Math.sin(middle), sweep / 2);
        }
        outline.arcTo(radius * Math.cos(to), radius * Math.sin(to), halved ? sweep / 2 : sweep);
    }

    private boolean isDisk() {
        return inner == 0 && span >= TURN;
    }

    /** Returns rectangles inside it, along the radius and along the arc, for a name of some width and height. */
    List<LabelRoom> rooms(double width, double line, boolean sideways) {
        if (isDisk()) {
            return CircleRooms.inside(new Circle(0, 0, outer), sideways);
        }
        List<LabelRoom> rooms = new ArrayList<>();
        // At the sides the radius is nearly level, and reads better if it holds the name.
        double slope = Math.abs(Math.tan(start + span / 2));
        boolean levelRadius = (sideways ? slope > 1 : slope < 1) && width + line < outer - inner;
        boolean arcFirst = !levelRadius && span * (inner + outer) / 2 > CLEARLY_LONGER * (outer - inner);
        for (boolean alongArc : new boolean[] {arcFirst, !arcFirst}) {
            for (double lines : ROOM_LINES) {
                TiltedBox box = alongArc ? alongArc(lines * line / 2) : alongRadius(lines * line / 2);
                if (box.halfLength() > box.halfWidth() && line > 0) {
                    rooms.add(new LabelRoom(box, LabelRoom.Align.CENTER));
                }
            }
        }
        return rooms;
    }

    /** Returns the longest rectangle of some half height on the middle ray. Its length is negative or NaN if none fits. */
    private TiltedBox alongRadius(double half) {
        double near = Math.max(inner, half / spread());
        double far = Math.sqrt(outer * outer - half * half);
        double cos = Math.cos(start + span / 2);
        double sin = Math.sin(start + span / 2);
        return new TiltedBox(cos * (near + far) / 2, sin * (near + far) / 2, (far - near) / 2, half, cos, sin);
    }

    /** Returns the longest rectangle of some half height across the middle ray, halfway through the ring. */
    private TiltedBox alongArc(double half) {
        double middle = (inner + outer) / 2;
        double far = middle + half;
        double halfLength = Math.min(Math.sqrt(outer * outer - far * far), (middle - half) * spread());
        double cos = Math.cos(start + span / 2);
        double sin = Math.sin(start + span / 2);
        return new TiltedBox(cos * middle, sin * middle, halfLength, half, -sin, cos);
    }

    /** Returns how far the sides are from the middle ray, at a distance of 1 along it. */
    private double spread() {
        return span < Math.PI ? Math.tan(span / 2) : Double.POSITIVE_INFINITY;
    }
}
