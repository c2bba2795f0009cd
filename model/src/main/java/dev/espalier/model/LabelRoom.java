package dev.espalier.model;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.geometry.Transform;

/**
 * A rectangle inside a cell in which its label may stand. Text runs level in a rectangle that is parallel to the axes, and
 * along the length of any other; failing that, across it. It is never upside down.
 *
 * @param box the rectangle, from which the picture keeps a small margin
 * @param align where a label that is smaller stands in it
 */
public record LabelRoom(TiltedBox box, Align align) {
    /** Returns a room that is parallel to the axes. */
    public static LabelRoom of(Box box, Align align) {
        return new LabelRoom(TiltedBox.of(box), align);
    }

    /** Returns this room after a transform. */
    public LabelRoom transformed(Transform transform) {
        Point center = transform.apply(new Point(box.x(), box.y()));
        Point origin = transform.apply(new Point(0, 0));
        Point axis = transform.apply(new Point(box.cos(), box.sin()));
        double scale = origin.distanceTo(axis);
        return new LabelRoom(
                new TiltedBox(
                        center.x(),
                        center.y(),
                        scale * box.halfLength(),
                        scale * box.halfWidth(),
                        (axis.x() - origin.x()) / scale,
                        (axis.y() - origin.y()) / scale),
                align);
    }

    /** Where a label stands in its room, as its reader sees it. More may be added. */
    public enum Align {
        /** In the middle. */
        CENTER,
        /** At the left, halfway down. */
        LEFT,
        /** In the top left corner. */
        TOP_LEFT
    }
}
