/**
 * Deprecated style options, kept so that programs written for 0.1.0 still work. Start at
 * {@link dev.espalier.picture.look.Style} instead.
 */
package dev.espalier.render.svg.style;
