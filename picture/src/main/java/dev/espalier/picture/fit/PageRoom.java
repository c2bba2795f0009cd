package dev.espalier.picture.fit;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Size;
import dev.espalier.model.Options;
import dev.espalier.picture.look.Page;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.Text;
import org.jspecify.annotations.Nullable;

/** The room on the page that a style names, and the scales at which a picture may be put on it. */
public final class PageRoom {
    /** In pixels. */
    public static final double PIXELS_PER_POINT = 4.0 / 3;
    /** As shares of the page's short side. */
    private static final double MARGIN = 0.035;

    private static final double LARGEST_TEXT = 1.0 / 24;
    /** As a share of the long side: 12 points on A4. Larger text is no easier to read. */
    private static final double AMPLE_TEXT = 1.0 / 70;
    /** In multiples of the least text: the margin of one of several pages, which has marks and a number in it. */
    private static final double MARGIN_WITH_MARKS = 7.5;
    /** Paper turns only for so much larger text. */
    private static final double WORTH_TURNING = 1.02;

    private static final double WORTH_TURNING_SEVERAL = 1.25;

    private final Page page;
    private final double em;
    private final double leastText;
    private final boolean several;
    private final boolean fontGiven;

    private PageRoom(Page page, Options style) {
        this.page = page;
        em = style.get(Style.FONT_SIZE);
        // Formats write hundredths of a pixel.
        leastText = Math.ceil(100 * PIXELS_PER_POINT * style.get(Style.MIN_FONT) - 1e-9) / 100;
        several = style.get(Style.PAGES);
        fontGiven = style.isSet(Style.FONT_SIZE);
    }

    /** Returns the room, or null if the style names no page. */
    public static @Nullable PageRoom of(Options style) {
        Page page = style.get(Style.PAGE);
        return page.width() > 0
                ? new PageRoom(page, style)
                : style.get(Style.PAGES) ? new PageRoom(Page.A4, style) : null;
    }

    /** Returns whether the picture may run over several pages. */
    public boolean isSeveral() {
        return several;
    }

    /** Returns the least size of text on the page. */
    public double leastText() {
        return leastText;
    }

    /** Returns the scale at which labels have their least size. */
    public double leastScale() {
        return leastText / em;
    }

    /** Returns the scale past which a picture does not grow. */
    public double greatestScale() {
        return Math.max(
                leastScale(), fontGiven || several ? 1 : LARGEST_TEXT * Math.min(page.width(), page.height()) / em);
    }

    /** Returns the scale past which larger text is no reason to draw a tree otherwise. */
    public double ampleScale() {
        return Doubles.constrainToRange(
                AMPLE_TEXT * Math.max(page.width(), page.height()) / em,
                Math.min(1.5 * leastScale(), greatestScale()),
                greatestScale());
    }

    /** Returns the margin on every side. */
    public double margin() {
        return several ? MARGIN_WITH_MARKS * leastText : MARGIN * Math.min(page.width(), page.height());
    }

    /** Returns a bound on the number of labels that one page holds. */
    public double capacity() {
        return page.width() * page.height() / (2 * Text.LINE_HEIGHT * leastText * leastText);
    }

    /** Returns the page, lying or upright if it may turn. */
    public Size sheet(boolean lying) {
        boolean turned = page.turns() && lying != page.width() > page.height();
        return turned ? new Size(page.height(), page.width()) : new Size(page.width(), page.height());
    }

    /** Returns the room within a sheet's margins, less what is taken, in whole pixels and at least 1 by 1. */
    Size within(Size sheet, Size taken) {
        return new Size(
                Math.max(1, Math.rint(sheet.width() - 2 * margin() - taken.width())),
                Math.max(1, Math.rint(sheet.height() - 2 * margin() - taken.height())));
    }

    /** Returns the page, turned to suit a picture. */
    public Size sheetFor(Box picture) {
        double upright = scale(picture, sheet(false));
        double gain = several ? WORTH_TURNING_SEVERAL : WORTH_TURNING;
        boolean roomToGain = !several || upright < greatestScale() / gain;
        return sheet(roomToGain && scale(picture, sheet(true)) > gain * upright);
    }

    /** Returns the scale at which a picture fills the page, or with several its width. It may be below the least. */
    public double scaleFor(Box picture) {
        return Math.min(greatestScale(), scale(picture, sheetFor(picture)));
    }

    private double scale(Box picture, Size sheet) {
        double across = Math.max(0, sheet.width() - 2 * margin()) / Math.max(1e-9, picture.width());
        return several ? across : Math.min(across, (sheet.height() - 2 * margin()) / Math.max(1e-9, picture.height()));
    }

    /** Returns the page's width over its height, or 0 if it may turn. */
    double aspect() {
        return page.turns() ? 0 : page.width() / page.height();
    }
}
