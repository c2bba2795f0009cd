package dev.espalier.picture.readback;

import java.util.List;

/** How an outline is stroked; {@code round} is true of both its ends and its corners. */
public record Stroke(int color, double width, List<Double> dashes, boolean round) {
    public static final Stroke NONE = new Stroke(Mark.NO_COLOR, 0, List.of(), false);
}
