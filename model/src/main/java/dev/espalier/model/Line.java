package dev.espalier.model;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * How an edge or an outline is stroked.
 *
 * @param weight its width, in multiples of the usual one; from 0 to 100
 * @param dash its pattern
 */
public record Line(double weight, Dash dash) {
    /** Solid, and of the usual width. */
    public static final Line PLAIN = new Line(1, Dash.SOLID);

    /** Refuses a weight outside its range. */
    public Line {
        checkArgument(weight >= 0 && weight <= 100, "a line's weight is from 0 to 100, not %s", weight);
    }

    /** The patterns of a line. */
    public enum Dash {
        /** Unbroken. */
        SOLID,
        /** Short strokes. */
        DASHED,
        /** Dots. */
        DOTTED
    }
}
