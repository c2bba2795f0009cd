package dev.espalier.model.io;

/** How much the start of a file looks like a format, from least to most. */
public enum Match {
    /** It cannot be this format. */
    NONE,
    /** It could be read so, for want of anything better. */
    POSSIBLE,
    /** It has the format's usual look. */
    LIKELY,
    /** It bears the format's own mark. */
    CERTAIN
}
