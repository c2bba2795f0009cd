package dev.espalier.picture.fit;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Size;
import dev.espalier.model.Drawing;
import dev.espalier.model.Options;
import dev.espalier.picture.look.Style;
import org.jspecify.annotations.Nullable;

/**
 * The one measure of a good drawing: how large its text is when all of it is in view, on its page or else on a screen.
 * Text that is already ample scores no higher, labels that are left out lower the score, and an unusual way to draw the
 * tree has its score divided by a penalty.
 */
final class Objective {
    /** Penalties, which multiply. Each is how much larger the text must be for that change to be made. */
    static final double OTHER_DIRECTION = 1.06;

    static final double OTHER_VARIANT = 1.1;
    static final double OTHER_WRAP = 1.12;
    static final double OTHER_LAYOUT = 1.15;
    /** For a mind map or a variant on a screen, where the reader could scroll instead. */
    static final double OTHER_FORM_ON_SCREEN = 1.25;
    /** For text on its side, and for a sentence or a search tree that does not grow down. */
    static final double AWKWARD_DIRECTION = 1.4;

    /** In em: a window in which text at its own size is ample. */
    private static final Size SCREEN = new Size(104, 80);
    /** Leaving out any label at all multiplies the score by this, and each further one lowers it more. */
    private static final double LOSING_LABELS = 0.75;
    /** A wider gap is free if it keeps this share of the text's size. */
    private static final double NO_SMALLER = 0.998;

    private final Options style;
    private final @Nullable PageRoom page;

    Objective(Options style) {
        this.style = style;
        page = PageRoom.of(style);
    }

    /** Returns the score of a box of some size, in em, on a screen. */
    static double onScreen(double width, double height) {
        return Math.min(1, scaleOnScreen(width, height));
    }

    private static double scaleOnScreen(double width, double height) {
        return Math.min(SCREEN.width() / width, SCREEN.height() / height);
    }

    /** Returns the scale above which larger text scores no higher. */
    double ampleScale() {
        return page == null ? 1 : page.ampleScale();
    }

    private double scale(Box bounds) {
        double em = style.get(Style.FONT_SIZE);
        return page == null ? scaleOnScreen(bounds.width() / em, bounds.height() / em) : page.scaleFor(bounds);
    }

    /** Legends and labels only add to a drawing, so this cheap figure is never below its score. */
    double upperBound(Attempt<?> attempt) {
        return Math.min(ampleScale(), scale(attempt.drawing().bounds()))
                / attempt.candidate().penalty();
    }

    /** Returns whether the upper bound is the score itself, as it is where the picture may scroll or run on. */
    boolean isExact() {
        return page == null || page.isSeveral();
    }

    /** Scores an attempt, and on a page composes it in full to do so. Returns null if its text would be too small there. */
    <N> @Nullable Scored<N> score(Attempt<N> attempt) {
        Drawing<N> drawing = attempt.drawing();
        FittedFigure figure = page == null ? null : FittedFigure.withAllLabels(drawing, drawing.tree(), style, page);
        if (isExact()) {
            return new Scored<>(attempt, figure, scale(drawing.bounds()), 0, upperBound(attempt));
        } else if (figure == null) {
            return null;
        }
        int lost = figure.composition().leftOut();
        double kept = lost == 0
                ? 1
                : LOSING_LABELS
                        * Math.pow(
                                Math.max(
                                        0.01, 1 - (double) lost / drawing.tree().size()),
                                4);
        double score = kept
                * Math.min(ampleScale(), figure.scale())
                / attempt.candidate().penalty();
        return new Scored<>(attempt, figure, figure.scale(), lost, score);
    }

    /** An attempt with its figure if there is a page, the scale of its text, the labels that it left out, and its score. */
    record Scored<N>(Attempt<N> attempt, @Nullable FittedFigure figure, double scale, int leftOut, double score) {
        boolean isNoWorseThan(Scored<N> other) {
            return scale >= NO_SMALLER * other.scale && leftOut <= other.leftOut;
        }
    }
}
