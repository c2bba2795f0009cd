package dev.espalier.picture.place;

import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.look.Style;

/** Chooses how far to spread a drawing out, so that its labels have room. */
final class Zoom {
    static final int MOST_NODES_ZOOMED = 3000;
    private static final double LARGEST_ZOOMED_SIDE = 6000;
    private static final double ZOOM_AGAINST_LEADERS = 2.5;
    static final double ZOOM_STEP = 1.2;

    private Zoom() {}

    /** Zooms in steps until every label shows, and a little further if that brings labels back to their nodes. */
    static LabelPlacer roomiest(Drawing<?> drawing, Tree<?> tree, Options style, Limits limits) {
        Inks inks = new Inks(tree, style);
        double firstZoom =
                drawing.options().get(Layout.POINTS) ? pixelsPerUnit(drawing, style.get(Style.FONT_SIZE)) : 1;
        LabelPlacer best = new LabelPlacer(new Scene(drawing, tree, inks, style, firstZoom, limits));
        if (drawing.tree().size() > MOST_NODES_ZOOMED || best.scene().isMoving()) {
            return best;
        }
        // A layout that has made room for most labels is not blown up for the sake of a few more.
        boolean mostlyPlaced = drawing.guarantees().contains(Guarantee.LABELS_APART)
                && !drawing.options().get(Layout.POINTS)
                && !Captions.hasEdgeText(tree);
        double greatest = Math.min(firstZoom * (mostlyPlaced ? 1.5 : 50), LARGEST_ZOOMED_SIDE / side(drawing));
        greatest = Math.min(greatest, limits.greatestZoom());
        // On a page, spreading makes the text smaller.
        double againstLeaders = limits.isPage() ? 1 : ZOOM_AGAINST_LEADERS;
        double enough = best.isCrowded() ? greatest : Math.min(greatest, firstZoom * againstLeaders);
        for (double zoom = firstZoom * ZOOM_STEP;
                zoom <= enough && (best.isCrowded() || !best.leaders().isEmpty());
                zoom *= ZOOM_STEP) {
            LabelPlacer wider = new LabelPlacer(new Scene(drawing, tree, inks, style, zoom, limits));
            if (!wider.isCrowded()
                    && (best.isCrowded()
                            || wider.leaders().size() < best.leaders().size())) {
                enough = Math.min(enough, zoom * againstLeaders);
                best = wider;
            }
        }
        return best;
    }

    private static double side(Drawing<?> drawing) {
        return Math.max(1, Math.max(drawing.bounds().width(), drawing.bounds().height()));
    }

    private static double pixelsPerUnit(Drawing<?> drawing, double em) {
        return Math.max(0.7 * em, Math.min(4 * em, 80 * em / side(drawing)));
    }
}
