package dev.espalier.model;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sizes, outlines and label rooms of the cells of one {@link Placement}, which has their centres. */
final class CellShapes {
    private static final int HALVINGS = 12;

    /** The widths over the heights of the rectangles that are tried for a label in an outline. */
    private static final double[] ASPECTS = {2, 5, 1};

    /** NaN until a node is given its cell. */
    final double[] widths;

    final double[] heights;
    IntFunction<@Nullable Curve> outlines = node -> null;

    /** Null if the layout leaves the rooms to {@link #usualRooms}. */
    @Nullable
    IntFunction<List<LabelRoom>> rooms;

    CellShapes(int count) {
        widths = new double[count];
        heights = new double[count];
        Arrays.fill(widths, Double.NaN);
    }

    /** Returns the box itself, or the largest rectangles round its centre that fit in an outline. */
    static List<LabelRoom> usualRooms(Box box, @Nullable Curve outline) {
        if (outline == null) {
            return List.of(LabelRoom.of(box, LabelRoom.Align.CENTER));
        }
        List<LabelRoom> rooms = new ArrayList<>();
        Point center = box.center();
        for (double aspect : ASPECTS) {
            double fits = 0;
            double tooWide = box.width();
            for (int i = 0; i < HALVINGS; i++) {
                double width = (fits + tooWide) / 2;
                if (holds(outline, Box.around(center.x(), center.y(), width, width / aspect))) {
                    fits = width;
                } else {
                    tooWide = width;
                }
            }
            rooms.add(LabelRoom.of(Box.around(center.x(), center.y(), fits, fits / aspect), LabelRoom.Align.CENTER));
        }
        return rooms;
    }

    /** Tries the corners, the middles of the sides and the centre, and that no corner of the outline juts in. */
    private static boolean holds(Curve outline, Box box) {
        return IntStream.range(0, 9)
                        .mapToObj(i -> new Point(
                                box.left() + box.width() * (i % 3) / 2,
                                box.top() + box.height() * Math.floorDiv(i, 3) / 2))
                        .allMatch(outline::encloses)
                && IntStream.range(0, outline.pieceCount())
                        .noneMatch(i -> box.contains(outline.piece(i).start()));
    }
}
