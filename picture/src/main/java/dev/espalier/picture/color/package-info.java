/**
 * Colours, and the palettes and ramps that a user can name. It knows no tree. Start at {@link
 * dev.espalier.picture.color.PaletteChoice}.
 */
package dev.espalier.picture.color;
