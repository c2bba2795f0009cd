package dev.espalier.picture.mark;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.TiltedBox;
import java.util.List;

/**
 * A label, ready to paint.
 *
 * @param lines from the top
 * @param at the point on its middle line that {@code anchor} refers to
 * @param angle by which it is turned about that point, in radians; never upside down
 * @param anchor which part of each line is at that point
 * @param size of the font, in pixels
 * @param color as {@code 0xRRGGBB}
 * @param halo whether it needs a rim of the paper's colour, a quarter of its size wide, to be legible over edges
 */
public record Text(List<TextLine> lines, Point at, double angle, Anchor anchor, double size, int color, boolean halo) {
    /** The height of a line, in multiples of the font size. */
    public static final double LINE_HEIGHT = 1.2;

    /** How far the baseline is below the middle of a line. */
    private static final double BASELINE = 0.35;

    /** Returns how far a line's baseline is below {@link #at}, before turning. */
    public double baseline(int line) {
        return ((line - (lines.size() - 1) / 2.0) * LINE_HEIGHT + BASELINE) * size;
    }

    /** Returns the width of its longest line, in pixels. */
    public double width() {
        double longest = 0;
        for (int i = 0; i < lines.size(); i++) {
            longest = Math.max(longest, lines.get(i).width());
        }
        return longest * size;
    }

    /** Returns the room that it takes. */
    public TiltedBox room() {
        double width = width();
        return TiltedBox.along(
                at.toward(angle, -anchor.share() * width), angle, width, lines.size() * LINE_HEIGHT * size);
    }

    /** Which part of a line is at the text's point, whatever its base direction. */
    public enum Anchor {
        /** Its left end. */
        LEFT,
        /** Its middle. */
        MIDDLE,
        /** Its right end. */
        RIGHT;

        /** Returns the share of a line's width that lies left of the point. */
        public double share() {
            return this == LEFT ? 0 : this == MIDDLE ? 0.5 : 1;
        }
    }
}
