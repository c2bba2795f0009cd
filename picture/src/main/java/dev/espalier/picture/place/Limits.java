package dev.espalier.picture.place;

/**
 * What a page asks of a picture, in the picture's own pixels.
 *
 * @param leastText the size below which no text is set
 * @param greatestZoom how far the drawing may be spread for its labels
 * @param asideScale how much larger than the labels the legend and heading are; 0 to go by the picture's size
 * @param aspect the page's width over its height; 0 if that is open
 * @param pitch the room for each leaf of a tree too dense for its labels; 0 for any other
 * @param band the room that such a tree keeps beyond its leaves for the labels
 */
record Limits(double leastText, double greatestZoom, double asideScale, double aspect, double pitch, double band) {
    /** The limits of a page that has room for the labels. */
    Limits(double leastText, double greatestZoom, double asideScale, double aspect) {
        this(leastText, greatestZoom, asideScale, aspect, 0, 0);
    }

    static final Limits NONE = new Limits(0, Double.POSITIVE_INFINITY, 0, 0);

    boolean isPage() {
        return asideScale > 0;
    }

    boolean isDense() {
        return pitch > 0;
    }
}
