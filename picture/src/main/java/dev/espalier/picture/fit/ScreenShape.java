package dev.espalier.picture.fit;

import dev.espalier.geometry.Box;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Genre;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tracks;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.look.Style;
import java.util.List;

/** Brings a small tree that would come out long and narrow to about the shape of a screen, by what was left open. */
public final class ScreenShape {
    private static final int MOST_NODES = 600;
    /** In em. A picture that a screen shows at nearly its size may have any shape. */
    private static final double WIDTH = 140;

    private static final double HEIGHT = 88;
    private static final double NEARLY = 0.85;
    /** Widths over heights. */
    private static final double NARROWEST = 0.55;

    private static final double WIDEST = 3;
    private static final double WIDENED = 1.2;
    private static final double GREATEST_WIDENING = 3;
    /** Another way must show the text this much larger. */
    private static final double WORTH_CHANGING = 1.25;

    private ScreenShape() {}

    /**
     * Draws a tree, which carries its style.
     *
     * @param free whether it may become a mind map or one of the layout's variants, which have other guarantees
     */
    public static <N> Drawing<N> draw(Layout layout, Tree<N> tree, Options given, boolean free) {
        Setting<N> best = Setting.usual(layout, tree, given);
        Drawing<N> drawing = best.draw();
        double em = StyleColumns.style(tree).get(Style.FONT_SIZE);
        boolean own = tree.hasSize(0) || tree.has(Attribute.SIDE) || tree.property(Attribute.GENRE) == Genre.PARSE_TREE;
        if (tree.size() > MOST_NODES || own || suits(drawing.bounds(), em)) {
            return drawing;
        }
        for (Candidate trial : free && layout.tracks() != Tracks.COLUMNS
                ? Candidate.of(layout, given, tree, true)
                : List.<Candidate>of()) {
            Direction direction = trial.options().get(Layout.DIRECTION);
            // The usual direction was chosen over the other with the labels in mind.
            boolean turned = Setting.turns(layout, given)
                    && direction != Direction.BOTH
                    && direction != drawing.options().get(Layout.DIRECTION);
            if (trial.handicap() > 1 && !turned && !suits(drawing.bounds(), em)) {
                Setting<N> setting = trial.set(tree);
                Drawing<N> other = setting.draw();

                if (scale(other.bounds(), em) > WORTH_CHANGING * scale(drawing.bounds(), em)) {
                    best = setting;
                    drawing = other;
                }
            }
        }
        boolean tall = drawing.bounds().width() < drawing.bounds().height()
                && drawing.options().get(Layout.DIRECTION).isHorizontal();
        return tall && !given.isSet(Layout.LEVEL_GAP) && layout.options().contains(Layout.LEVEL_GAP)
                ? widened(best, drawing)
                : drawing;
    }

    /** The width grows in step with the level gap, so one more drawing tells how fast. */
    private static <N> Drawing<N> widened(Setting<N> setting, Drawing<N> narrow) {
        double usual = narrow.options().get(Layout.LEVEL_GAP);
        Drawing<N> widest = setting.draw(Options.of(Layout.LEVEL_GAP, Math.min(1e6, GREATEST_WIDENING * usual)), "");
        double share = (WIDENED * narrow.bounds().height() - narrow.bounds().width())
                / (widest.bounds().width() - narrow.bounds().width());
        return share > 0 && share < 1
                ? setting.draw(
                        Options.of(Layout.LEVEL_GAP, Math.ceil(usual * (1 + share * (GREATEST_WIDENING - 1)))), "")
                : widest;
    }

    private static boolean suits(Box bounds, double em) {
        return scale(bounds, em) >= NEARLY
                || (bounds.width() >= NARROWEST * bounds.height() && bounds.width() <= WIDEST * bounds.height());
    }

    private static double scale(Box bounds, double em) {
        return Math.min(WIDTH * em / bounds.width(), HEIGHT * em / bounds.height());
    }
}
