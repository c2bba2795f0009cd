package dev.espalier.model;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * How an edge or an outline is stroked.
 *
 * @param weight its width, as a multiple of the default; from 0 to 100
 * @param dash its dash pattern
 */
public record Line(double weight, Dash dash) {
    /** Solid, with the default width. */
    public static final Line PLAIN = new Line(1, Dash.SOLID);

    /** Throws {@link IllegalArgumentException} if the weight is out of range. */
    public Line {
        checkArgument(weight >= 0 && weight <= 100, "a line's weight is from 0 to 100, not %s", weight);
    }

    /** The dash patterns. */
    public enum Dash {
        /** Unbroken. */
        SOLID,
        /** Short strokes. */
        DASHED,
        /** Dots. */
        DOTTED
    }
}
