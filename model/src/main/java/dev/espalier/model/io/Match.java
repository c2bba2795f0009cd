package dev.espalier.model.io;

/** How much the start of a file looks like a format, from least to most. */
public enum Match {
    /** It cannot be this format. */
    NONE,
    /** It could be this format, if no other matches better. */
    POSSIBLE,
    /** It looks like a typical file of this format. */
    LIKELY,
    /** It has marks that few other formats have, but no signature. A file's extension still outweighs this. */
    DISTINCTIVE,
    /** It starts with a signature that only this format has. No other reader is tried. */
    CERTAIN
}
