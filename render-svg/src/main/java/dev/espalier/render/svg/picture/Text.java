package dev.espalier.render.svg.picture;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.LabelSpot;

/**
 * A label, ready to paint.
 *
 * @param block its lines
 * @param at the point on its middle line that {@code anchor} refers to
 * @param angle by which it is turned about that point, in radians; never upside down
 * @param anchor which part of each line is at that point
 * @param em the font size
 * @param color as {@link Colors} has it
 */
public record Text(TextBlock block, Point at, double angle, Anchor anchor, double em, int color) {
    /** Returns text that runs from a spot along its ray, read from the other end where it would be upside down. */
    static Text along(LabelSpot spot, TextBlock block, double em, int color) {
        boolean leftward = Math.cos(spot.angle()) < -1e-9;
        double angle = spot.angle() + (leftward ? Math.PI : 0);
        angle -= 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
        return new Text(
                block,
                spot.start(),
                Math.abs(angle) < 1e-9 ? 0 : angle,
                leftward ? Anchor.END : Anchor.START,
                em,
                color);
    }

    /** Returns how far a line's baseline is below {@link #at}, before turning. */
    public double baseline(int line) {
        return ((line - (block.lines().size() - 1) / 2.0) * TextMetrics.LINE_HEIGHT + TextMetrics.BASELINE) * em;
    }

    /** Returns the room that it takes. */
    public TiltedBox room() {
        double width = block.widthInEm() * em;
        return TiltedBox.along(at.toward(angle, -anchor.share() * width), angle, width, block.heightInEm() * em);
    }

    /** Which part of a line is at the text's point. */
    public enum Anchor {
        /** Its left end. */
        START,
        /** Its middle. */
        MIDDLE,
        /** Its right end. */
        END;

        /** Returns the share of a line's width that lies before the point. */
        public double share() {
            return this == START ? 0 : this == MIDDLE ? 0.5 : 1;
        }
    }
}
