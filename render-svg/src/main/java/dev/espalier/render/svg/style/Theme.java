package dev.espalier.render.svg.style;

/**
 * The colours of the background, text and lines.
 *
 * @deprecated Use {@link dev.espalier.picture.look.Theme}, which has the same constants.
 */
@Deprecated(since = "0.3.0")
public enum Theme {
    /** Dark text on white. */
    LIGHT,
    /** Light text on near black. */
    DARK,
    /** Black on white, with no tints. */
    PRINT
}
