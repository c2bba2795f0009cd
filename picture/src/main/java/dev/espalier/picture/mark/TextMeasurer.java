package dev.espalier.picture.mark;

/** Measures text in a font of the caller's own, for a painter that writes in that font. It must be pure and thread-safe. */
@FunctionalInterface
public interface TextMeasurer {
    /** Returns the width of text on one line, in multiples of the font size. */
    double width(String text, boolean bold, boolean italic);
}
