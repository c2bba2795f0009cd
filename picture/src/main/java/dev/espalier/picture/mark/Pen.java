package dev.espalier.picture.mark;

/**
 * How a line is stroked. Its ends and corners are round.
 *
 * @param color as {@code 0xRRGGBB}, or {@link Painter#NO_COLOR}
 * @param width in pixels
 * @param dash the length of each dash, not counting its round ends
 * @param gap the length between two dashes; 0 for a solid line
 */
public record Pen(int color, double width, double dash, double gap) {
    /** Strokes nothing. */
    public static final Pen NONE = solid(Painter.NO_COLOR, 0);

    /** Returns a pen without dashes. */
    public static Pen solid(int color, double width) {
        return new Pen(color, width, 0, 0);
    }
}
