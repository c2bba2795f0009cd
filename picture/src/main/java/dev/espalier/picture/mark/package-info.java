/**
 * The lines, fills and text that a renderer receives. Start at {@link dev.espalier.picture.mark.Painter}.
 */
package dev.espalier.picture.mark;
