package dev.espalier.picture.mark;

/**
 * A stretch of a line in one face of Liberation Sans, whose widths Arial and Helvetica share.
 *
 * @param text with accents composed, and no control characters; it is never markup
 * @param bold whether it is bold
 * @param italic whether it is italic
 * @param width in multiples of the font size
 */
public record Span(String text, boolean bold, boolean italic, double width) {}
