package dev.espalier.render.readback;

import java.util.List;

/** How an outline is stroked; {@code round} is true of both its ends and its corners. */
public record Pen(int color, double width, List<Double> dashes, boolean round) {
    public static final Pen NONE = new Pen(Mark.NO_COLOR, 0, List.of(), false);
}
