/**
 * Resolves colours and pens from a tree's columns and a theme. Nothing here moves a mark, so other paint needs no new
 * layout. Start at {@link dev.espalier.picture.paint.StyleResolver}.
 */
package dev.espalier.picture.paint;
