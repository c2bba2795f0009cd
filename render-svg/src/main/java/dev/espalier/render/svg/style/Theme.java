package dev.espalier.render.svg.style;

/** The older name of {@link dev.espalier.picture.look.Theme}. */
public enum Theme {
    /** Dark ink on white. */
    LIGHT,
    /** Light ink on near black. */
    DARK,
    /** Black on white, with no tints. */
    PRINT
}
