/**
 * Measures and wraps text from a table of glyph widths, so that every machine gets the same sizes. Start at {@link
 * dev.espalier.picture.text.TextBlock}.
 */
package dev.espalier.picture.text;
