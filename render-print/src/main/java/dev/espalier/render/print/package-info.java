/**
 * Writes pictures as PNG, PDF and TikZ, and paints them on Java2D. The look is decided in the {@code picture} module;
 * this package only paints.
 *
 * <p>Start at {@code OutlinePainter}, which reduces a picture to outlines and lines of text. Each format has a subclass
 * of it, called by {@link PngRenderer}, {@link PdfRenderer}, {@link TikzRenderer} or {@link Java2D}.
 */
package dev.espalier.render.print;
