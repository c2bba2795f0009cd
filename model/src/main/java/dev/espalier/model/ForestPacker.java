package dev.espalier.model;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Transform;
import java.util.ArrayList;
import java.util.List;

/** Packs the trees of a forest in order, left to right, in as many rows as make the result roughly page-shaped. */
final class ForestPacker {
    /** Up to this many trees read best in one row, whatever its shape. */
    private static final int MAX_TREES_IN_SINGLE_ROW = 4;

    private ForestPacker() {}

    /**
     * Returns the translation for each box. They are whole numbers, which keeps drawings on their grid.
     *
     * @param aspect the wanted ratio of width to height
     */
    static List<Transform> pack(List<Box> boxes, double gap, double aspect) {
        double area = 0;
        double widest = 0;
        for (Box box : boxes) {
            area += (box.width() + gap) * (box.height() + gap);
            widest = Math.max(widest, box.width());
        }
        // Rows waste about a third of their area next to their shorter trees.
        double rowWidth = boxes.size() <= MAX_TREES_IN_SINGLE_ROW
                ? Double.POSITIVE_INFINITY
                : Math.max(widest, Math.sqrt(1.5 * area * aspect));
        List<Transform> moves = new ArrayList<>(boxes.size());
        double left = 0;
        double top = 0;
        double bottom = 0;
        for (Box box : boxes) {
            if (left > 0 && left + box.width() > rowWidth) {
                left = 0;
                top = bottom + gap;
            }
            double dx = Math.ceil(left - box.left());
            double dy = Math.ceil(top - box.top());
            moves.add(Transform.translation(dx, dy));
            left = box.right() + dx + gap;
            bottom = Math.max(bottom, box.bottom() + dy);
        }
        return moves;
    }
}
