package dev.espalier.picture.look;

/** The colours of paper, ink and lines. */
public enum Theme {
    /** Dark ink on white. */
    LIGHT,
    /** Light ink on near black. */
    DARK,
    /** Black on white, with no tints. */
    PRINT
}
