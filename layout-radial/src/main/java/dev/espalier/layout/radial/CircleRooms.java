package dev.espalier.layout.radial;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Circle;
import dev.espalier.model.LabelRoom;
import java.util.Arrays;
import java.util.List;

/** Rooms for level text in a circle. {@code sideways} says that the drawing's axes will be exchanged. */
final class CircleRooms {
    /** The heights of the rectangles over the diameter. */
    private static final double[] HEIGHTS = {0.55, 0.7, 0.4, 0.25};

    private CircleRooms() {}

    /** Returns rectangles round the centre whose corners are on the circle. */
    static List<LabelRoom> inside(Circle circle, boolean sideways) {
        double diameter = 2 * circle.radius();
        return Arrays.stream(HEIGHTS)
                .mapToObj(height -> level(
                        circle.x(), circle.y(), diameter * Math.sqrt(1 - height * height), diameter * height, sideways))
                .toList();
    }

    static LabelRoom level(double x, double y, double width, double height, boolean sideways) {
        return LabelRoom.of(
                sideways ? Box.around(x, y, height, width) : Box.around(x, y, width, height), LabelRoom.Align.CENTER);
    }
}
