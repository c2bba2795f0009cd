package dev.espalier.picture.label;

import com.google.common.primitives.Doubles;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.scene.PageLimits;
import dev.espalier.picture.scene.Scene;

/** Chooses how far to spread a drawing out, so that its labels have room. */
public final class Zoom {
    static final int MOST_NODES_ZOOMED = 3000;
    static final double STEP = 1.2;

    /** In pixels. */
    private static final double LARGEST_ZOOMED_SIDE = 6000;
    /** How much further a drawing is spread to bring labels back to their nodes, from the ends of leader lines. */
    private static final double TO_AVOID_LEADERS = 2.5;

    private Zoom() {}

    /** Zooms in steps until every label has room, and returns the labels at that zoom. */
    public static LabelPlacer untilLabelsFit(Drawing<?> drawing, Tree<?> tree, double em, PageLimits limits) {
        boolean points = drawing.options().get(Layout.POINTS);
        // Points have gaps of 1, so they start at a zoom that makes the picture 80 em across, within limits.
        double firstZoom = points ? Doubles.constrainToRange(80 * em / side(drawing), 0.7 * em, 4 * em) : 1;
        if (drawing.traits().hasCells()) {
            boolean hasSize = drawing.layout().options().contains(Layout.SIZE);
            return inCells(new Scene(drawing, tree, em, points && !hasSize ? 80 * em / side(drawing) : 1, limits));
        }
        LabelPlacer best = new LabelPlacer(new Scene(drawing, tree, em, firstZoom, limits));
        if (tree.size() > MOST_NODES_ZOOMED || best.scene().isMoving()) {
            return best;
        }
        // Where the layout has made room for most labels, a few more are not worth a much larger picture.
        boolean mostlyPlaced =
                drawing.guarantees().contains(Guarantee.LABELS_APART) && !points && !Captions.hasEdgeText(tree);
        double greatest = Doubles.min(
                firstZoom * (mostlyPlaced ? 1.5 : 50), LARGEST_ZOOMED_SIDE / side(drawing), limits.greatestZoom());
        // On a page, spreading makes the text smaller.
        double toAvoidLeaders = limits.isPage() ? 1 : TO_AVOID_LEADERS;
        double last = best.isCrowded() ? greatest : Math.min(greatest, firstZoom * toAvoidLeaders);
        for (double zoom = firstZoom * STEP;
                zoom <= last && (best.isCrowded() || !best.leaders().isEmpty());
                zoom *= STEP) {
            LabelPlacer wider = new LabelPlacer(new Scene(drawing, tree, em, zoom, limits));
            if (!wider.isCrowded()
                    && (best.isCrowded()
                            || wider.leaders().size() < best.leaders().size())) {
                last = Math.min(last, zoom * toAvoidLeaders);
                best = wider;
            }
        }
        return best;
    }

    /** Returns the labels of a scene of cells, which is not zoomed further. */
    public static LabelPlacer inCells(Scene scene) {
        return CellLabels.place(scene);
    }

    private static double side(Drawing<?> drawing) {
        return Doubles.max(1, drawing.bounds().width(), drawing.bounds().height());
    }
}
