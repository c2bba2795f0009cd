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
import org.jspecify.annotations.Nullable;

/**
 * A composition that fits its page at some scale.
 *
 * @param composition in its own pixels
 * @param scale from those to the page's
 * @param sheet the page, turned as it is used
 * @param pitch in a tree too dense for its labels, the room for each leaf on the page; else 0
 *
 */
public record FittedFigure(Composition composition, double scale, Size sheet, double pitch) {
    /** In pixels: where labels are smaller on the page, the legend and heading are set larger than they. */
    private static final double LEAST_ASIDE = 9;

    private static final double GREATEST_ASIDE_SCALE = 1.35;
    /** The smallest text is about this share of the labels. */
    private static final double SMALL_TEXT = 0.75;
    /** A picture too wide for several pages has its text this much above the least. */
    private static final double TILED = 1.2;

    /** Fits a drawing with all its labels if it can, and else with the most important ones. */
    public static FittedFigure of(Drawing<?> drawing, Tree<?> tree, Options style, PageRoom room) {
        FittedFigure whole = whole(drawing, tree, style, room);
        return whole != null ? whole : new DenseFitter(drawing, style, room).fit();
    }

    /** Fits a drawing as it is, or returns null if its text would be too small. */
    public static @Nullable FittedFigure whole(Drawing<?> drawing, Tree<?> tree, Options style, PageRoom room) {
        if (room.isSeveral()) {
            return spread(drawing, tree, style, room);
        }
        boolean points = drawing.options().get(Layout.POINTS);
        double hoped = points ? room.greatestScale() : room.scaleFor(drawing.bounds());

        if (hoped < room.leastScale() || (points && tree.size() > room.capacity())) {
            return null;
        }
        double em = style.get(Style.FONT_SIZE);
        double zoom = points || hoped == room.greatestScale() ? Double.POSITIVE_INFINITY : hoped / room.leastScale();
        // Each try takes less room for granted: the small text, then the spreading and the legend.
        for (PageLimits limits : List.of(
                new PageLimits(room.leastText() / hoped, zoom, legendScale(hoped * em), room.aspect()),
                new PageLimits(SMALL_TEXT * em, zoom, legendScale(hoped * em), room.aspect()),
                new PageLimits(em, zoom, 1, room.aspect()),
                new PageLimits(em, 1, 1, room.aspect()))) {

            Composition composition =
                    new Composition(Zoom.untilLabelsFit(drawing, tree, style.get(Style.FONT_SIZE), limits), style);
            double scale = room.scaleFor(composition.taken());
            if (scale * Math.min(em, Extent.of(composition, tree).smallestText()) >= room.leastText() * (1 - 1e-9)) {
                return new FittedFigure(composition, scale, room.sheetFor(composition.taken()), 0);
            }
        }
        return null;
    }

    /** On several pages a drawing always fits. */
    private static FittedFigure spread(Drawing<?> drawing, Tree<?> tree, Options style, PageRoom room) {

        PageLimits limits = new PageLimits(style.get(Style.FONT_SIZE), Double.POSITIVE_INFINITY, 1, 0);
        Composition composition =
                new Composition(Zoom.untilLabelsFit(drawing, tree, style.get(Style.FONT_SIZE), limits), style);
        Box taken = composition.taken();
        double scale = room.scaleFor(taken);
        if (scale >= room.leastScale()) {
            return new FittedFigure(composition, scale, room.sheetFor(taken), 0);
        }
        return new FittedFigure(
                composition,
                Math.min(room.greatestScale(), TILED * room.leastScale()),
                room.sheet(taken.width() > taken.height()),
                0);
    }

    static double legendScale(double text) {
        return Doubles.constrainToRange(LEAST_ASIDE / text, 1, GREATEST_ASIDE_SCALE);
    }
}
