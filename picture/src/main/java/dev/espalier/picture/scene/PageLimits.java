package dev.espalier.picture.scene;

/**
 * What a page demands of a picture. Lengths are in the picture's own pixels.
 *
 * @param leastText the size below which no text is set
 * @param greatestZoom how far the drawing may be spread to make room for its labels
 * @param legendScale how much larger than the labels the legend and heading are; 0 if there is no page
 * @param aspect the page's width over its height; 0 if the page may turn
 * @param leafPitch the room for each leaf of a tree that is too dense for its labels; 0 for any other
 * @param labelBand the room that such a tree keeps beyond its leaves for labels
 */
public record PageLimits(
        double leastText, double greatestZoom, double legendScale, double aspect, double leafPitch, double labelBand) {
    /** The limits of a picture that has no page. */
    public static final PageLimits NONE = new PageLimits(0, Double.POSITIVE_INFINITY, 0, 0);

    /** The limits of a page that has room for the labels. */
    public PageLimits(double leastText, double greatestZoom, double legendScale, double aspect) {
        this(leastText, greatestZoom, legendScale, aspect, 0, 0);
    }

    /** Returns whether there is a page. */
    public boolean isPage() {
        return legendScale > 0;
    }

    /** Returns whether the page has room for only some of the labels. */
    public boolean isDense() {
        return leafPitch > 0;
    }
}
