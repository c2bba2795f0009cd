package dev.espalier.model;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Transform;
import java.util.ArrayList;
import java.util.List;

/** Packs the trees of a forest side by side, in order, and starts a new row where that comes nearer a page's shape. */
final class Shelves {
    /** So few trees read best in one row, whatever its shape. */
    private static final int MOST_IN_A_SINGLE_ROW = 4;

    private Shelves() {}

    /**
     * Returns the move for each box. Moves are whole numbers, which keeps drawings on their grid.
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
        // Rows waste about a third of their room above and below their shorter trees.
        double rowWidth = boxes.size() <= MOST_IN_A_SINGLE_ROW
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
