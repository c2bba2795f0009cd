package dev.espalier.picture.fit;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Size;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.compose.Composition;
import dev.espalier.picture.label.Zoom;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.paint.Extent;
import dev.espalier.picture.scene.PageLimits;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A composition that fits its page at some scale.
 *
 * @param composition in its own pixels
 * @param scale from those to the page's
 * @param sheet the page, turned as it is used
 */
public record FittedFigure(Composition composition, double scale, Size sheet) {
    /** In pixels: where labels are smaller than this on the page, the legend and heading are set larger than the labels. */
    private static final double LEAST_LEGEND_TEXT = 9;

    private static final double GREATEST_LEGEND_SCALE = 1.35;
    /** The smallest text is about this share of the labels. */
    private static final double SMALL_TEXT = 0.75;
    /** A picture that must be cut across as well as down has its text this much above the least. */
    private static final double TILED = 1.2;

    /** Fits a drawing as it is, or returns null if its text would be too small. On several pages it always fits. */
    static @Nullable FittedFigure withAllLabels(Drawing<?> drawing, Tree<?> tree, Options style, PageRoom room) {
        double em = style.get(Style.FONT_SIZE);
        Function<PageLimits, Composition> compose =
                limits -> new Composition(Zoom.untilLabelsFit(drawing, tree, em, limits), style);
        if (room.isSeveral()) {
            return onSeveral(compose.apply(new PageLimits(em, Double.POSITIVE_INFINITY, 1, 0)), room);
        }
        boolean points = drawing.options().get(Layout.POINTS);
        double atMost = points ? room.greatestScale() : room.scaleFor(drawing.bounds());
        if (atMost < room.leastScale() || (points && tree.size() > room.capacity())) {
            return null;
        }
        double zoom = points || atMost == room.greatestScale() ? Double.POSITIVE_INFINITY : atMost / room.leastScale();
        // Legend and labels add to the drawing, so the scale may turn out too small for the smallest text.
        // The first retry enlarges that text, the second shrinks the legend too, and the third gives up zooming.
        for (PageLimits limits : List.of(
                new PageLimits(room.leastText() / atMost, zoom, legendScale(atMost * em), room.aspect()),
                new PageLimits(SMALL_TEXT * em, zoom, legendScale(atMost * em), room.aspect()),
                new PageLimits(em, zoom, 1, room.aspect()),
                new PageLimits(em, 1, 1, room.aspect()))) {
            Composition composition = compose.apply(limits);
            double scale = room.scaleFor(composition.taken());
            if (scale * Math.min(em, Extent.of(composition, tree).smallestText()) >= room.leastText() * (1 - 1e-9)) {
                return new FittedFigure(composition, scale, room.sheetFor(composition.taken()));
            }
        }
        return null;
    }

    private static FittedFigure onSeveral(Composition composition, PageRoom room) {
        Box taken = composition.taken();
        double scale = room.scaleFor(taken);
        return scale >= room.leastScale()
                ? new FittedFigure(composition, scale, room.sheetFor(taken))
                : new FittedFigure(
                        composition,
                        Math.min(room.greatestScale(), TILED * room.leastScale()),
                        room.sheet(taken.width() > taken.height()));
    }

    /** Returns how much larger the legend is than labels that have some size on the page. */
    static double legendScale(double labelSize) {
        return Doubles.constrainToRange(LEAST_LEGEND_TEXT / labelSize, 1, GREATEST_LEGEND_SCALE);
    }
}
